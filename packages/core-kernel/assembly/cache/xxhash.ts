// xxHash64 with the seed 0, for input under 32 bytes. Map keys are mostly a few bytes, and for those
// this is quicker than a call to the host and the release of its result.
import { Bytes } from "@subsembly/core-codec";

export const MAX_SHORT_LENGTH: u32 = 31;

const PRIME_1: u64 = 0x9e3779b185ebca87;
const PRIME_2: u64 = 0xc2b2ae3d27d4eb4f;
const PRIME_3: u64 = 0x165667b19e3779f9;
const PRIME_4: u64 = 0x85ebca77c2b2ae63;
const PRIME_5: u64 = 0x27d4eb2f165667c5;

export function twox64OfShort(input: Bytes): u64 {
  let at = input.pointer;
  const end = at + input.length;
  let hash = PRIME_5 + input.length;
  for (; at + 8 <= end; at += 8) {
    hash = rotl(hash ^ (rotl(load<u64>(at) * PRIME_2, 31) * PRIME_1), 27) * PRIME_1 + PRIME_4;
  }
  if (at + 4 <= end) {
    hash = rotl(hash ^ (<u64>load<u32>(at) * PRIME_1), 23) * PRIME_2 + PRIME_3;
    at += 4;
  }
  for (; at < end; at++) hash = rotl(hash ^ (<u64>load<u8>(at) * PRIME_5), 11) * PRIME_1;
  hash = (hash ^ (hash >> 33)) * PRIME_2;
  hash = (hash ^ (hash >> 29)) * PRIME_3;
  return hash ^ (hash >> 32);
}
