// Finds a key's entry in the cache. An entry must not be held while a pallet's code runs, since
// that code may trim the cache.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory, equal32, equalMemory } from "@subsembly/core-codec/internal";
import {
  Entry,
  entryFor,
  recall,
  remember,
  roomForKey,
  spendOnHash,
} from "@subsembly/core-kernel/internal";
import { Hasher, hashLength, storeHash } from "./hasher";

@inline
export function entryAt(key: Bytes): Entry {
  const recent = recall(key, 0, 0);
  return recent ? recent : findAndRemember(key);
}

@uncounted
function findAndRemember(key: Bytes): Entry {
  const entry = entryFor(key);
  remember(key, 0, 0, entry);
  return entry;
}

/** A key that was used lately is not hashed again. */
@uncounted
export function entryInMap(prefix: Bytes, hasher: Hasher, encodedKey: Bytes): Entry {
  const length = encodedKey.length;
  const spread = length == 0 ? 0 : load<u8>(encodedKey.pointer);
  const recent = recall(prefix, hasher, spread);
  // Every hasher keeps the key after its hash.
  const keyStart = prefix.length + hashLength(hasher);
  if (recent && recent.keyLength == keyStart + length) {
    const known = recent.keyPointer + keyStart;
    const wanted = encodedKey.pointer;
    if (length == 32 ? equal32(known, wanted) : equalMemory(known, wanted, length)) return recent;
  }

  const entry = entryFor(fillKey(roomForKey(keyStart + length), prefix, hasher, encodedKey));
  remember(prefix, hasher, spread, entry);
  return entry;
}

export function keyInMap(prefix: Bytes, hasher: Hasher, encodedKey: Bytes): Bytes {
  const length = prefix.length + hashLength(hasher) + encodedKey.length;
  spendOnHash(length);
  return fillKey(new Bytes(heap.alloc(length), length), prefix, hasher, encodedKey);
}

/** It takes no memory, since whether it runs depends on the cache. */
@uncounted
function fillKey(key: Bytes, prefix: Bytes, hasher: Hasher, encodedKey: Bytes): Bytes {
  copyMemory(key.pointer, prefix.pointer, prefix.length);
  storeHash(key.pointer + prefix.length, hasher, encodedKey);
  copyMemory(key.pointer + key.length - encodedKey.length, encodedKey.pointer, encodedKey.length);
  return key;
}
