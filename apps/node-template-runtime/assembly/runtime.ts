// What this chain sets for itself. Each class is named after a pallet instance, and each method
// replaces the default of the same name in that pallet's own `Config` class.
import { Balance, Moment } from "@subsembly/core-support";

export class TimestampConfig {
  /** Half of the block time. */
  static minimumPeriod(): Moment {
    return 3000;
  }
}

export class BalancesConfig {
  /** A thousandth of a token that has 12 decimals. */
  static existentialDeposit(): Balance {
    return 1_000_000_000n;
  }
}
