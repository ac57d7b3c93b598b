// The shortest Nicks: one call, and no weights.
import {
  AccountId,
  Balance,
  Bytes,
  Currency,
  DispatchResult,
  StorageMap,
  u128,
  uses,
} from "@subsembly/core-support";

export class NicksConfig {
  static currency(): Currency {
    return uses<Currency>();
  }

  static deposit(): Balance {
    return u128.from(100);
  }

  static minLength(): u32 {
    return 3;
  }
}

// prettier-ignore
export class Nick {
  constructor(readonly name: Bytes, readonly deposit: Balance) {}
}

export namespace NicksStorageEntries {
  /** The name that each account chose. */
  export function NameOf(): StorageMap<AccountId, Nick> {
    return new StorageMap<AccountId, Nick>("Nicks", "NameOf");
  }
}

export namespace NicksEvents {
  /** An account took a name. */
  export declare function NameSet(who: AccountId): void;
}

export namespace NicksErrors {
  /** The name is shorter than `MinLength`. */
  export declare function TooShort(): DispatchResult;
}

export class Nicks {
  /**
   * Names the caller and reserves a deposit.
   * @call_index 0
   */
  static setName(who: AccountId, name: Bytes): DispatchResult {
    if (name.length < NicksConfig.minLength()) return NicksErrors.TooShort();
    const deposit = NicksConfig.deposit();
    const reserved = NicksConfig.currency().reserve(who, deposit);
    if (reserved.failed) return reserved;
    NicksStorageEntries.NameOf().insert(who, new Nick(name, deposit));
    NicksEvents.NameSet(who);
    return DispatchResult.ok();
  }
}
