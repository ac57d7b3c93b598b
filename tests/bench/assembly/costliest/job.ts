import { Bytes } from "@subsembly/core-support";

/** The benchmark reads these names from this file. */
export enum Work {
  Divisions,
  Branches,
  IndirectCalls,
  Chase,
  Objects,
  GrowingArrays,
  Sets,
  Filling,
  Copying,
  Comparing,
  Strings,
  Utf8,

  Units,
  WritingUnits,
  RefusingUnits,
  FailingUnits,

  WarmValue,
  WarmReads,
  WarmWrites,
  WarmLongKeys,
  ColdReads,
  ColdMisses,
  ColdWrites,
  NewEntries,
  Removals,
  LongKeyReads,
  LongKeyWrites,
  LargeReads,
  LargeLookups,
  LargeWrites,
  Events,
  Cursor,
  CursorPastCleared,
  Clear,
  EmptyClears,

  Blake2_128,
  Blake2_256,
  Twox64,
  Twox128,
  Twox256,
  Keccak256,
  Sha2_256,
  Sr25519,
  Ed25519,
  Ecdsa,
  Logs,
}

/** What a call is to do. */
export class Order {
  constructor(
    readonly work: Work,
    /** The length of the input, which is all sevens. */
    readonly size: u32,
    /** The keys that it uses count up from here, and wrap round at `keyCount`. */
    readonly firstKey: u32,
    readonly keyCount: u32,
    readonly fillsCache: bool,
    readonly signature: Bytes,
    readonly publicKey: Bytes,
  ) {}
}

export class Job {
  /** Results go here, so that the optimiser cannot drop the work. */
  result: u64 = 1;

  constructor(
    readonly order: Order,
    readonly input: Bytes,
  ) {}

  /** Keys are hashed, so neighbours lie far apart in the trie. */
  keyAt(round: u32): u32 {
    return (this.order.firstKey + round) % this.order.keyCount;
  }
}
