// The folder and the processes of one test file.
import { execFile, spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { BIN, PACKAGE } from "./paths.js";

export const run: (
  file: string,
  args: string[],
  options?: SpawnOptions,
) => Promise<{ stdout: string; stderr: string }> = (file, args, options) =>
  promisify(execFile)(file, args, { ...options, encoding: "utf8", maxBuffer: 2 ** 26 });

export interface Running {
  readonly child: ChildProcess;
  /** Resolves with the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Its folder stays until the next run, for the logs. All that it started ends with the file. */
export class Site {
  readonly folder: string;
  private readonly cleanups: (() => Promise<unknown>)[] = [];

  constructor(name: string) {
    this.folder = join(PACKAGE, "build/runs", name);
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
    afterAll(async () => {
      for (const cleanup of this.cleanups.reverse()) await cleanup();
    });
  }

  atEnd(cleanup: () => Promise<unknown>): void {
    this.cleanups.push(cleanup);
  }

  /** Gives a path in the folder, and writes any content there. */
  file(name: string, content?: string): string {
    if (content !== undefined) writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  async spec(name: string, ...args: string[]): Promise<string> {
    await run(process.execPath, [BIN, "spec", ...args, "--out", this.file(name)]);
    return this.file(name);
  }

  /** All of its output is added to the file `output`. */
  start(file: string, args: string[], output: string, options?: SpawnOptions): Running {
    const descriptor = openSync(output, "a");
    const child = spawn(file, args, { ...options, stdio: ["ignore", descriptor, descriptor] });
    closeSync(descriptor);
    const ended = once(child, "exit");
    const stop = async (signal: NodeJS.Signals = "SIGINT"): Promise<number | null> => {
      child.kill(signal);
      return (await ended)[0] as number | null;
    };
    this.atEnd(stop);
    return { child, stop };
  }
}
