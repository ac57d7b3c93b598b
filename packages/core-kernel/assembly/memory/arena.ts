// The runtime's allocator. There is no garbage collector: objects are bumped out of segments taken
// from the host, and going back to an earlier position frees all that came after it.
//
// The host never joins or splits the blocks that it gets back. So the arena keeps its segments, and
// their sizes rise in fixed steps: what fits then depends on what is in use, and not on what once was.
import { exhaust } from "../failure/raise";
import { ext_allocator_free, ext_allocator_malloc } from "../host/functions";

const FIRST_SIZE: usize = 64 * 1024;
/** The host refuses more in one piece. */
const MAX_SIZE: usize = 32 * 1024 * 1024;
/** How many segments have a fixed size. The last of them has `MAX_SIZE`. */
const FIXED_COUNT: i32 = 18;
const LATER_SIZE: usize = 16 * 1024 * 1024;
/** Enough for all that Wasm can address. Each entry is a segment's start and its size. */
const SEGMENTS: usize = memory.data(8 * (18 + 256), 8);

@inline
export const NO_CEILING: usize = 0xfffffff8;

let segment: i32 = -1;
let cursor: usize = 0;
/** The end of the segment, or the address at which the ceiling is reached if that comes first. */
let limit: usize = 0;
/** Where the cursor would have started, had all that is in use been put in this segment. */
let origin: usize = 0;
let ceiling: usize = NO_CEILING;

/** Uninitialised memory, aligned to 8 bytes. */
@inline
export function allocate(size: usize): usize {
  const at = cursor;
  if (size > limit - at) return allocateInNextSegment(size);
  cursor = at + ((size + 7) & ~7);
  return at;
}

/** The sum of the requests that have not been freed, each rounded up to 8 bytes. */
export function bytesInUse(): usize {
  return cursor - origin;
}

/** A request that would take `bytesInUse` past `bytes` fails. Returns the ceiling so far. */
export function setCeiling(bytes: usize): usize {
  const previous = ceiling;
  ceiling = bytes;
  if (segment >= 0) updateLimit();
  return previous;
}

export function currentSegment(): i32 {
  return segment;
}

/** Frees all from `at` on. The other two arguments are what they were when `at` was allocated. */
export function rewind(at: usize, inSegment: i32, inUse: usize): void {
  segment = inSegment;
  cursor = at;
  origin = at - inUse;
  updateLimit();
}

/** Whether the byte at `pointer` was allocated after the one at `mark`, which lies in `inSegment`. */
export function isAfter(pointer: usize, mark: usize, inSegment: i32): bool {
  for (let i = segment; i > inSegment; i--) if (pointer - startOf(i) < sizeOf(i)) return true;
  return pointer - mark < startOf(inSegment) + sizeOf(inSegment) - mark;
}

/** A quick form of `isAfter`, which may say no wrongly once another segment has been started. */
@inline
export function isNewest(pointer: usize, mark: usize, inSegment: i32): bool {
  return inSegment == segment && pointer - mark < cursor - mark;
}

function allocateInNextSegment(size: usize): usize {
  const inUse = bytesInUse();
  if (size > MAX_SIZE) exhaust("The runtime asked for more than 32 MiB in one piece.");
  if (size > ceiling - inUse) exhaust("This needs more than the 16 MiB of memory that it may use.");
  let next = segment + 1;
  while (next < FIXED_COUNT && fixedSize(next) < size) next++;
  const wanted = next < FIXED_COUNT ? fixedSize(next) : size > LATER_SIZE ? MAX_SIZE : LATER_SIZE;
  if (sizeOf(next) < wanted) {
    if (sizeOf(next) != 0) ext_allocator_free(startOf(next));
    store<usize>(SEGMENTS + 8 * next, ext_allocator_malloc(<u32>wanted));
    store<usize>(SEGMENTS + 8 * next, wanted, 4);
  }
  const at = startOf(next);
  const aligned = (size + 7) & ~7;
  rewind(at + aligned, next, inUse + aligned);
  return at;
}

/** Sizes double, but for nine segments of 1 MiB, which spare a small heap most of the rounding. */
function fixedSize(index: i32): usize {
  return FIRST_SIZE << (index <= 4 ? index : max(4, index - 8));
}

function updateLimit(): void {
  limit = cursor + min(startOf(segment) + sizeOf(segment) - cursor, ceiling - bytesInUse());
}

function startOf(index: i32): usize {
  return load<usize>(SEGMENTS + 8 * index);
}

function sizeOf(index: i32): usize {
  return load<usize>(SEGMENTS + 8 * index, 4);
}
