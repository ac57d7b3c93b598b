// Compiles modules of programs, as a strict package of an author's, and runs them on the host.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, CompileError, type CompileInput, type Rules } from "@subsembly/compiler/internal";
import { Runtime, State } from "@subsembly/host";
import { PROGRAMS } from "./node.js";

const PACKAGES = join(PROGRAMS, "../../../..");
const AUTHORED: Rules = {
  isChecked: true,
  isTrusted: false,
  isTraced: true,
  isPallet: true,
  isOwn: true,
};
const CORE: Rules = { isChecked: false, isTrusted: true, isTraced: false };

export interface Options {
  readonly mode?: CompileInput["mode"];
  readonly rules?: Partial<Rules>;
}

export interface Message {
  readonly file: string;
  readonly line: number;
  readonly cause: string;
  readonly fix: string;
}

export interface Built {
  /** The errors, and what would be one in a strict package. */
  readonly messages: Message[];
  /** A program's answer. A failure is thrown. Absent if there is an error. */
  readonly run?: (file: string, program: string) => string;
  readonly wasm?: Uint8Array;
}

export function programsIn(text: string): string[] {
  return [...text.matchAll(/^export function (\w+)\(\)/gm)].map(([, name]) => name as string);
}

/** `files` are texts by their names. Any other import is one of the written programs' files. */
export async function build(
  files: Readonly<Record<string, string>>,
  options: Options = {},
): Promise<Built> {
  const exportOf = (file: string, program: string): string =>
    `${file.replace(/\W/g, "_")}_${program}`;
  const wrappers = Object.entries(files).flatMap(([file, text]) =>
    programsIn(text).map((program) => {
      const name = exportOf(file, program);
      return `import { ${program} as _${name} } from "project/${file}";
        export function ${name}(_at: u32, _length: u32): u64 { return spanOfText(_${name}()); }`;
    }),
  );
  const imports = Object.keys(files).map((file) => `import "project/${file}";`);
  const read = (path: string): string | undefined =>
    existsSync(path) ? readFileSync(path, "utf8") : undefined;
  const textOf = (id: string): string | undefined => {
    const [, owner, path = ""] = /^(project|@subsembly)\/(.*)$/.exec(id) ?? [];
    if (owner === "project") return files[path] ?? read(join(PROGRAMS, `${path}.ts`));
    return owner && read(join(PACKAGES, `${path}.ts`));
  };
  const messageOf = (
    { id, offset }: { id: string; offset: number },
    { cause, fix }: { cause: string; fix: string },
  ): Message => ({
    file: id.replace("project/", ""),
    line: textOf(id)?.slice(0, offset).split("\n").length ?? 0,
    cause,
    fix,
  });

  try {
    const { wasm, findings } = await compile({
      entry: `import { spanOfText } from "@subsembly/core-kernel/assembly/failure/report";
        ${[...imports, ...wrappers].join("\n")}\nexport { __heap_base };`,
      textOf,
      rulesOf: (id) =>
        id.startsWith("project/")
          ? { ...AUTHORED, ...options.rules }
          : id.startsWith("@")
            ? CORE
            : undefined,
      mode: options.mode ?? "quick",
    });
    const runtime = new Runtime(wasm);
    return {
      messages: findings.map((it) => messageOf(it, it)),
      run: (file, program) =>
        Buffer.from(
          runtime.call(exportOf(file, program), new Uint8Array(), State.empty).output,
        ).toString(),
      wasm,
    };
  } catch (error) {
    if (!(error instanceof CompileError) || error.cause) throw error;
    const errors = error.diagnostics.map((it) => {
      const place = it.positions.find(({ id }) => id.startsWith("project/")) ?? it.positions[0];
      return messageOf(place ?? { id: "", offset: 0 }, it);
    });
    return { messages: [...errors, ...error.findings.map((it) => messageOf(it, it))] };
  }
}
