// Runs the config's text. The loader tells of a fault mostly in prose, which is read here alone.
import { createRequire } from "node:module";
import type * as jitiPackage from "jiti";
import { BuildError } from "../errors.js";
import { packageNameOf } from "../source/packages.js";

// Its ES entry takes three times as long to load, and every test of a runtime waits for it.
const { createJiti } = createRequire(import.meta.url)("jiti") as typeof jitiPackage;

export const CONFIG_FILE = "subsembly.config.ts";

const NOT_FOUND: readonly unknown[] = ["MODULE_NOT_FOUND", "ERR_MODULE_NOT_FOUND"];

interface Fault {
  readonly summary: string;
  readonly line: number;
  /** Absent unless the text failed to parse, since the loader otherwise moves code within a line. */
  readonly column: number | undefined;
  readonly missingPackage: string | undefined;
}

/** The config's default export. With `cache`, a folder, a file that did not change is not transpiled again. */
export async function evaluate(file: string, text: string, cache?: string): Promise<unknown> {
  try {
    const jiti = createJiti(file, {
      moduleCache: false,
      fsCache: cache ?? false,
      interopDefault: false,
    });
    const exports = await jiti.evalModule(text, {
      filename: file,
      async: true,
      forceTranspile: true,
    });
    return (exports as { default?: unknown }).default;
  } catch (error) {
    const { summary, line, column, missingPackage } = faultOf(error);
    const lines = text.split("\n").slice(0, line);
    const within = column ?? lines.at(-1)?.search(/\S|$/) ?? 0;
    const offset = lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, within);
    const fix = missingPackage ? `Run: pnpm add -D ${missingPackage}` : "Correct it.";
    const cause = `The config does not run: ${summary}`;
    throw new BuildError("config-failed", { file: CONFIG_FILE, text, offset }, cause, fix);
  }
}

function faultOf(thrown: unknown): Fault {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { code, message, stack = "" } = error;
  const [, line = "1", column = "1"] =
    /subsembly\.config\.ts:(\d+):(\d+)/.exec(`${message}\n${stack}`) ?? [];
  const specifier = NOT_FOUND.includes(code)
    ? /^[^']*'([^.'/][^']*)'/.exec(message)?.[1]
    : undefined;
  return {
    summary: message.split("\n", 1).join("").trim(),
    line: Number(line),
    column: message.startsWith("ParseError") ? Number(column) : undefined,
    missingPackage: specifier && packageNameOf(specifier),
  };
}
