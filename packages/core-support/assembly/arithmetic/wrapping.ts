// Arithmetic that drops the bits which do not fit. A strict pallet's operators and casts fail
// instead, so code that means to wrap, such as a hash, says so with these.

/** The sum of two integers, wrapped around the type's range. */
export function wrappingAdd<T extends number>(left: T, right: T): T {
  return <T>(left + right);
}

/** The difference of two integers, wrapped around the type's range. */
export function wrappingSub<T extends number>(left: T, right: T): T {
  return <T>(left - right);
}

/** The product of two integers, wrapped around the type's range. */
export function wrappingMul<T extends number>(left: T, right: T): T {
  return <T>(left * right);
}

/**
 * The low bits of `value`, as the integer type `T`. A negative value counts as its two's complement.
 * @builtin truncate
 */
export function truncate<T extends number>(value: u64): T {
  return <T>value;
}
