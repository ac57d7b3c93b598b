// The cache's entries, in a hash table. Its memory is apart from the arena, so that it outlives the
// scope of one extrinsic, and is given back all at once.
import { Bytes } from "@subsembly/core-codec";
import { copyMemory, equalMemory } from "@subsembly/core-codec/internal";
import { ext_allocator_free, ext_allocator_malloc } from "../host/functions";
import { bringBack, concernsAside } from "./aside";

const CHUNK_SIZE: usize = 64 * 1024;
/** A chunk starts with the address of the chunk before it. */
const LINK_SIZE: usize = 8;
/** A cache that cannot be trimmed, inside a long call, takes nothing more past this size. */
const FULL_SIZE: usize = 1024 * 1024;
const FIRST_BUCKET_COUNT: u32 = 32;
const MIXER: u64 = 0x9e3779b97f4a7c15;

/** A longer key or value goes straight to the host. */
export const MAX_LENGTH: u32 = 2048;
/** The host ignores writes to keys that start with ":child_storage:", and a cache would not. */
const COLON_C: u16 = 0x633a;

/** How the keys of System start, as a little-endian number. */
const SYSTEM: u64 = 0xe03056ea4e39aa26;
const MAX_PINNED_LENGTH: u32 = 64;
/** A plain value's key is the hashes of two names. */
export const VALUE_KEY_LENGTH: u32 = 32;

/** Where a key is put together. It starts with a `Bytes`. */
const KEY_ROOM: usize = memory.data(8 + 2048, 8);
/** The entry of every key that is not cached. */
const LOOSE_ENTRY: usize = memory.data(64, 8);

export const enum Presence {
  /** The host must be asked. */
  Unknown,
  Absent,
  Present,
  /** As `Unknown`, once the host has been sent the queue of items that `value` points at. */
  Appending,
}

/** One key. The first four fields are laid out as two `Bytes`. */
@unmanaged
export class Entry {
  keyPointer: usize;
  keyLength: u32;
  value: usize;
  length: u32;
  presence: Presence;
  /** How many bytes at `value` may be overwritten. None while the journal points at them. */
  capacity: u32;
  /** Tells the static prefix that the key was made from. */
  owner: usize;
  /** The storage layer for which the journal last saved this entry. */
  savedFor: u32;
  /** Whether the host has yet to hear of the value. */
  isDirty: bool;
  isListed: bool;
  /** If not, the entry is in no table, and its presence stays unknown. */
  isCached: bool;
  /** Whether it is a plain value of System, such as the block's number or its events. */
  isOfSystem: bool;
  hash: u32;
  nextInBucket: Entry | null;
  /** The entry that was made before this one. */
  older: Entry | null;
  nextListed: Entry | null;
  /** The meter's guess at where it keeps this key. */
  ticket: u32;

  get key(): Bytes {
    return changetype<Bytes>(this);
  }

  get stored(): Bytes {
    return changetype<Bytes>(changetype<usize>(this) + offsetof<Entry>("value"));
  }
}

let isOn = false;
let cursor: usize = 0;
let limit: usize = 0;
let newestChunk: usize = 0;
let size: usize = 0;
let buckets: usize = 0;
let bucketCount: u32 = 0;
let entryCount: u32 = 0;
let newest: Entry | null = null;

/** Until this is called, every access goes to the host. Whoever calls it must `flushAll` at the end. */
export function startCaching(): void {
  isOn = true;
}

export function isCaching(): bool {
  return isOn;
}

/** Uninitialised memory that lasts until `forgetAll`. */
@inline
export function reserve(length: usize): usize {
  if (length > limit - cursor) startChunk(length);
  const at = cursor;
  cursor = at + ((length + 7) & ~7);
  return at;
}

function startChunk(length: usize): void {
  const chunkSize = max(CHUNK_SIZE, LINK_SIZE + ((length + 7) & ~7));
  const chunk = ext_allocator_malloc(<u32>chunkSize);
  store<usize>(chunk, newestChunk);
  newestChunk = chunk;
  cursor = chunk + LINK_SIZE;
  limit = chunk + chunkSize;
  size += chunkSize;
}

export function memoryInUse(): usize {
  return size;
}

/** Whether the entry may be given such a value. If not, the host is asked and told directly. */
@inline
export function canHold(entry: Entry, length: u32): bool {
  return entry.isCached && (size <= FULL_SIZE || isPinned(entry, length));
}

