// The operators of a `Balance`, which fail where the true result does not fit, and what joins it to
// the other integers.
import { Option, u128 } from "@subsembly/core-codec";
import { divisionByZero, outOfRange } from "./arithmetic";

@global
export function __wideAdd(left: u128, right: u128): u128 {
  const low = left.low + right.low;
  const upper = left.high + right.high;
  const high = upper + <u64>(low < left.low);
  if (upper < left.high || high < upper) outOfRange(false);
  return new u128(low, high);
}

@global
export function __wideSubtract(left: u128, right: u128): u128 {
  if (left < right) outOfRange(true);
  return new u128(left.low - right.low, left.high - right.high - <u64>(left.low < right.low));
}

@global
export function __wideMultiply(left: u128, right: u128): u128 {
  const isSmall = (left.high | right.high | ((left.low | right.low) >> 32)) == 0;
  return isSmall ? new u128(left.low * right.low, 0) : fitting(left.checkedMul(right));
}

@global
export function __wideDivide(left: u128, right: u128): u128 {
  if (right.isZero) divisionByZero();
  if ((left.high | right.high) == 0) return new u128(left.low / right.low, 0);
  return left.checkedDiv(right).value;
}

@global
export function __wideShare(left: u128, right: u128, divisor: u128): u128 {
  if (divisor.isZero) divisionByZero();
  const isSmall = (left.high | right.high | divisor.high | ((left.low | right.low) >> 32)) == 0;
  if (isSmall) return new u128((left.low * right.low) / divisor.low, 0);
  return fitting(left.checkedMulDiv(right, divisor));
}

@global
export function __wideRemainder(left: u128, right: u128): u128 {
  if (right.isZero) divisionByZero();
  if ((left.high | right.high) == 0) return new u128(left.low % right.low, 0);
  return left.checkedRem(right).value;
}

@global
export function __widePower(base: u128, exponent: u128): u128 {
  if (exponent.isZero) return u128.one();
  if (base <= u128.one()) return base;
  let result = base;
  for (let rest = countOf(exponent); rest > 1; rest--) result = __wideMultiply(result, base);
  return result;
}

@global
export function __wideShiftLeft(value: u128, count: u128): u128 {
  const bits = countOf(count);
  if (value.isZero || bits == 0) return value;
  if (bits > (value.high == 0 ? 64 + clz(value.low) : clz(value.high))) outOfRange(false);
  if (bits >= 64) return new u128(0, value.low << (bits - 64));
  return new u128(value.low << bits, (value.high << bits) | (value.low >> (64 - bits)));
}

@global
export function __wideShiftRight(value: u128, count: u128): u128 {
  const bits = countOf(count);
  if (bits == 0) return value;
  if (bits >= 64) return new u128(bits >= 128 ? 0 : value.high >> (bits - 64), 0);
  return new u128((value.low >> bits) | (value.high << (64 - bits)), value.high >> bits);
}

@global
export function __wideAnd(left: u128, right: u128): u128 {
  return new u128(left.low & right.low, left.high & right.high);
}

@global
export function __wideOr(left: u128, right: u128): u128 {
  return new u128(left.low | right.low, left.high | right.high);
}

@global
export function __wideXor(left: u128, right: u128): u128 {
  return new u128(left.low ^ right.low, left.high ^ right.high);
}

@global
export function __widen<T extends number>(value: T): u128 {
  if (isSigned<T>() && <i64>value < 0) outOfRange(true);
  return new u128(<u64>value, 0);
}

@global
export function __narrow<T extends number>(value: u128): T {
  const narrow = <T>value.low;
  if (value.high != 0 || <u64>narrow != value.low || isNegative(narrow)) outOfRange(false);
  return narrow;
}

@global
export function __parseWide(digits: string): u128 {
  const value = u128.parse(digits);
  assert(value.isSome, "A string is not the digits of a number that fits 128 bits.");
  return value.value;
}

@global
export function __wideToText(value: u128, radix: i32): string {
  assert(radix >= 2 && radix <= 36, "A radix must be from 2 to 36.");
  const base = u128.from(radix);
  const last = __wideRemainder(value, base).low.toString(radix);
  return value < base ? last : __wideToText(__wideDivide(value, base), radix) + last;
}

@global
export function __isNonZero(value: u128): bool {
  return !value.isZero;
}

/** -1, 0 or 1. Each side is of any integer type, or a `u128`. */
@global
export function __compare<A, B>(left: A, right: B): i32 {
  if (isNegative(left) != isNegative(right)) return isNegative(left) ? -1 : 1;
  // Two negative numbers are in the order of their bits too.
  if (highOf(left) != highOf(right)) return highOf(left) < highOf(right) ? -1 : 1;
  return <i32>(lowOf(left) > lowOf(right)) - <i32>(lowOf(left) < lowOf(right));
}

/** The sum or the difference of two such numbers, of which no two 128-bit ones are added. */
@global
export function __exactSum<A, B, R extends number>(left: A, right: B, isDifference: bool): R {
  let low = lowOf(left);
  let high = isNegative(left) ? u64.MAX_VALUE : highOf(left);
  const upper = isNegative(right) ? u64.MAX_VALUE : highOf(right);
  high += isDifference
    ? 0 - upper - <u64>(low < lowOf(right))
    : upper + <u64>(low + lowOf(right) < low);
  low += isDifference ? 0 - lowOf(right) : lowOf(right);
  const isBelowZero = isDifference ? __compare(left, right) < 0 : <i64>high < 0;
  const result = <R>low;
  const fits =
    high == 0 - <u64>isBelowZero && <u64>result == low && isNegative(result) == isBelowZero;
  if (!fits) outOfRange(isBelowZero);
  return result;
}

/** The larger of two numbers for a `direction` of 1, and the smaller for -1. */
@global
export function __extreme<T>(left: T, right: T, direction: i32): T {
  return __compare(right, left) == direction ? right : left;
}

@global
export function __extremeOf<T>(items: T[], direction: i32): T {
  assert(items.length > 0, "An empty list has no least or greatest number.");
  let best = items[0];
  for (let i = 1; i < items.length; i++) best = __extreme(best, items[i], direction);
  return best;
}

@inline
function isNegative<T>(value: T): bool {
  if (isReference<T>()) return false;
  return isSigned<T>() && <i64>value < 0;
}

@inline
function lowOf<T>(value: T): u64 {
  if (isReference<T>()) return changetype<u128>(value).low;
  return <u64>value;
}

@inline
function highOf<T>(value: T): u64 {
  if (isReference<T>()) return changetype<u128>(value).high;
  return 0;
}

/** An exponent or a shift. Any above 128 acts as 129 does. */
function countOf(value: u128): u64 {
  return value.high == 0 ? min<u64>(value.low, 129) : 129;
}

function fitting(result: Option<u128>): u128 {
  if (result.isNone) outOfRange(false);
  return result.value;
}
