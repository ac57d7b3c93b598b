/** Every `new Unit()` is this one object in static memory, behind its class and size. */
export const THE_UNIT: usize = memory.data<u32>([idof<Unit>(), 0]) + 8;

/**
 * The empty tuple, which encodes as no bytes.
 * @builtin tuple
 */
@final
export class Unit {
  constructor() {
    return changetype<Unit>(THE_UNIT);
  }
}

/**
 * A tuple of two.
 * @builtin tuple
 */
export class Pair<A, B> {
  constructor(
    readonly first: A,
    readonly second: B,
  ) {}
}

/**
 * A tuple of three.
 * @builtin tuple
 */
export class Triple<A, B, C> {
  constructor(
    readonly first: A,
    readonly second: B,
    readonly third: C,
  ) {}
}
