// The cache's entries, in a hash table. Its memory is apart from the arena, so that it outlives the
// scope of one extrinsic, and is given back all at once.
import { Bytes } from "@subsembly/core-codec";
import { compareMemory, copyMemory } from "@subsembly/core-codec/internal";
import { ext_allocator_free, ext_allocator_malloc } from "../../host/functions";

const CHUNK_SIZE: usize = 64 * 1024;
/** A chunk starts with the address of the chunk before it. */
const LINK_SIZE: usize = 8;
const FIRST_BUCKET_COUNT: u32 = 32;
const MIXER: u64 = 0x9e3779b97f4a7c15;

export const enum Presence {
  /** The host must be asked. */
  Unknown,
  Absent,
  Present,
}

/** One key. Its bytes follow the entry. */
@unmanaged
export class Entry {
  hash: u32;
  keyLength: u32;
  nextInBucket: Entry | null;
  /** The entry that was made before this one. */
  older: Entry | null;
  presence: Presence;
  value: usize;
  length: u32;
  /** How many bytes at `value` may be overwritten. None while the journal points at them. */
  capacity: u32;
  /** Whether the host has yet to hear of the value. */
  isDirty: bool;
  isListed: bool;
  nextListed: Entry | null;
  /** The storage layer for which the journal last saved this entry. */
  savedFor: u32;

  get key(): Bytes {
    return new Bytes(changetype<usize>(this) + offsetof<Entry>(), this.keyLength);
  }

  keyStartsWith(prefix: Bytes): bool {
    const key = changetype<usize>(this) + offsetof<Entry>();
    return (
      this.keyLength >= prefix.length && compareMemory(key, prefix.pointer, prefix.length) == 0
    );
  }
}

let cursor: usize = 0;
let limit: usize = 0;
let newestChunk: usize = 0;
let size: usize = 0;
let buckets: usize = 0;
let bucketCount: u32 = 0;
let entryCount: u32 = 0;
let newest: Entry | null = null;

/** Uninitialised memory that lasts until `forgetAll`. */
export function reserve(length: usize): usize {
  if (length > limit - cursor) {
    const chunkSize = max(CHUNK_SIZE, LINK_SIZE + ((length + 7) & ~7));
    const chunk = ext_allocator_malloc(<u32>chunkSize);
    store<usize>(chunk, newestChunk);
    newestChunk = chunk;
    cursor = chunk + LINK_SIZE;
    limit = chunk + chunkSize;
    size += chunkSize;
  }
  const at = cursor;
  cursor = (at + length + 7) & ~7;
  return at;
}

export function memoryInUse(): usize {
  return size;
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
  if (entryCount == bucketCount) grow();
  const hash = hashOf(key.pointer, key.length);
  const bucket = bucketOf(hash);
  let known = load<Entry | null>(bucket);
  while (known) {
    if (known.hash == hash && known.keyLength == key.length && known.keyStartsWith(key))
      return known;
    known = known.nextInBucket;
  }

  const at = reserve(offsetof<Entry>() + key.length);
  for (let done: usize = 0; done < offsetof<Entry>(); done += 4) store<u32>(at + done, 0);
  copyMemory(at + offsetof<Entry>(), key.pointer, key.length);
  const entry = changetype<Entry>(at);
  entry.hash = hash;
  entry.keyLength = key.length;
  entry.older = newest;
  newest = entry;
  entryCount++;
  link(entry);
  return entry;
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

function hashOf(pointer: usize, length: u32): u32 {
  let hash = <u64>length;
  let done: u32 = 0;
  for (; done + 8 <= length; done += 8) hash = rotl(hash ^ load<u64>(pointer + done), 29) * MIXER;
  for (; done < length; done++) hash = rotl(hash ^ load<u8>(pointer + done), 29) * MIXER;
  return <u32>(hash >> 32);
}
