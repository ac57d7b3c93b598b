import { Bytes, Writer } from "@subsembly/core-codec";
import { compareMemory, copyMemory } from "@subsembly/core-codec/internal";
import { ext_hashing_blake2_128, ext_hashing_twox_64 } from "../host/functions";
import { spanOf, takeFixed } from "../host/span";
import { MAX_SHORT_LENGTH, twox64OfShort } from "./xxhash";

/** How a map spreads its keys over the trie. The values are those of the metadata. */
export enum Hasher {
  /** Safe for any key. */
  Blake2_128Concat = 2,
  /** Faster, for keys that users cannot choose, such as block numbers. */
  Twox64Concat = 5,
  /** No hashing, for keys that are secure hashes already. */
  Identity = 6,
}

// An extrinsic uses a few keys many times, so the latest hashes are remembered. A slot holds the
// key's length plus one, its hash, then the key.
const SLOT_COUNT: u32 = 4;
const SLOT_SIZE: u32 = 64;
const KEY_OFFSET: u32 = 20;
const SLOTS: usize = memory.data(4 * 64, 8);

let nextSlot: u32 = 0;

export function hashLength(hasher: Hasher): u32 {
  return hasher == Hasher.Identity ? 0 : hasher == Hasher.Twox64Concat ? 8 : 16;
}

/** Writes a map's key as it stands in a storage key: its hash, then the key itself. */
export function writeKey(writer: Writer, hasher: Hasher, encodedKey: Bytes): void {
  if (hasher == Hasher.Blake2_128Concat) writer.raw(blake2_128(encodedKey));
  if (hasher == Hasher.Twox64Concat) {
    if (encodedKey.length <= MAX_SHORT_LENGTH) writer.int<u64>(twox64OfShort(encodedKey));
    else writer.raw(takeFixed(ext_hashing_twox_64(spanOf(encodedKey)), 8));
  }
  writer.raw(encodedKey);
}

/** The result may be overwritten by the next call. */
function blake2_128(key: Bytes): Bytes {
  for (let slot = SLOTS; slot < SLOTS + SLOT_COUNT * SLOT_SIZE; slot += SLOT_SIZE) {
    const isSame =
      load<u32>(slot) == key.length + 1 &&
      compareMemory(slot + KEY_OFFSET, key.pointer, key.length) == 0;
    if (isSame) return new Bytes(slot + 4, 16);
  }
  const hash = takeFixed(ext_hashing_blake2_128(spanOf(key)), 16);
  if (key.length <= SLOT_SIZE - KEY_OFFSET) {
    const slot = SLOTS + (nextSlot++ % SLOT_COUNT) * SLOT_SIZE;
    store<u32>(slot, key.length + 1);
    copyMemory(slot + 4, hash.pointer, 16);
    copyMemory(slot + KEY_OFFSET, key.pointer, key.length);
  }
  return hash;
}
