// What a block is filled with.
import type { Overlay } from "@subsembly/host";
import type { Bytes } from "@subsembly/test-support/scale";
import type { Signer } from "@subsembly/test-support/signers";
import type { Population } from "./state.js";

/** What a workload may ask while it makes a call. */
export interface Turn {
  /** The transaction's position among the workload's in this block. */
  readonly index: number;
  /** The picoseconds that the block is still to be filled with. */
  readonly room: number;
  readonly population: Population;
  /** What this turn's sender would pay. */
  feeOf(call: Bytes): bigint;
}

export interface Workload {
  readonly name: string;
  /** The next call, or none if the block is as full as it can be. */
  call(turn: Turn): Bytes | undefined;
  /** Each transaction has a sender of its own. Without this, the sudo key sends them all. */
  readonly senders?: Senders;
  /** Accounts that the calls act on. They are stored beforehand, as senders are. */
  readonly planted?: Senders;
  /** A call that the sudo key sends in the block before. */
  readonly before?: Bytes;
  /** The results that are right, in hex. By default, only success. */
  readonly results?: RegExp;
  /** Whether the call inside Sudo's is meant to fail. */
  readonly failsInside?: true;
  /** The least share of a block that it fills, whatever the scale. */
  readonly leastScale?: number;
  /** It uses up entries or changes the runtime, so its blocks come after all others. */
  readonly isLast?: true;
  readonly unit?: Unit;
}

export interface Senders {
  at(index: number): Signer;
  /** What the block before stores for each, or removes. */
  entriesOf(id: Bytes): (readonly [key: Bytes, value: Bytes | undefined])[];
}

/** One of the things that a row of the table is the price of. */
export interface Unit {
  readonly row: string;
  readonly name: string;
  /** How many the last call did. It added `weight` picoseconds to the block. */
  count(storage: Overlay, weight: number, population: Population): number;
}
