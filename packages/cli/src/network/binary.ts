import { spawnSync } from "node:child_process";
import { CommandError } from "../errors.js";
import { abridged, printable } from "../io/terminal.js";
import { lastLines } from "./log.js";

const TIME_LIMIT_MS = 30_000;

const FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EACCES: "it is not a file that may be run",
  ETIMEDOUT: `it did not answer --version in ${TIME_LIMIT_MS / 1000} seconds`,
};

/** Shows that the binary runs, and returns its name and version. */
export function versionOf(binary: string): string {
  const { error, status, stdout, stderr } = spawnSync(binary, ["--version"], {
    encoding: "utf8",
    timeout: TIME_LIMIT_MS,
    killSignal: "SIGKILL",
  });
  const subject = `Cannot run the node ${printable(binary)}`;
  if (error) {
    const fault = FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
    throw new CommandError(`${subject}: ${fault}. Check --node or SUBSTRATE_NODE.`);
  }
  if (status !== 0) {
    throw new CommandError(`${subject}: --version failed.\n${lastLines(stdout + stderr)}`.trim());
  }
  return abridged(stdout.trim().split("\n")[0] ?? "", 100);
}
