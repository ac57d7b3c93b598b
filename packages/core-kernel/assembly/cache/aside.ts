// A list that is kept as a Twox64Concat map from `u32` to `Bytes`, written in order and removed before
// the runtime call ends, as a block's extrinsics are. Its entries wait here, so the host never hears
// of them. As soon as anything else uses storage under its prefix, they become entries of the cache.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory, equalMemory } from "@subsembly/core-codec/internal";
import { ext_allocator_malloc } from "../host/functions";
import { isInLayer, markDirty } from "./layers";
import {
  findOrMake,
  isCaching,
  MAX_LENGTH,
  newestEntry,
  Presence,
  VALUE_KEY_LENGTH,
} from "./table";
import { twox64OfShort } from "./xxhash";

/** For the count, which makes the values a vector. */
const HEAD_ROOM: u32 = 4;
const MAX_ROOM: u32 = 4 * 1024 * 1024 - HEAD_ROOM;
const HASH_SIZE: u32 = 8;
const INDEX_SIZE: u32 = 4;
/** Two `Bytes`, for a key and for the index that it ends with, and then the key. */
const KEY: usize = memory.data(16 + 32 + 8 + 4, 8);

/** Null unless entries may wait. The cache has no entry under it. */
let prefix: Bytes | null = null;
let count: u32 = 0;
/** The values lie one after the other, each behind its length. */
let start: usize = 0;
let end: usize = 0;
let limit: usize = 0;

/** The key of an entry under the prefix of a storage item. The next call overwrites it. */
export function numberedKey(under: Bytes, index: u32): Bytes {
  const key = KEY + 16;
  const indexAt = key + VALUE_KEY_LENGTH + HASH_SIZE;
  store<usize>(KEY, key);
  store<u32>(KEY, VALUE_KEY_LENGTH + HASH_SIZE + INDEX_SIZE, 4);
  store<usize>(KEY, indexAt, 8);
  store<u32>(KEY, INDEX_SIZE, 12);
  copyMemory(key, under.pointer, VALUE_KEY_LENGTH);
  store<u32>(indexAt, index);
  store<u64>(indexAt - HASH_SIZE, twox64OfShort(changetype<Bytes>(KEY + 8)));
  return changetype<Bytes>(KEY);
}

/** Lets values of `size` bytes in all wait under `wanted`, which must lie in static memory. */
export function startSettingAside(wanted: Bytes, size: u32, longest: u32): void {
  bringBack();
  let entry = newestEntry();
  while (entry && !overlap(entry.key, wanted)) entry = entry.older;
  if (entry || !isCaching() || size > MAX_ROOM || longest > MAX_LENGTH) return;
  prefix = wanted;
  start = end = ext_allocator_malloc(HEAD_ROOM + size) + HEAD_ROOM;
  limit = start + size;
}

/** False if the value must be written as usual. It starts with its length, as a compact number. */
export function setAside(under: Bytes, index: u32, value: Bytes): bool {
  const isNext = changetype<usize>(under) == changetype<usize>(prefix) && index == count;
  if (!isNext || isInLayer() || value.length > min(MAX_LENGTH, <u32>(limit - end))) return false;
  copyMemory(end, value.pointer, value.length);
  end += value.length;
  count++;
  return true;
}

/** If exactly `wanted` values wait, this removes them and gives them as an encoded vector. */
export function takeAside(wanted: u32): Bytes | null {
  if (!prefix || count != wanted) return null;
  prefix = null;
  count = 0;
  const mode: u32 = wanted < 1 << 6 ? 0 : wanted < 1 << 14 ? 1 : 2;
  const head: u32 = 1 << mode;
  store<u32>(start - HEAD_ROOM, ((wanted << 2) | mode) << (8 * (HEAD_ROOM - head)));
  return new Bytes(start - head, <u32>(end - start) + head);
}

/** Whether a key, or the keys under a prefix, could be among those that wait. */
@inline
export function concernsAside(keyOrPrefix: Bytes): bool {
  const own = prefix;
  return own ? overlap(keyOrPrefix, own) : false;
}

/** They were written outside any layer, so the journal must not learn of this. */
export function bringBack(): void {
  const own = prefix;
  if (!own) return;
  let at = start;
  for (let index: u32 = 0; index < count; index++) {
    // A value that waits is short, so its length takes one byte or two.
    const first = <u32>load<u8>(at);
    const entry = findOrMake(numberedKey(own, index), true);
    entry.value = at;
    entry.length = first & 1 ? 2 + ((<u32>load<u16>(at)) >> 2) : 1 + (first >> 2);
    entry.presence = Presence.Present;
    markDirty(entry);
    at += entry.length;
  }
  prefix = null;
  count = 0;
}

function overlap(one: Bytes, other: Bytes): bool {
  return equalMemory(one.pointer, other.pointer, min(one.length, other.length));
}
