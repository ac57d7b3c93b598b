import {
  Balance,
  Bound,
  instanceName,
  RuntimeFreezeReason,
  RuntimeHoldReason,
} from "@subsembly/core-support";

export class BalancesConfig {
  /** The least that an account must hold. Below it, the account is removed and the rest is burnt. */
  static existentialDeposit(): Balance {
    return 1_000_000_000n;
  }

  /** How many locks an account is expected to have at most. It is not enforced. */
  static maxLocks(): u32 {
    return 50;
  }

  /** How many named reserves an account may have. */
  static maxReserves(): u32 {
    return 0;
  }

  /** How many freezes an account may have. */
  static maxFreezes(): u32 {
    return RuntimeFreezeReason.count();
  }

  /**
   * Whether balances are kept in `System.Account`, where wallets look, or in this instance's own
   * `Account`. There is room in System for one instance only.
   */
  static _keepsBalancesInSystem(): bool {
    return instanceName() === "Balances";
  }
}

export class MaxReserves implements Bound {
  max(): u32 {
    return BalancesConfig.maxReserves();
  }
}

export class MaxHolds implements Bound {
  max(): u32 {
    return RuntimeHoldReason.count();
  }
}

export class MaxFreezes implements Bound {
  max(): u32 {
    return BalancesConfig.maxFreezes();
  }
}
