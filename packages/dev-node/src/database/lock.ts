// LMDB lets many processes write to one file, but a chain has one author. The database names its
// owner, and LMDB's table of readers, which rests on the system's file locks, tells if that process
// still lives. So a node that was killed leaves no lock behind.
import { threadId } from "node:worker_threads";
import type { RootDatabase } from "lmdb";
import { hasEnded } from "../thread/ended.js";

export const OWNER = "owner";

/** Tells this process from an earlier one with the same id, as each run of a container has. */
function startTime(): number {
  return Math.round(Number(process.hrtime.bigint()) / 1e6 - process.uptime() * 1000);
}

let claims = 0;
/** The claims of this thread that it had no room to take back. */
const left = new Set<string>();

/** A new claim, to store as the owner. */
export function thisProcess(): Uint8Array {
  return Buffer.from(`${process.pid} ${startTime()} ${threadId} ${++claims}`);
}

export function noteLeft(claim: string): void {
  left.add(claim);
}

/** The id of the live process that holds the database, if one does. */
export function holderOf(database: RootDatabase<Uint8Array, string>): number | undefined {
  const owner = database.get(OWNER);
  if (!owner || left.has(Buffer.from(owner).toString())) return undefined;
  const [pid, started = 0, thread = 0] = Buffer.from(owner).toString().split(" ").map(Number);
  if (pid === process.pid) {
    return Math.abs(started - startTime()) < 200 && !hasEnded(thread) ? pid : undefined;
  }
  database.readerCheck();
  const readers = database.readerList().split("\n");
  return readers.some((line) => Number.parseInt(line) === pid) ? pid : undefined;
}
