/**
 * The empty tuple, which encodes as no bytes.
 * @builtin tuple
 */
export class Unit {}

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
