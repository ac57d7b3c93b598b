import { Bytes } from "@subsembly/core-codec";
import { ext_hashing_blake2_128, ext_hashing_twox_64 } from "../host/functions";
import { spanOf, takeFixed } from "../host/span";

/** How a map spreads its keys over the trie. The values are those of the metadata. */
export enum Hasher {
  /** Safe for any key. */
  Blake2_128Concat = 2,
  /** Faster, for keys that users cannot choose, such as block numbers. */
  Twox64Concat = 5,
  /** No hashing, for keys that are secure hashes already. */
  Identity = 6,
}

/** The hash that goes before `encodedKey` in a storage key. */
export function hashKey(hasher: Hasher, encodedKey: Bytes): Bytes {
  if (hasher == Hasher.Identity) return Bytes.empty();
  if (hasher == Hasher.Twox64Concat) return takeFixed(ext_hashing_twox_64(spanOf(encodedKey)), 8);
  return takeFixed(ext_hashing_blake2_128(spanOf(encodedKey)), 16);
}
