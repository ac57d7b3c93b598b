import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CommandError } from "../errors.js";

/** Writes a file that the user named, whole or not at all. A link stays a link, and a pipe a pipe. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    replace(existing ? realpathSync(path) : path, content, existing?.mode);
  } catch (cause) {
    throw new CommandError(`Cannot write ${path}: ${(cause as Error).message}.`, { cause });
  }
}

function replace(file: string, content: string | Uint8Array, mode: number | undefined): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode, flush: true });
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
