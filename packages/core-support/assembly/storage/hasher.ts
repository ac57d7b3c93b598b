import { Bytes, Writer } from "@subsembly/core-codec";
import {
  ext_hashing_blake2_128,
  ext_hashing_twox_64,
  MAX_SHORT_LENGTH,
  moveResult,
  spanOf,
  spendOnHash,
  twox64OfShort,
} from "@subsembly/core-kernel/internal";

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
  spendOnHash(encodedKey.length);
  const hash = new Bytes(heap.alloc(hashLength(hasher)), hashLength(hasher));
  storeHash(hash.pointer, hasher, encodedKey);
  writer.raw(hash);
  writer.raw(encodedKey);
}

/** Whether it runs may depend on the cache, so its caller pays for the hash. */
@uncounted
export function storeHash(at: usize, hasher: Hasher, encodedKey: Bytes): void {
  if (hasher == Hasher.Blake2_128Concat)
    moveResult(at, ext_hashing_blake2_128(spanOf(encodedKey)), 16);
  if (hasher != Hasher.Twox64Concat) return;
  if (encodedKey.length <= MAX_SHORT_LENGTH) store<u64>(at, twox64OfShort(encodedKey));
  else moveResult(at, ext_hashing_twox_64(spanOf(encodedKey)), 8);
}
