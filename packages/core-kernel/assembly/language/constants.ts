// A module's constants are worked out at build time, and then lie in static memory.
/* eslint-disable prefer-const -- The compiler sets these variables. */
import { allocate } from "../memory/arena";

@global
export let __constantsStart: usize = 0;
@global
export let __constantsSize: usize = 0;

/** For an object that is about to be changed. */
@global
export function __changeable(object: usize): usize {
  const isConstant = object - __constantsStart < __constantsSize;
  assert(
    !isConstant,
    "A constant cannot be changed. Change a copy, as in [...items] or { ...object }.",
  );
  return object;
}

/** Where the next object would go. */
@global
export function __topOfMemory(): usize {
  return allocate(8);
}
