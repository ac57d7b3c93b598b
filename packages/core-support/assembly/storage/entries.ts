// Finds a key's entry in the cache. An entry must not be held while a pallet's code runs, since
// that code may trim the cache.
import { Bytes, Writer } from "@subsembly/core-codec";
import { equalMemory } from "@subsembly/core-codec/internal";
import { recall, remember } from "./cache/recent";
import { Entry, entryFor } from "./cache/table";
import { Hasher, hashLength, writeKey } from "./hasher";

@inline
export function entryAt(key: Bytes): Entry {
  const recent = recall(key, 0, 0);
  return recent ? recent : findAndRemember(key);
}

function findAndRemember(key: Bytes): Entry {
  const entry = entryFor(key);
  remember(key, 0, 0, entry);
  return entry;
}

/** A key that was used lately is not hashed again. */
export function entryInMap(prefix: Bytes, hasher: Hasher, encodedKey: Bytes): Entry {
  const length = encodedKey.length;
  const spread = length == 0 ? 0 : load<u8>(encodedKey.pointer);
  const recent = recall(prefix, hasher, spread);
  // Every hasher keeps the key after its hash.
  const keyStart = prefix.length + hashLength(hasher);
  if (
    recent &&
    recent.keyLength == keyStart + length &&
    equalMemory(recent.keyPointer + keyStart, encodedKey.pointer, length)
  )
    return recent;

  const entry = entryFor(keyInMap(prefix, hasher, encodedKey));
  remember(prefix, hasher, spread, entry);
  return entry;
}

export function keyInMap(prefix: Bytes, hasher: Hasher, encodedKey: Bytes): Bytes {
  const writer = new Writer(prefix.length + hashLength(hasher) + encodedKey.length);
  writer.raw(prefix);
  writeKey(writer, hasher, encodedKey);
  return writer.finish();
}
