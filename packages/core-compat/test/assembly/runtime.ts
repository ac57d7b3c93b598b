import { Balance, Moment, u128 } from "@subsembly/core-compat";

/**
 * @description Settings of the Timestamp pallet
 */
export class TimestampConfig {
  /**
   * @description The shortest gap between blocks
   */
  static minimumPeriod(): Moment {
    return instantiate<Moment>(5000);
  }
}

export class PointsConfig {
  /**
   * @description What each claim pays
   */
  static grant(): Balance {
    return instantiate<Balance>(u128.fromU64(1000));
  }
}
