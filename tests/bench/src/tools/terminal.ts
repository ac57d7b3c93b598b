// Commands as a user types them: with nothing of this checkout, and none of the settings that `pnpm run` hands down.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";

export const WORKSPACE: string = resolve(import.meta.dirname, "../../../..");

const { packageManager } = JSON.parse(readFileSync(join(WORKSPACE, "package.json"), "utf8"));
/** pnpm, as the README starts it. */
export const PNPM: readonly string[] = ["npx", "--yes", packageManager];

const HANDED_DOWN = /^(npm_(?!config_registry$)|pnpm_|NX_|(NODE_PATH|INIT_CWD|FORCE_COLOR|CI)$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !HANDED_DOWN.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((entry) => !resolve(entry).startsWith(WORKSPACE))
    .join(delimiter),
  NO_COLOR: "1",
};

/** Resolves with what it printed, and rejects if it fails. */
export async function run(cwd: string, [file = "", ...args]: readonly string[]): Promise<string> {
  return (await promisify(execFile)(file, args, { cwd, env, maxBuffer: Infinity })).stdout;
}

/** Resolves with all that is printed from now on, as soon as that matches. */
export type Until = (pattern: RegExp) => Promise<string>;

/** Runs a command that does not end by itself, for as long as `use` takes. */
export async function withRunning<T>(
  cwd: string,
  [file = "", ...args]: readonly string[],
  use: (until: Until) => Promise<T>,
): Promise<T> {
  // It leads a group of its own, so that the processes below npx and pnpm end with it.
  const child = spawn(file, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  let check = (): void => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
      check();
    });
  }
  const until: Until = (pattern) =>
    new Promise((resolve) => {
      output = "";
      check = () => void (pattern.test(output) && resolve(output));
    });
  const closed = once(child, "close");
  const crash = closed.then(() => {
    throw new Error(`${[file, ...args].join(" ")} ended early.\n${output}`);
  });
  const stop = (): void => {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  const interrupt = (): never => {
    stop();
    process.exit(130);
  };
  process.once("SIGINT", interrupt);
  try {
    return await Promise.race([use(until), crash]);
  } finally {
    process.off("SIGINT", interrupt);
    stop();
    await closed;
  }
}
