// Frees a loop's memory each time it asks a storage cursor for the next entry. Just before that
// call, the compiler names every object that the function's variables hold. One that the last step
// made is moved out of the way if it refers to no other object, as a running total does. Any other
// keeps that one step's memory.
import { copyMemory } from "@subsembly/core-codec/internal";
import { trimCache } from "../cache/cache";
import { allocate, bytesInUse } from "../memory/arena";
import { free, leaveScope, openScope, Scope } from "../memory/scopes";

/** The compiler passes these as numbers. */
const enum Kind {
  /** It may refer to other objects. */
  Fixed,
  Flat,
  /** A pointer and a length. */
  Bytes,
}

const HEADER_SIZE: usize = 8;
/** In place of a class id. The object's size is then replaced by its new address. */
const MOVED: u32 = u32.MAX_VALUE;
const SHELF_SIZE: usize = 2048;
const SHELF: usize = memory.data(2048, 8);
/** An object and its kind, for each of the 64 variables that the compiler names at most. */
const ROOTS: usize = memory.data(8 * 64, 8);

/** Where the next object that is moved goes. */
let target: usize = 0;

@global
export function __setRoot(index: u32, object: usize, kind: Kind): void {
  store<usize>(ROOTS + 8 * index, object);
  store<Kind>(ROOTS + 8 * index, kind, 4);
}

@global
export function __getRoot(index: u32): usize {
  return load<usize>(ROOTS + 8 * index);
}

/** `id` is what the last step at this place returned, or 0 in a function that has just started. */
@global
export function __renewScope(id: u32, cursor: usize, rootCount: u32): u32 {
  const scope: Scope | null = id == 0 ? null : leaveScope(id);
  if (!scope || scope.owner != cursor) return openScope(cursor);
  // What is moved must fit in what is freed. Then nothing can fail before the cursor has stepped.
  const room = bytesInUse() - scope.inUse - ((offsetof<Scope>() + 7) & ~7);
  if (sizeToMove(scope, rootCount) > min(room, SHELF_SIZE)) return openScope(cursor);

  target = SHELF;
  for (let i: u32 = 0; i < rootCount; i++) if (scope.holds(__getRoot(i))) moveRoot(i);
  const size = target - SHELF;
  free(scope);
  trimCache();
  const next = openScope(cursor);
  target = allocate(size);
  for (let i: u32 = 0; i < rootCount; i++) if (__getRoot(i) - 1 - SHELF < size) moveRoot(i);
  return next;
}

function sizeToMove(scope: Scope, rootCount: u32): usize {
  let size: usize = 0;
  for (let i: u32 = 0; i < rootCount; i++) {
    const object = __getRoot(i);
    if (!scope.holds(object)) continue;
    if (kindOf(i) == Kind.Fixed) return usize.MAX_VALUE;
    size += HEADER_SIZE + aligned(load<u32>(object - 4));
    if (kindOf(i) == Kind.Bytes) size += aligned(load<u32>(object, 4));
  }
  return size;
}

/** Two variables that held one object still do afterwards. */
function moveRoot(index: u32): void {
  const object = __getRoot(index);
  const header = object - HEADER_SIZE;
  if (load<u32>(header) != MOVED) {
    const moved = place(header, HEADER_SIZE + load<u32>(header, 4)) + HEADER_SIZE;
    if (kindOf(index) == Kind.Bytes)
      store<usize>(moved, place(load<usize>(object), load<u32>(object, 4)));
    store<u32>(header, MOVED);
    store<usize>(header, moved, 4);
  }
  store<usize>(ROOTS + 8 * index, load<usize>(header, 4));
}

function place(source: usize, size: usize): usize {
  const at = target;
  copyMemory(at, source, size);
  target = at + aligned(size);
  return at;
}

function kindOf(index: u32): Kind {
  return load<Kind>(ROOTS + 8 * index, 4);
}

function aligned(size: usize): usize {
  return (size + 7) & ~7;
}
