// The two roots of a header, in the trie versions that system version 1 prescribes.
import { Bytes, codecOf, H256 } from "@subsembly/core-support";
import {
  drainNumbered,
  ext_trie_blake2_256_ordered_root,
  Price,
  RawStorage,
  spanOf,
  spendEach,
  spendOnHash,
  takeFixed,
} from "@subsembly/core-support/internal";
import { SystemStorageEntries } from "./storage";

const STATE_TRIE_VERSION: u32 = 1;
const EXTRINSICS_TRIE_VERSION: u32 = 0;
/** The longest length prefix, in bytes. */
export const MAX_PREFIX: u32 = 5;
const MAX_RESERVED: u64 = 8 * 1024 * 1024 - 8;

export function stateRootNow(): H256 {
  return RawStorage.root(STATE_TRIE_VERSION);
}

/** The root of a list of extrinsics, each with its length prefix. */
export function extrinsicsRootOf(encodedExtrinsics: Bytes[]): H256 {
  // Each has a leaf of the trie, and a share of its branches.
  spendEach(encodedExtrinsics.length, 2 * Price.HASH);
  return orderedRoot(codecOf<Bytes[]>().encode(encodedExtrinsics));
}

/** Removes the block's extrinsics from storage. `length` is their size in all, and only a hint. */
export function takeExtrinsicsRoot(count: u32, length: u32): H256 {
  // A block is large, so its list gets its room at once.
  const room = <u32>min(MAX_RESERVED, <u64>length + MAX_PREFIX * (<u64>count + 1));
  return orderedRoot(drainNumbered(SystemStorageEntries.ExtrinsicData().prefix, count, room));
}

function orderedRoot(list: Bytes): H256 {
  spendOnHash(list.length);
  const root = ext_trie_blake2_256_ordered_root(spanOf(list), EXTRINSICS_TRIE_VERSION);
  return H256.from(takeFixed(root, 32));
}
