import { spawnSync } from "node:child_process";
import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { DevNodeError } from "../errors.js";

const MAGIC = 0xbeefc0de;
/** Offsets in each of LMDB's two meta pages, on a 64-bit machine. */
const MAGIC_AT = 24;
const PAGE_SIZE_AT = 48;
const ROOTS_AT = [88, 136];
const LAST_PAGE_AT = 144;
const META_LENGTH = 168;
const NO_PAGE = 2n ** 64n - 1n;

/** LMDB trusts its file, and takes the process down with it if that is foreign or cut short. */
export function checkDatabaseFile(path: string): void {
  if (!existsSync(path)) return;
  const file = openSync(path, "r");
  try {
    const metaAt = (position: number): Buffer => {
      const meta = Buffer.alloc(META_LENGTH);
      readSync(file, meta, 0, META_LENGTH, position);
      return meta;
    };
    if (fstatSync(file).size === 0) return;
    const first = metaAt(0);
    if (first.readUInt32LE(MAGIC_AT) !== MAGIC) {
      throw new DevNodeError(`${path} is not a database of this node.`);
    }
    const pageSize = first.readUInt32LE(PAGE_SIZE_AT);
    const pages = Math.floor(fstatSync(file).size / pageSize);
    const metas = [first, metaAt(pageSize)];
    const lacks = (at: number): boolean =>
      metas
        .map((meta) => meta.readBigUInt64LE(at))
        .some((page) => page !== NO_PAGE && page >= pages);
    // A sound file may end early too, where its last pages were freed before they were written.
    if (pages < 2 || ROOTS_AT.some(lacks) || (lacks(LAST_PAGE_AT) && !readsThrough(path))) {
      throw new DevNodeError(`${path} is damaged: its end is missing.`);
    }
  } finally {
    closeSync(file);
  }
}

function readsThrough(path: string): boolean {
  const script = fileURLToPath(new URL("./read-through.js", import.meta.url));
  return spawnSync(process.execPath, [script, path], { stdio: "ignore" }).status === 0;
}
