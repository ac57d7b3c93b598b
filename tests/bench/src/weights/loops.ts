// For each row of the meter's table, the costliest loops. assembly/costliest has their code.
import { readFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { Keystore, type SignatureScheme } from "@subsembly/host";
import { join, NO_BYTES, prefixed, u32, u64, type Bytes } from "@subsembly/test-support/scale";
import { readNumber } from "@subsembly/test-support/storage";
import { COSTLIEST_INDEX, COSTLIEST_SOURCE } from "./build.js";
import { ENTRY_BYTES, LARGE_VALUES, MEBIBYTE } from "./state.js";
import type { Unit, Workload } from "./workload.js";

const PRICES = joinPath(
  import.meta.dirname,
  "../../../../packages/core-kernel/assembly/meter/prices.ts",
);
const STEP = Number(
  wordsIn(PRICES, /\bSTEP: u64 = (\w+)/)
    .join()
    .replaceAll("_", ""),
);
const WORKS = wordsIn(joinPath(COSTLIEST_SOURCE, "job.ts"), /enum Work \{([^}]*)/);

/** In picoseconds. One extrinsic may not take a whole block. */
const LONGEST_CALL = 1.25e12;
const SHORTEST_CALL = 5e10;
/** What the last call leaves for its extensions and for the rest of the block. */
const SPARE = 5e9;
const LARGE = MEBIBYTE / 4;
/** No call makes more entries than this. */
const MOST_KEYS = 200_000;

interface Order {
  readonly size?: number;
  readonly keyCount?: number;
  readonly fillsCache?: true;
  /** What it does before its first round would weigh too much in a small block. */
  readonly startsSlowly?: true;
  readonly scheme?: SignatureScheme;
  readonly isLast?: true;
  /** A second call in the block would find its work done. */
  readonly isOnce?: true;
}

function wordsIn(file: string, pattern: RegExp): string[] {
  const words = pattern.exec(readFileSync(file, "utf8"))?.[1]?.match(/\w+/g);
  if (!words) throw new Error(`${file} has nothing like ${pattern}.`);
  return words;
}

/** A valid signature of the loop's input, and its key. */
function signatureOf({ scheme, size = 0 }: Order): Bytes {
  if (!scheme) return join(0, 0);
  const keystore = new Keystore();
  const key = keystore.generate(scheme, "test", "//Alice");
  const signature = keystore.sign(scheme, "test", key, new Uint8Array(size).fill(7));
  return join(prefixed(signature ?? NO_BYTES), prefixed(key));
}

function loop(unit: Unit, what: string, work: string, order: Order = {}): Workload {
  if (!WORKS.includes(work)) throw new Error(`The pallet has no work "${work}".`);
  return {
    name: `${unit.row}: ${what}`,
    unit,
    isLast: order.isLast,
    leastScale: order.fillsCache || order.startsSlowly ? 0.5 : 0.04,
    call({ index, room, population }) {
      if (room < SHORTEST_CALL || (order.isOnce && index > 0)) return undefined;
      const { size = 0, keyCount = population.size, fillsCache = false } = order;
      const weight = u64(Math.floor(Math.min(room - SPARE, LONGEST_CALL)));
      const numbers = [size, population.keys(0), keyCount].map(u32);
      const fields = [WORKS.indexOf(work), ...numbers, Number(fillsCache), signatureOf(order)];
      return join(COSTLIEST_INDEX, 0, weight, ...fields);
    },
  };
}

/** `each` is how many of the unit a round has. */
function per(row: string, name: string, each = 1): Unit {
  return {
    row,
    name,
    count(storage, _, population) {
      const rounds = Number(readNumber(storage, "Costliest.Rounds", 4));
      population.keys(Math.min(rounds, MOST_KEYS));
      return rounds * each;
    },
  };
}

const step: Unit = { row: "STEP", name: "step", count: (_, weight) => weight / STEP };
const unit = per("UNIT", "unit");
const access = per("ACCESS", "access");
const read = per("DbWeight.read", "read");
const write = per("DbWeight.write", "write");
const nextKey = per("NEXT_KEY", "step of a cursor");
const entry = { size: ENTRY_BYTES };
const fillsCache = true;
const startsSlowly = true;
const isLast = true;

const HASHES = [
  "Blake2_128",
  "Blake2_256",
  "Twox64",
  "Twox128",
  "Twox256",
  "Keccak256",
  "Sha2_256",
];
const SCHEMES = { Sr25519: "sr25519", Ed25519: "ed25519", Ecdsa: "ecdsa" } as const;

export const LOOPS: readonly Workload[] = [
  loop(step, "dependent divisions", "Divisions"),
  loop(step, "unpredictable branches", "Branches"),
  loop(step, "unpredictable indirect calls", "IndirectCalls"),
  loop(step, "a chase through 1 MiB", "Chase", { size: MEBIBYTE }),
  loop(step, "a chase through 4 MiB", "Chase", { size: 4 * MEBIBYTE, startsSlowly }),
  loop(step, "a chase through 15 MiB", "Chase", { size: 15 * MEBIBYTE, startsSlowly }),
  loop(step, "small objects", "Objects"),
  loop(step, "growing arrays", "GrowingArrays"),
  loop(step, "sets of objects", "Sets"),
  loop(step, "filling 1 byte", "Filling", { size: 1 }),
  loop(step, "filling 4 MiB", "Filling", { size: 4 * MEBIBYTE }),
  loop(step, "copying 1 byte", "Copying", { size: 1 }),
  loop(step, "copying 4 MiB", "Copying", { size: 4 * MEBIBYTE }),
  loop(step, "comparing 256 KiB", "Comparing", { size: LARGE }),
  loop(step, "short strings", "Strings"),
  loop(step, "UTF-8 both ways", "Utf8", { size: 16_384 }),

  loop(unit, "empty units", "Units"),
  loop(unit, "units that write", "WritingUnits"),
  loop(unit, "units that write, full cache", "WritingUnits", { fillsCache }),
  loop(unit, "units that write and refuse", "RefusingUnits"),
  loop(unit, "units that write and throw", "FailingUnits"),

  loop(access, "a plain value", "WarmValue"),
  loop(access, "warm reads", "WarmReads"),
  loop(access, "warm reads, full cache", "WarmReads", { fillsCache }),
  loop(access, "warm writes", "WarmWrites", entry),
  loop(access, "warm writes, full cache", "WarmWrites", { ...entry, fillsCache }),
  loop(access, "warm keys of 235 bytes", "WarmLongKeys", { size: 200 }),
  loop(access, "warm keys of 235 bytes, full cache", "WarmLongKeys", { size: 200, fillsCache }),

  loop(read, "cold reads", "ColdReads"),
  loop(read, "cold misses", "ColdMisses"),
  loop(write, "cold writes", "ColdWrites", entry),
  loop(write, "new entries", "NewEntries", entry),
  loop(write, "removals", "Removals", { isLast }),

  loop(per("KEY_BYTE", "byte", 16_000), "reads by keys of 16 KB", "LongKeyReads", { size: 16_000 }),
  loop(per("KEY_BYTE", "byte", 16_000), "writes by keys of 16 KB", "LongKeyWrites", {
    size: 16_000,
  }),
  loop(per("READ_BYTE", "byte", MEBIBYTE), "values of 1 MiB", "LargeReads", {
    keyCount: LARGE_VALUES,
  }),
  loop(access, "has, of values of 1 MiB", "LargeLookups", { keyCount: LARGE_VALUES, fillsCache }),
  loop(per("WRITTEN_BYTE", "byte", LARGE), "values of 256 KiB", "LargeWrites", { size: LARGE }),
  loop(per("WRITTEN_BYTE", "byte", 4096), "events of 4 KiB", "Events", { size: 4096 }),
  loop(access, "empty events", "Events"),

  loop(nextKey, "from random keys", "Cursor"),
  loop(nextKey, "past 100 cleared entries", "CursorPastCleared", { isLast }),
  loop(per("CLEAR", "clear"), "of nothing, after many writes", "EmptyClears", {
    ...entry,
    startsSlowly,
  }),
  loop(per("CLEAR", "key"), "of many entries", "Clear", { isLast, isOnce: true }),

  ...HASHES.flatMap((hash) => [
    loop(per("HASH", "hash"), `${hash} of 1 byte`, hash, { size: 1 }),
    loop(per("HASHED_BYTE", "byte", LARGE), `${hash} of 256 KiB`, hash, { size: LARGE }),
  ]),
  ...Object.entries(SCHEMES).flatMap(([work, scheme]) => [
    loop(per("SIGNATURE", "check"), `${work} of 32 bytes`, work, { size: 32, scheme }),
    loop(per("HASHED_BYTE", "byte", LARGE), `${work} of 256 KiB`, work, { size: LARGE, scheme }),
  ]),

  loop(per("LOG_LINE", "line"), "of 1 byte", "Logs", { size: 1 }),
  loop(per("LOGGED_BYTE", "byte", 16_384), "log lines of 16 KiB", "Logs", { size: 16_384 }),
];
