import { Option } from "./option";
import { Wide } from "./wide";

/**
 * An immutable unsigned 128-bit integer. It compares with `==`, `<` and the like. Arithmetic is
 * either checked or saturating, so nothing wraps.
 * @builtin u128
 */
@final
export class u128 {
  constructor(
    readonly low: u64,
    readonly high: u64,
  ) {}

  static from(value: u64): u128 {
    return new u128(value, 0);
  }

  static zero(): u128 {
    return changetype<u128>(memory.data<u64>([0, 0]));
  }

  static one(): u128 {
    return changetype<u128>(memory.data<u64>([1, 0]));
  }

  static maxValue(): u128 {
    return changetype<u128>(memory.data<u64>([u64.MAX_VALUE, u64.MAX_VALUE]));
  }

  /** Reads decimal digits and nothing else. None if the number does not fit. */
  static parse(digits: string): Option<u128> {
    if (digits.length == 0) return Option.none<u128>();
    let low: u64 = 0;
    let high: u64 = 0;
    for (let i = 0; i < digits.length; i++) {
      const digit = <u32>(digits.charCodeAt(i) - 0x30);
      if (digit > 9 || high > u64.MAX_VALUE / 10) return Option.none<u128>();
      const lower = (low & 0xffffffff) * 10 + digit;
      const upper = (low >> 32) * 10 + (lower >> 32);
      const carry = upper >> 32;
      low = (upper << 32) | (lower & 0xffffffff);
      high = high * 10 + carry;
      if (high < carry) return Option.none<u128>();
    }
    return Option.some(new u128(low, high));
  }

  get isZero(): bool {
    return (this.low | this.high) == 0;
  }

  checkedAdd(other: u128): Option<u128> {
    const sum = this.wrappingAdd(other);
    return sum < this ? Option.none<u128>() : Option.some(sum);
  }

  checkedSub(other: u128): Option<u128> {
    return this < other ? Option.none<u128>() : Option.some(this.saturatingSub(other));
  }

  checkedMul(other: u128): Option<u128> {
    Wide.multiply(this, other);
    return Wide.result();
  }

  /** The quotient, rounded down. None if `divisor` is zero. */
  checkedDiv(divisor: u128): Option<u128> {
    return this.checkedMulDiv(u128.one(), divisor);
  }

  /** The remainder. None if `divisor` is zero. */
  checkedRem(divisor: u128): Option<u128> {
    const quotient = this.checkedDiv(divisor);
    return quotient.isNone ? quotient : this.checkedSub(quotient.value.saturatingMul(divisor));
  }

  /** `this * factor / divisor`, rounded down, with a product of 256 bits. */
  checkedMulDiv(factor: u128, divisor: u128): Option<u128> {
    if (divisor.isZero) return Option.none<u128>();
    if (this == divisor) return Option.some(factor);
    Wide.multiply(this, factor);
    Wide.divide(divisor);
    return Wide.result();
  }

  saturatingAdd(other: u128): u128 {
    if (other.isZero) return this;
    const sum = this.wrappingAdd(other);
    return sum < this ? u128.maxValue() : sum;
  }

  saturatingSub(other: u128): u128 {
    if (other.isZero) return this;
    if (this <= other) return u128.zero();
    return new u128(this.low - other.low, this.high - other.high - <u64>(this.low < other.low));
  }

  saturatingMul(other: u128): u128 {
    if ((this.high | other.high | ((this.low | other.low) >> 32)) == 0)
      return new u128(this.low * other.low, 0);
    return this.checkedMul(other).valueOr(u128.maxValue());
  }

  min(other: u128): u128 {
    return other < this ? other : this;
  }

  max(other: u128): u128 {
    return other > this ? other : this;
  }

  saturatingToU64(): u64 {
    return this.high == 0 ? this.low : u64.MAX_VALUE;
  }

  /** Decimal digits. */
  toString(): string {
    const MAX_DIGITS = 39;
    const end = heap.alloc(MAX_DIGITS) + MAX_DIGITS;
    let start = end;
    let low = this.low;
    let high = this.high;
    do {
      const upper = ((high % 10) << 32) | (low >> 32);
      const lower = ((upper % 10) << 32) | (low & 0xffffffff);
      high /= 10;
      low = ((upper / 10) << 32) | (lower / 10);
      store<u8>(--start, 0x30 + <u32>(lower % 10));
    } while ((low | high) != 0);
    return String.UTF8.decodeUnsafe(start, end - start);
  }

  @operator("==")
  static equal(left: u128 | null, right: u128 | null): bool {
    if (!left) return !right;
    if (!right) return false;
    return left.low == right.low && left.high == right.high;
  }

  @operator("!=")
  static notEqual(left: u128 | null, right: u128 | null): bool {
    return !u128.equal(left, right);
  }

  @operator("<")
  static less(left: u128, right: u128): bool {
    return left.high == right.high ? left.low < right.low : left.high < right.high;
  }

  @operator(">")
  static greater(left: u128, right: u128): bool {
    return u128.less(right, left);
  }

  @operator("<=")
  static lessOrEqual(left: u128, right: u128): bool {
    return !u128.less(right, left);
  }

  @operator(">=")
  static greaterOrEqual(left: u128, right: u128): bool {
    return !u128.less(left, right);
  }

  private wrappingAdd(other: u128): u128 {
    const low = this.low + other.low;
    return new u128(low, this.high + other.high + <u64>(low < this.low));
  }
}

export function loadU128(at: usize): u128 {
  const low = load<u64>(at);
  const high = load<u64>(at, 8);
  return (low | high) == 0 ? u128.zero() : new u128(low, high);
}

export function storeU128(at: usize, value: u128): void {
  store<u64>(at, value.low);
  store<u64>(at, value.high, 8);
}
