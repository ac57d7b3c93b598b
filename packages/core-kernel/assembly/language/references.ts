// What the compiler adds to code that handles objects.
import { Bytes, u128 } from "@subsembly/core-codec";
import { hashOf } from "../cache/table";
import { Units } from "../failure/raise";
import { noteReference } from "../memory/scopes";

/** A `Set` or a `Map` hashes a key by what `==` compares. */
@global
export function __hashOfBytes(key: Bytes | null): u32 {
  return key ? hashOf(key.pointer, key.length) : 0;
}

@global
export function __hashOfWide(key: u128 | null): u32 {
  return key ? hashOf(changetype<usize>(key), 16) : 0;
}

/** For an object on its way into a module-level variable, which outlives every scope. */
@global
export function __retain(object: usize): usize {
  if (object > __heap_base) noteReference(0);
  return object;
}

/** For an item that the standard library takes from an array without looking at it. */
@global
export function __present(item: usize): usize {
  assert(item != 0 || !Units.isContaining, "An array has a gap. Fill it, or build it with push.");
  return item;
}
