import { u128 } from "@subsembly/core-codec";

const BILLION: u64 = 1_000_000_000;
/** What is left of 2^64 when it is divided by a billion. */
const WORD_REMAINDER: u64 = 709_551_616;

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
    return Perbill.fromBalances(u128.from(part), u128.from(whole));
  }

  /** As `fromRatio`, for two balances. */
  static fromBalances(part: u128, whole: u128): Perbill {
    if (part >= whole) return new Perbill(<u32>BILLION);
    return new Perbill(<u32>part.checkedMulDiv(u128.from(BILLION), whole).value.low);
  }

  /** This share of `amount`, rounded to the nearest; a half rounds down, as in FRAME. */
  of(amount: u64): u64 {
    const parts = min<u64>(this.parts, BILLION);
    return (amount / BILLION) * parts + ((amount % BILLION) * parts + BILLION / 2 - 1) / BILLION;
  }

  /**
   * This share of a balance, rounded to the nearest; a half rounds down, as in FRAME.
   * @internal The compiler calls it in place of `of` when the amount is a `u128`.
   * @twin of
   */
  ofBalance(amount: u128): u128 {
    return this.share(amount, BILLION / 2);
  }

  /** This share of a balance, rounded down. */
  floorOf(amount: u128): u128 {
    return this.share(amount, BILLION);
  }

  /** This share of a balance, rounded up. */
  ceilOf(amount: u128): u128 {
    return this.share(amount, 0);
  }

  /** Rounds up if more than `dropped` billionths are left over. It is never above `amount`. */
  private share(amount: u128, dropped: u64): u128 {
    const parts = min<u64>(this.parts, BILLION);
    const floor = amount.checkedMulDiv(u128.from(parts), u128.from(BILLION)).value;
    const tail = ((amount.high % BILLION) * WORD_REMAINDER + (amount.low % BILLION)) % BILLION;
    return (tail * parts) % BILLION > dropped ? floor.saturatingAdd(u128.one()) : floor;
  }
}
