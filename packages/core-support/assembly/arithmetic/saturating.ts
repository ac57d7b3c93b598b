/** The sum of two unsigned integers, or the type's largest value if that does not fit. */
export function saturatingAdd<T extends number>(left: T, right: T): T {
  const sum = <T>(left + right);
  return sum < left ? <T>~(<T>0) : sum;
}

/** The difference of two unsigned integers, or zero if `right` is the larger. */
export function saturatingSub<T extends number>(left: T, right: T): T {
  return left > right ? <T>(left - right) : <T>0;
}

/** The product of two unsigned integers, or the type's largest value if that does not fit. */
export function saturatingMul<T extends number>(left: T, right: T): T {
  // Two halves cannot overflow, and this spares a division.
  if ((left | right) >> (<T>(4 * sizeof<T>())) == 0) return <T>(left * right);
  const largest = <T>~(<T>0);
  return right != 0 && left > largest / right ? largest : <T>(left * right);
}
