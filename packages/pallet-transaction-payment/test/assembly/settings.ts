import { FixedU128, Perbill, u128 } from "@subsembly/core-support";
import { TargetedFeeAdjustment } from "../../index";

export class TransactionPaymentConfig {
  static nextMultiplier(previous: FixedU128): FixedU128 {
    const adjustment = new TargetedFeeAdjustment(
      new Perbill(250_000_000),
      new FixedU128(u128.from(75_000_000_000_000_001)),
      new FixedU128(u128.from(100_000_000_000_000_000)),
      new FixedU128(u128.from(10_000_000_000_000_000_000)),
    );
    return adjustment.next(previous);
  }
}
