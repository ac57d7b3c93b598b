/** The sum of two integers, or the type's nearest value if that does not fit. */
export function saturatingAdd<T extends number>(left: T, right: T): T {
  const sum = <T>(left + right);
  if (!isSigned<T>()) return sum < left ? <T>~(<T>0) : sum;
  // A sum has wrapped exactly when it lies on the wrong side of `left`.
  const falls = right < 0;
  return falls == sum < left ? sum : signedLimit<T>(falls);
}

/** The difference of two integers, or the type's nearest value if that does not fit. */
export function saturatingSub<T extends number>(left: T, right: T): T {
  if (!isSigned<T>()) return left > right ? <T>(left - right) : <T>0;
  const difference = <T>(left - right);
  const falls = right > 0;
  return falls == difference < left ? difference : signedLimit<T>(falls);
}

/** The product of two integers, or the type's nearest value if that does not fit. */
export function saturatingMul<T extends number>(left: T, right: T): T {
  if (isSigned<T>()) {
    const size = saturatingMul<u64>(magnitudeOf(<i64>left), magnitudeOf(<i64>right));
    const limit = signedLimit<T>((left ^ right) < 0);
    return size > magnitudeOf(<i64>limit) ? limit : <T>(left * right);
  }
  // Two halves cannot overflow, and this spares a division.
  if ((left | right) >> (<T>(4 * sizeof<T>())) == 0) return <T>(left * right);
  const largest = <T>~(<T>0);
  return right != 0 && left > largest / right ? largest : <T>(left * right);
}

/** The smallest or the largest value of a signed type. */
function signedLimit<T extends number>(isNegative: bool): T {
  const smallest = i64.MIN_VALUE >> (64 - 8 * <i64>sizeof<T>());
  return <T>(isNegative ? smallest : ~smallest);
}

function magnitudeOf(value: i64): u64 {
  return <u64>(value < 0 ? -value : value);
}
