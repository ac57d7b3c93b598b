import { Balance, u128 } from "@subsembly/core-support";

export class BalancesConfig {
  static existentialDeposit(): Balance {
    return u128.from(10);
  }

  static maxReserves(): u32 {
    return 2;
  }

  static maxFreezes(): u32 {
    return 2;
  }
}

export class RewardsConfig {
  static existentialDeposit(): Balance {
    return u128.from(5);
  }

  static maxReserves(): u32 {
    return 2;
  }
}
