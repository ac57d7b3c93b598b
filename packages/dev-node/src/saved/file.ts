// A saved state as a file.
import { accessSync, constants, closeSync, existsSync, fsyncSync, openSync } from "node:fs";
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { readWithin } from "@subsembly/host/internal";
import { lackOfRoom } from "../database/room.js";
import { DevNodeError, messageOf } from "../errors.js";
import { MAX_BYTES } from "./format.js";
import { parseSavedState, SavedStateError, type SavedState } from "./parse.js";

export function readSavedState(path: string): SavedState {
  try {
    return parseSavedState(readWithin(path, MAX_BYTES, DevNodeError));
  } catch (cause) {
    if (!(cause instanceof SavedStateError)) throw cause;
    throw new DevNodeError(`Cannot load the state in ${path}: ${cause.message}`, { cause });
  }
}

/** For the start, so that a mistake in the path does not show only when the node stops. */
export function checkSavable(path: string): void {
  saving(path, (file) => {
    if (/[/\\]$/.test(path) || statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
      throw new Error("it is not a file");
    }
    if (!existsSync(dirname(file))) throw new Error("its folder does not exist");
    accessSync(dirname(file), constants.W_OK);
  });
}

/** Replaces the file whole, or leaves it as it was. A name that ends in `.gz` is compressed. */
export function writeSavedState(path: string, text: string): void {
  saving(path, (file) => {
    const draft = `${file}.${process.pid}.tmp`;
    const handle = openSync(draft, "w");
    try {
      try {
        writeFileSync(handle, path.endsWith(".gz") ? gzipSync(text) : text);
        fsyncSync(handle);
      } finally {
        closeSync(handle);
      }
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** @param run Gets the file that a link leads to, so that the link stays. */
function saving(path: string, run: (file: string) => void): void {
  try {
    run(existsSync(path) ? realpathSync(path) : path);
  } catch (cause) {
    const fault = lackOfRoom(cause) ?? messageOf(cause);
    throw new DevNodeError(`Cannot save the state to ${path}: ${fault}.`, { cause });
  }
}
