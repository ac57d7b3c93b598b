// The two roots of a header, in the trie versions that system version 1 prescribes.
import { Bytes, codecOf, H256, Writer } from "@subsembly/core-support";
import {
  ext_trie_blake2_256_ordered_root,
  RawStorage,
  spanOf,
  takeFixed,
} from "@subsembly/core-support/internal";

const STATE_TRIE_VERSION: u32 = 1;
const EXTRINSICS_TRIE_VERSION: u32 = 0;
/** The longest length prefix, in bytes. */
const MAX_PREFIX: u32 = 5;

export function stateRootNow(): H256 {
  return RawStorage.root(STATE_TRIE_VERSION);
}

/** The root of a list of extrinsics, each with its length prefix. */
export function extrinsicsRootOf(encodedExtrinsics: Bytes[]): H256 {
  // A block is large, so the writer gets its room at once.
  let size = MAX_PREFIX;
  for (let i = 0; i < encodedExtrinsics.length; i++)
    size += MAX_PREFIX + encodedExtrinsics[i].length;
  const writer = new Writer(size);
  codecOf<Bytes[]>().write(writer, encodedExtrinsics);
  const list = spanOf(writer.finish());
  return H256.from(takeFixed(ext_trie_blake2_256_ordered_root(list, EXTRINSICS_TRIE_VERSION), 32));
}
