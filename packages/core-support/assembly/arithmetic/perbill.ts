import { u128 } from "@subsembly/core-codec";

const BILLION: u64 = 1_000_000_000;

/**
 * A fraction from 0 to 1, in billionths.
 * @path sp_arithmetic::per_things::Perbill
 * @unnamed
 */
export class Perbill {
  constructor(
    /** @at_most 1000000000 */
    readonly parts: u32,
  ) {}

  /** More than 100 counts as 100. */
  static fromPercent(percent: u32): Perbill {
    return new Perbill(min<u32>(percent, 100) * 10_000_000);
  }

  /** `part / whole`, rounded down. 1 if the part is the larger, or the whole is zero. */
  static fromRatio(part: u64, whole: u64): Perbill {
    if (part >= whole) return new Perbill(<u32>BILLION);
    return new Perbill(
      <u32>u128.from(part).checkedMulDiv(u128.from(BILLION), u128.from(whole)).value.low,
    );
  }

  /** This share of `amount`, rounded to the nearest; a half rounds down, as in FRAME. */
  of(amount: u64): u64 {
    const parts = min<u64>(this.parts, BILLION);
    return (amount / BILLION) * parts + ((amount % BILLION) * parts + BILLION / 2 - 1) / BILLION;
  }
}
