// The `subsembly` command, in a process of its own.
import { spawn, type ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

const MANIFEST = createRequire(import.meta.url).resolve("@subsembly/cli/package.json");
const BIN = join(dirname(MANIFEST), "bin/subsembly.js");

export class DevCommand {
  stdout = "";
  stderr = "";
  readonly process: ChildProcess;
  /** The exit code, or null after a signal that was not caught. */
  readonly exited: Promise<number | null>;
  /** Rejects if the process ends first. */
  readonly url: Promise<string>;

  /** @param wrapper A command that runs the words after it. */
  constructor(args: readonly string[], cwd?: string, wrapper: readonly string[] = []) {
    const [program = "", ...words] = [...wrapper, process.execPath, BIN, "dev", ...args];
    const child = spawn(program, words, { cwd });
    this.process = child;
    this.exited = new Promise((resolve) => child.on("close", resolve));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (this.stderr += text));
    this.url = new Promise((resolve, reject) => {
      child.stdout.setEncoding("utf8").on("data", (text: string) => {
        const [, url] = /^RPC +(\S+)\n/m.exec((this.stdout += text)) ?? [];
        if (url) resolve(url);
      });
      void this.exited.then(() => reject(new Error(`The node ended: ${this.stderr}`)));
    });
    this.url.catch(() => {});
    onTestFinished(async () => void (await this.stop("SIGKILL")));
  }

  stop(signal: NodeJS.Signals): Promise<number | null> {
    this.process.kill(signal);
    return this.exited;
  }
}
