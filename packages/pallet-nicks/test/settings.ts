import {
  AccountId,
  Balance,
  Bytes,
  EnsureSignedBy,
  OriginGuard,
  u128,
} from "@subsembly/core-support";

export class BalancesConfig {
  static existentialDeposit(): Balance {
    return u128.one();
  }
}

export class NicksConfig {
  static deposit(): Balance {
    return u128.from(20);
  }

  static maxLength(): u32 {
    return 8;
  }
}

/** A second instance, whose names one account looks after. */
export class TitlesConfig {
  static forceOrigin(): OriginGuard {
    return new EnsureSignedBy([AccountId.from(Bytes.repeat(7, 32))]);
  }
}
