import {
  AccountId,
  Balance,
  Bytes,
  Currency,
  DispatchResult,
  ensure,
  EnsureRoot,
  Hasher,
  MultiAddress,
  Origin,
  OriginGuard,
  StorageMap,
  uses,
} from "@subsembly/core-support";

export class NicksConfig {
  /** The currency in which deposits are reserved. */
  static currency(): Currency {
    return uses<Currency>();
  }

  /**
   * What is reserved from an account for as long as it has a name.
   * @name ReservationFee
   */
  static deposit(): Balance {
    return 1_000_000_000n;
  }

  /** The fewest bytes in a name that an account chooses for itself. */
  static minLength(): u32 {
    return 3;
  }

  /** The most bytes in any name. */
  static maxLength(): u32 {
    return 32;
  }

  /** Who may set or remove the name of another account. */
  static forceOrigin(): OriginGuard {
    return new EnsureRoot();
  }
}

export class Nick {
  constructor(
    readonly name: Bytes,
    readonly deposit: Balance,
  ) {}
}

export namespace NicksStorageEntries {
  /** The name that each account chose. */
  export function NameOf() {
    return new StorageMap<AccountId, Nick>("Nicks", "NameOf", Hasher.Twox64Concat);
  }
}

const { NameOf } = NicksStorageEntries;

export namespace NicksEvents {
  /** An account took a name. */
  export declare function NameSet(who: AccountId): void;
  /** An account was given a name by the force origin. */
  export declare function NameForced(target: AccountId): void;
  /** An account swapped its name for another. */
  export declare function NameChanged(who: AccountId): void;
  /** An account gave up its name, and got its deposit back. */
  export declare function NameCleared(who: AccountId, deposit: Balance): void;
  /** The force origin took an account's name away, and burnt its deposit. */
  export declare function NameKilled(target: AccountId, deposit: Balance): void;
}

export namespace NicksErrors {
  /** The name is shorter than `MinLength`. */
  export declare function TooShort(): DispatchResult;
  /** The name is longer than `MaxLength`. */
  export declare function TooLong(): DispatchResult;
  /** The account has no name. */
  export declare function Unnamed(): DispatchResult;
}

export class Nicks {
  /**
   * Names the caller. Its first name reserves a deposit, and a change costs no more.
   * @call_index 0
   */
  static setName(who: AccountId, name: Bytes): void {
    ensure(name.length <= NicksConfig.maxLength(), NicksErrors.TooLong());
    ensure(name.length >= NicksConfig.minLength(), NicksErrors.TooShort());

    const old = NameOf().get(who);
    if (old.isSome) {
      NameOf().insert(who, new Nick(name, old.value.deposit));
      NicksEvents.NameChanged(who);
      return;
    }

    const deposit = NicksConfig.deposit();
    NicksConfig.currency().reserve(who, deposit).orFail();
    NameOf().insert(who, new Nick(name, deposit));
    NicksEvents.NameSet(who);
  }

  /**
   * Removes the caller's name, and frees its deposit.
   * @call_index 1
   */
  static clearName(who: AccountId): void {
    const nick = NameOf().get(who).orFail(NicksErrors.Unnamed());

    NameOf().remove(who);
    NicksConfig.currency().unreserve(who, nick.deposit);
    NicksEvents.NameCleared(who, nick.deposit);
  }

  /**
   * Removes an account's name, and burns its deposit. For the force origin.
   * @call_index 2
   */
  static killName(origin: Origin, target: MultiAddress): void {
    NicksConfig.forceOrigin().ensure(origin).orFail();
    const who = target.lookup().orFail(DispatchResult.cannotLookup());
    const nick = NameOf().get(who).orFail(NicksErrors.Unnamed());

    NameOf().remove(who);
    NicksConfig.currency().slashReserved(who, nick.deposit);
    NicksEvents.NameKilled(who, nick.deposit);
  }

  /**
   * Names an account, with no new deposit and no `MinLength`. For the force origin.
   * @call_index 3
   */
  static forceName(origin: Origin, target: MultiAddress, name: Bytes): void {
    NicksConfig.forceOrigin().ensure(origin).orFail();
    ensure(name.length <= NicksConfig.maxLength(), NicksErrors.TooLong());
    const who = target.lookup().orFail(DispatchResult.cannotLookup());

    const old = NameOf().get(who);
    const deposit = old.isSome ? old.value.deposit : 0n;
    NameOf().insert(who, new Nick(name, deposit));
    NicksEvents.NameForced(who);
  }
}

export class NicksHooks {
  static checkSettings(): void {
    assert(
      NicksConfig.minLength() <= NicksConfig.maxLength(),
      "MinLength must not be above MaxLength.",
    );
  }
}
