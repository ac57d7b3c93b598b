import { u128 } from "@subsembly/core-codec";

/**
 * An unsigned number with 18 decimal places. Results round down, and saturate.
 * @path sp_arithmetic::fixed_point::FixedU128
 * @unnamed
 * @json string
 */
export class FixedU128 {
  /** `inner` is the number times 10^18. */
  constructor(readonly inner: u128) {}

  static one(): FixedU128 {
    return new FixedU128(u128.from(1_000_000_000_000_000_000));
  }

  /** `numerator / denominator`. The largest value if the denominator is zero. */
  static fromRatio(numerator: u128, denominator: u128): FixedU128 {
    const inner = numerator.checkedMulDiv(FixedU128.one().inner, denominator);
    return new FixedU128(inner.valueOr(u128.maxValue()));
  }

  saturatingAdd(other: FixedU128): FixedU128 {
    return new FixedU128(this.inner.saturatingAdd(other.inner));
  }

  saturatingSub(other: FixedU128): FixedU128 {
    return new FixedU128(this.inner.saturatingSub(other.inner));
  }

  saturatingMul(other: FixedU128): FixedU128 {
    return new FixedU128(this.saturatingMulInt(other.inner));
  }

  /** This times a whole number, as a whole number. */
  saturatingMulInt(amount: u128): u128 {
    return this.inner.checkedMulDiv(amount, FixedU128.one().inner).valueOr(u128.maxValue());
  }
}
