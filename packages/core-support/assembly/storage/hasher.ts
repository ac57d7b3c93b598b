import { Bytes, Writer } from "@subsembly/core-codec";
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

export function hashLength(hasher: Hasher): u32 {
  return hasher == Hasher.Identity ? 0 : hasher == Hasher.Twox64Concat ? 8 : 16;
}

/** Writes a map's key as it stands in a storage key: its hash, then the key itself. */
export function writeKey(writer: Writer, hasher: Hasher, encodedKey: Bytes): void {
  if (hasher != Hasher.Identity) {
    const key = spanOf(encodedKey);
    const hash =
      hasher == Hasher.Twox64Concat ? ext_hashing_twox_64(key) : ext_hashing_blake2_128(key);
    writer.raw(takeFixed(hash, hashLength(hasher)));
  }
  writer.raw(encodedKey);
}
