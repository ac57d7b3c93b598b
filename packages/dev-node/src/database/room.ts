// Finds out that a disk is full before LMDB does. LMDB dies of SIGBUS if its lock file has no room,
// and otherwise writes to standard error or reports a mere I/O error.
import { randomBytes } from "node:crypto";
import { closeSync, fsyncSync, openSync, rmSync, statfsSync, statSync, writeSync } from "node:fs";
import { constants } from "node:os";
import { dirname } from "node:path";
import { DevNodeError, DiskFullError, messageOf } from "../errors.js";

const CAUSES = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached the largest size allowed",
} as const;

/** Enough for a lock file, and for the pages of a small commit. */
export const SPARE_BYTES = 64 * 1024;

/** Why there is no room, if that is what an error means. Node's codes are names, and LMDB's numbers. */
export function lackOfRoom(error: unknown): string | undefined {
  const { code } = Object(error) as { code?: unknown };
  const names = Object.keys(CAUSES) as (keyof typeof CAUSES)[];
  const name = names.find((each) => each === code || constants.errno[each] === code);
  return name && CAUSES[name];
}

/**
 * Tries to write so many bytes beside the database's `file`, as far in as that file is long.
 * @throws DiskFullError
 */
export function tryRoom(file: string, bytes = SPARE_BYTES): void {
  const probe = `${file}-room-${process.pid}`;
  let handle: number | undefined;
  try {
    handle = openSync(probe, "w");
    // Without a name it cannot be left behind. Zeros might be compressed away.
    rmSync(probe);
    const [start, filler] = [
      statSync(file, { throwIfNoEntry: false })?.size ?? 0,
      randomBytes(bytes),
    ];
    for (let done = 0; done < bytes;) {
      done += writeSync(handle, filler, done, bytes - done, start + done);
    }
    fsyncSync(handle);
  } catch (error) {
    // Any other fault is for the real write to meet.
    if (lackOfRoom(error)) throw writeFailure(file, error);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** As `tryRoom`, but it writes only if the disk says that it is short of room. */
export function checkRoom(file: string, bytes: number): void {
  const { bavail, bsize, blocks } = statfsSync(dirname(file));
  if (blocks > 0 && bavail * bsize < bytes) tryRoom(file, bytes);
}

export function writeFailure(file: string, cause: unknown): DevNodeError {
  const start = `The database in ${dirname(file)} cannot be written`;
  const lack = lackOfRoom(cause);
  return lack
    ? new DiskFullError(`${start}: ${lack}. What it holds is safe.`, { cause })
    : new DevNodeError(`${start}: ${messageOf(cause)}`, { cause });
}