/** Each event uses several such values. Even a full cache takes them, so they can have a low price. */
@inline
export function isPinned(entry: Entry, length: u32): bool {
  return entry.isOfSystem && length <= MAX_PINNED_LENGTH;
}

/** Uninitialised bytes for a key that goes to `entryFor` next. Only a long one takes memory. */
export function roomForKey(length: u32): Bytes {
  if (length > MAX_LENGTH) return new Bytes(heap.alloc(length), length);
  store<usize>(KEY_ROOM, KEY_ROOM + 8);
  store<u32>(KEY_ROOM, length, 4);
  return changetype<Bytes>(KEY_ROOM);
}

export function newestEntry(): Entry | null {
  return newest;
}

export function forgetAll(): void {
  while (newestChunk != 0) {
    const chunk = newestChunk;
    newestChunk = load<usize>(chunk);
    ext_allocator_free(chunk);
  }
  cursor = limit = size = 0;
  bucketCount = entryCount = 0;
  newest = null;
}

/** The key's entry, which is made if there is none. */
export function entryFor(key: Bytes): Entry {
  if (concernsAside(key)) bringBack();
  return findOrMake(key, false);
}

/** With `isForced`, the key is always copied, and even a full cache takes it. */
export function findOrMake(key: Bytes, isForced: bool): Entry {
  const pointer = key.pointer;
  const length = key.length;
  if (!isOn || length > MAX_LENGTH || (length >= 2 && load<u16>(pointer) == COLON_C))
    return blankEntry(LOOSE_ENTRY, key, false);

  if (entryCount == bucketCount) grow();
  const hash = hashOf(pointer, length);
  let known = load<Entry | null>(bucketOf(hash));
  while (known) {
    if (
      known.hash == hash &&
      known.keyLength == length &&
      equalMemory(known.keyPointer, pointer, length)
    )
      return known;
    known = known.nextInBucket;
  }

  if (size > FULL_SIZE && !isForced && !isKeyOfSystem(key))
    return blankEntry(LOOSE_ENTRY, key, false);
  const entry = blankEntry(reserve(offsetof<Entry>()), key, true);
  // Static memory outlives the entry, and the arena's may not.
  if (isForced || changetype<usize>(key) >= __heap_base || changetype<usize>(key) == KEY_ROOM) {
    entry.keyPointer = reserve(length);
    copyMemory(entry.keyPointer, pointer, length);
  }
  entry.hash = hash;
  entry.older = newest;
  newest = entry;
  entryCount++;
  link(entry);
  return entry;
}

@inline
function blankEntry(at: usize, key: Bytes, isCached: bool): Entry {
  // From `value` to `isListed`, all starts as zero.
  store<u64>(at, 0, 8);
  store<u64>(at, 0, 16);
  store<u64>(at, 0, 24);
  store<u16>(at, 0, 32);
  const entry = changetype<Entry>(at);
  entry.keyPointer = key.pointer;
  entry.keyLength = key.length;
  entry.isCached = isCached;
  entry.isOfSystem = isKeyOfSystem(key);
  entry.ticket = 0;
  return entry;
}

function isKeyOfSystem(key: Bytes): bool {
  return key.length == VALUE_KEY_LENGTH && load<u64>(key.pointer) == SYSTEM;
}

function grow(): void {
  bucketCount = max(FIRST_BUCKET_COUNT, 4 * bucketCount);
  buckets = reserve(4 * bucketCount);
  for (let i: u32 = 0; i < bucketCount; i += 2) store<u64>(buckets + 4 * i, 0);
  let entry = newest;
  while (entry) {
    link(entry);
    entry = entry.older;
  }
}

function link(entry: Entry): void {
  const bucket = bucketOf(entry.hash);
  entry.nextInBucket = load<Entry | null>(bucket);
  store<Entry>(bucket, entry);
}

function bucketOf(hash: u32): usize {
  return buckets + 4 * (hash & (bucketCount - 1));
}

export function hashOf(pointer: usize, length: u32): u32 {
  let hash = <u64>length;
  if (length < 8) {
    for (let i: u32 = 0; i < length; i++) hash = mix(hash, load<u8>(pointer + i));
  } else {
    const last = pointer + length - 8;
    for (; pointer < last; pointer += 8) hash = mix(hash, load<u64>(pointer));
    hash = mix(hash, load<u64>(last));
  }
  return <u32>(hash >> 32);
}

@inline
function mix(hash: u64, word: u64): u64 {
  return rotl(hash ^ word, 29) * MIXER;
}
