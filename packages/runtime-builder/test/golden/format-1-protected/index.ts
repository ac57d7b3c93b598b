import { AccountId, Balance, Currency, DispatchResult, RuntimeCall, u128, uses, Weight } from "@subsembly/core-support";

export class ProbeConfig {
  static currency(): Currency {
    return uses<Currency>();
  }
}

export class Probe {
  /** @call_index 0 */
  static claim(who: AccountId): DispatchResult {
    return Probe.reward(who, u128.from(1000));
  }

  protected static reward(who: AccountId, amount: Balance): DispatchResult {
    return ProbeConfig.currency().mint(who, amount);
  }

  static pay(who: AccountId, amount: Balance): DispatchResult {
    return ProbeConfig.currency().mint(who, amount);
  }
}

export class ProbeWeights {
  static claim(): Weight {
    return new Weight(1_000_000);
  }

  static reward(): Weight {
    return new Weight(1_000_000);
  }

  static pay(): Weight {
    return new Weight(1_000_000);
  }
}

export namespace ProbeCalls {
  export declare function reward(amount: Balance): RuntimeCall;
}
