// Integer arithmetic that fails where the true result does not fit. The compiler calls these in
// place of the operators. Types under 64 bits are worked out in 64, and then narrowed.
import { Fault, raise } from "../failure/raise";

@global
export function __add<T extends number>(left: T, right: T): T {
  if (sizeof<T>() < 8) return __convert<i64, T>(<i64>left + <i64>right);
  const sum = <T>(left + right);
  if (isSigned<T>() ? ((sum ^ left) & (sum ^ right)) < 0 : sum < left) outOfRange(right < 0);
  return sum;
}

@global
export function __subtract<T extends number>(left: T, right: T): T {
  if (sizeof<T>() < 8) return __convert<i64, T>(<i64>left - <i64>right);
  const difference = <T>(left - right);
  if (isSigned<T>() ? ((left ^ right) & (left ^ difference)) < 0 : left < right)
    outOfRange(right > 0);
  return difference;
}

@global
export function __multiply<T extends number>(left: T, right: T): T {
  if (sizeof<T>() < 8) {
    if (isSigned<T>()) return __convert<i64, T>(<i64>left * <i64>right);
    return __convert<u64, T>(<u64>left * <u64>right);
  }
  const product = <T>(left * right);
  // Two numbers under 2^31 cannot overflow, and this spares a division.
  if (((<u64>left) | (<u64>right)) >> 31 == 0 || left == 0) return product;
  const isLowest = isSigned<T>() && <i64>left == -1 && <i64>right == i64.MIN_VALUE;
  if (isLowest || product / left != right) outOfRange(left < 0 != right < 0);
  return product;
}

@global
export function __divide<T extends number>(left: T, right: T): T {
  if (right == 0) divisionByZero();
  if (isSigned<T>() && <i64>right == -1) return __subtract<T>(0, left);
  return <T>(left / right);
}

/** The quotient, rounded down or up in place of towards zero. */
@global
export function __divideRounding<T extends number>(left: T, right: T, isUp: bool): T {
  const quotient = __divide<T>(left, right);
  if (<T>(quotient * right) == left || (left < 0 == right < 0) != isUp) return quotient;
  return <T>(isUp ? quotient + 1 : quotient - 1);
}

@global
export function __remainder<T extends number>(left: T, right: T): T {
  if (right == 0) divisionByZero();
  return <T>(left % right);
}

@global
export function __power<T extends number>(base: T, exponent: T): T {
  if (exponent < 0) raise(Fault.Underflow, "An integer has no negative power.");
  // The sign of a result that is too large must not be that of a square on the way to it.
  const isNegative = base < 0 && (exponent & 1) != 0;
  let factor = base < 0 ? 0 - <u64>base : <u64>base;
  let size: u64 = 1;
  for (let rest = <u64>exponent; rest != 0;) {
    if (rest & 1) size = timesOrFail(size, factor, isNegative);
    rest >>= 1;
    if (rest != 0) factor = timesOrFail(factor, factor, isNegative);
  }
  if (!isNegative) return __convert<u64, T>(size);
  if (size > (<u64>1) << 63) outOfRange(true);
  return __convert<i64, T>(0 - size);
}

@global
export function __absolute<T extends number>(value: T): T {
  return value < 0 ? __subtract<T>(0, value) : value;
}

@global
export function __convert<From extends number, To extends number>(value: From): To {
  const converted = <To>value;
  if (<i64>converted != <i64>value || converted < 0 != value < 0) outOfRange(value < 0);
  return converted;
}

function timesOrFail(left: u64, right: u64, isNegative: bool): u64 {
  if (right != 0 && left > u64.MAX_VALUE / right) outOfRange(isNegative);
  return left * right;
}

export function outOfRange(isBelow: bool): void {
  if (isBelow) raise(Fault.Underflow, "The result is too low for its integer type.");
  raise(Fault.Overflow, "The result is too high for its integer type.");
}

export function divisionByZero(): void {
  raise(Fault.DivisionByZero, "It tried to divide by zero.");
}
