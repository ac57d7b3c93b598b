// The runtime's allocator. There is no garbage collector: objects are bumped out of chunks taken
// from the host, and a scope gives back everything allocated since it opened.
import { ext_allocator_free, ext_allocator_malloc } from "../host/functions";
import { trimCache } from "../storage/cache/cache";

/** A power of two, since the host rounds every request up to one. */
const CHUNK_SIZE: usize = 64 * 1024;
/** A chunk starts with the address of the chunk before it. */
const LINK_SIZE: usize = 8;
/** Requests from this size up get a chunk of their own, so at most a quarter of one is wasted. */
const LARGE: usize = CHUNK_SIZE / 4;
/** The host refuses more than 32 MiB. */
const MAX_SIZE: usize = 32 * 1024 * 1024 - LINK_SIZE;

let cursor: usize = 0;
let limit: usize = 0;
let newestChunk: usize = 0;
let rewinds: u32 = 0;

/** Uninitialised memory, aligned to 8 bytes. */
@inline
export function allocate(size: usize): usize {
  const at = cursor;
  if (size > limit - at) return allocateFromHost(size);
  cursor = at + ((size + 7) & ~7);
  return at;
}

function allocateFromHost(size: usize): usize {
  assert(size <= MAX_SIZE, "The runtime asked for more than 32 MiB in one piece.");
  if (size >= LARGE) return takeChunk(LINK_SIZE + size);
  startChunk();
  const at = cursor;
  cursor = (at + size + 7) & ~7;
  return at;
}

function startChunk(): void {
  cursor = takeChunk(CHUNK_SIZE);
  limit = cursor - LINK_SIZE + CHUNK_SIZE;
}

function takeChunk(size: usize): usize {
  const chunk = ext_allocator_malloc(<u32>size);
  store<usize>(chunk, newestChunk);
  newestChunk = chunk;
  return chunk + LINK_SIZE;
}

/**
 * Calls `action` on each item, and frees what each call allocated, so that a long loop runs in
 * flat memory. `action` must not attach a new object to an item, since that object is freed too.
 */
export function forEachInScope<T>(items: T[], action: (item: T) => void): void {
  // With room to start from, a small action never has to ask the host.
  if (items.length > 1 && limit - cursor < CHUNK_SIZE / 2) startChunk();
  const openCursor = cursor;
  const openLimit = limit;
  const openChunk = newestChunk;
  for (let i = 0; i < items.length; i++) {
    action(items[i]);
    while (newestChunk != openChunk) {
      const chunk = newestChunk;
      newestChunk = load<usize>(chunk);
      ext_allocator_free(chunk);
    }
    cursor = openCursor;
    limit = openLimit;
    rewinds++;
    trimCache();
  }
}

/** Notes an object in `slot`, which is 8 bytes of static memory, until a scope frees anything. */
export function keepInScope<T>(slot: usize, object: T): void {
  store<T>(slot, object);
  store<u32>(slot, rewinds, 4);
}

export function keptInScope<T>(slot: usize): T | null {
  return load<u32>(slot, 4) == rewinds ? load<T | null>(slot) : null;
}
