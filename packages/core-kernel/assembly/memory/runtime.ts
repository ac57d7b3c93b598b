// What the AssemblyScript compiler calls to allocate. The builder links this in place of the
// standard runtimes, which grow memory themselves; on a node, the host owns the heap.
import { copyMemory } from "@subsembly/core-codec/internal";
import { allocate } from "./arena";
import { noteReference } from "./scopes";

/** Of the standard object header, compiled code reads only the last two words: class and size. */
const HEADER_SIZE: usize = 8;

@global
export function __alloc(size: usize): usize {
  return allocate(size);
}

@global
export function __free(_pointer: usize): void {
  // The arena frees by scope, never by object.
}

@global
export function __new(size: usize, classId: u32): usize {
  // A size near 2^32, as from padStart, must be refused and not wrap.
  const header = allocate(HEADER_SIZE + min<usize>(size, i32.MAX_VALUE));
  store<u64>(header, ((<u64>size) << 32) | classId);
  return header + HEADER_SIZE;
}

@global
export function __renew(object: usize, size: usize): usize {
  const header = object - HEADER_SIZE;
  const moved = __new(size, load<u32>(header));
  copyMemory(moved, object, min<usize>(size, load<u32>(header, 4)));
  return moved;
}

/** Follows each store of a reference. Null and static memory are never freed. */
@global
export function __link(parent: usize, child: usize, _expectMultiple: bool): void {
  if (child > __heap_base) noteReference(parent);
}
