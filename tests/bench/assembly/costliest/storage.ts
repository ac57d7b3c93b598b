// Storage, and the units that undo it.
import {
  Bytes,
  codecOf,
  dbWeight,
  DispatchResult,
  Hasher,
  Option,
  remainingWeight,
  StorageMap,
  StorageValue,
  transactional,
} from "@subsembly/core-support";
import { Job, Work } from "./job";

export namespace CostliestStorageEntries {
  /** The large map, which genesis fills. */
  export function Entries() {
    return new StorageMap<u32, Bytes>("Costliest", "Entries");
  }

  /** Genesis has a few of these, of a mebibyte each. */
  export function Large() {
    return new StorageMap<u32, Bytes>("Costliest", "Large");
  }

  export function ByBytes() {
    return new StorageMap<Bytes, u32>("Costliest", "ByBytes", Hasher.Identity);
  }

  /** How many rounds the last call made. */
  export function Rounds() {
    return new StorageValue<u32>("Costliest", "Rounds");
  }
}

const { Entries, Large, ByBytes, Rounds } = CostliestStorageEntries;

export namespace CostliestEvents {
  export declare function Noted(data: Bytes): void;
}

/** Nearly as many as the meter keeps warm, so that its search is long. */
const WARM_KEYS: u32 = 60;
const CLEARED_KEYS: u32 = 100;

/** Past a mebibyte the cache takes no new key, and each access goes to the node. */
function fillCache(): void {
  const filler = Bytes.repeat(1, 2000);
  for (let key: u32 = 0; key < 520; key++) ByBytes().has(numbered(key, filler));
}

/** A value that differs from all others, since a node stores equal ones once. */
function numbered(number: u32, rest: Bytes): Bytes {
  return codecOf<u32>().encode(number).concat(rest);
}

/** How many keys may be read and written with all that is left. */
function affordableKeys(): u32 {
  return u32(remainingWeight().refTime / dbWeight(1, 1).refTime);
}

/** Does what comes before the first round. Returns how many rounds that counts as. */
export function prepareStorage(job: Job): u32 {
  const work = job.order.work;
  if (job.order.fillsCache) fillCache();
  if (work === Work.CursorPastCleared) Entries().clear(CLEARED_KEYS);
  if (work === Work.EmptyClears) {
    // To clear a prefix, a node looks through all that the block has written.
    const count = affordableKeys() / 2;
    for (let round: u32 = 0; round < count; round++) Entries().insert(job.keyAt(round), job.input);
  }
  if (work !== Work.Clear) return 0;
  const limit = affordableKeys() - affordableKeys() / 32 - 4;
  assert(!Entries().clear(limit), "The large map has run out of entries.");
  return limit;
}

export function runUnits(job: Job, rounds: u32): void {
  switch (job.order.work) {
    case Work.Units:
      for (let left = rounds; left > 0; left--) transactional(() => {}).orFail();
      break;
    case Work.WritingUnits:
      for (let left = rounds; left > 0; left--) transactional(() => Rounds().put(1)).orFail();
      break;
    case Work.RefusingUnits:
      for (let left = rounds; left > 0; left--) assert(transactional(writeAndRefuse).failed);
      break;
    case Work.FailingUnits:
      for (let left = rounds; left > 0; left--) assert(transactional(writeAndFail).failed);
      break;
  }
}

function writeAndRefuse(): DispatchResult {
  Rounds().put(1);
  return DispatchResult.badOrigin();
}

function writeAndFail(): void {
  Rounds().put(1);
  throw new Error("It fails on purpose.");
}

export function useStorage(job: Job, from: u32, to: u32): void {
  const input = job.input;
  // No entry has a key from here on, until a call makes it.
  const unused = 0x40000000 + job.order.firstKey;
  switch (job.order.work) {
    case Work.WarmValue:
      for (let at = from; at < to; at++) assert(Rounds().get().isSome);
      break;
    case Work.WarmReads:
      for (let at = from; at < to; at++) job.result = lengthAt(job.keyAt(at % WARM_KEYS));
      break;
    case Work.WarmWrites:
      for (let at = from; at < to; at++) Entries().insert(job.keyAt(at % WARM_KEYS), input);
      break;
    case Work.WarmLongKeys:
      // They differ only at their ends.
      for (let at = from; at < to; at++)
        ByBytes().has(input.concat(Bytes.repeat(u8(at % WARM_KEYS), 1)));
      break;
    case Work.ColdReads:
      for (let at = from; at < to; at++) job.result = lengthAt(job.keyAt(at));
      break;
    case Work.ColdMisses:
      for (let at = from; at < to; at++) job.result = lengthAt(0x40000000 + unused + at);
      break;
    case Work.ColdWrites:
      for (let at = from; at < to; at++)
        Entries().insert(job.keyAt(at), numbered(unused + at, input));
      break;
    case Work.NewEntries:
      for (let at = from; at < to; at++)
        Entries().insert(unused + at, numbered(unused + at, input));
      break;
    case Work.Removals:
      for (let at = from; at < to; at++) Entries().remove(job.keyAt(at));
      break;
    case Work.LongKeyReads:
      for (let at = from; at < to; at++) ByBytes().has(numbered(unused + at, input));
      break;
    case Work.LongKeyWrites:
      for (let at = from; at < to; at++) ByBytes().insert(numbered(unused + at, input), at);
      break;
    case Work.LargeReads:
      for (let at = from; at < to; at++) job.result = Large().get(job.keyAt(at)).value.length;
      break;
    case Work.LargeLookups:
      for (let at = from; at < to; at++) assert(Large().has(job.keyAt(at)));
      break;
    case Work.LargeWrites:
      for (let at = from; at < to; at++) Large().insert(unused + at, numbered(unused + at, input));
      break;
    case Work.Events:
      for (let at = from; at < to; at++) CostliestEvents.Noted(input);
      break;
    case Work.Cursor:
      for (let at = from; at < to; at++)
        Entries()
          .iterate(Option.some<u32>(job.keyAt(at)))
          .next();
      break;
    case Work.CursorPastCleared:
      for (let at = from; at < to; at++) assert(Entries().iterate().next());
      break;
    case Work.EmptyClears:
      for (let at = from; at < to; at++) ByBytes().clear(0);
      break;
  }
}

function lengthAt(key: u32): u32 {
  const value = Entries().get(key);
  return value.isSome ? value.value.length : 0;
}
