// A pallet whose calls pass straight to the interfaces that Balances provides.
import {
  AccountId,
  Balance,
  BalanceResult,
  BalanceStatus,
  Bytes8,
  Currency,
  DispatchResult,
  Fortitude,
  Freezes,
  Holds,
  Locks,
  NamedReserves,
  Precision,
  Preservation,
  RuntimeFreezeReason,
  RuntimeHoldReason,
  u128,
  uses,
} from "@subsembly/core-support";

export class DriverConfig {
  static currency(): Currency {
    return uses<Currency>();
  }

  static named(): NamedReserves {
    return uses<NamedReserves>();
  }

  static locks(): Locks {
    return uses<Locks>();
  }

  static holds(): Holds {
    return uses<Holds>();
  }

  static freezes(): Freezes {
    return uses<Freezes>();
  }
}

export namespace DriverEvents {
  export declare function Returned(value: Balance): void;
}

export namespace DriverHoldReasons {
  export declare function Deposit(): RuntimeHoldReason;
  export declare function Stake(): RuntimeHoldReason;
}

export namespace DriverFreezeReasons {
  export declare function Vote(): RuntimeFreezeReason;
  export declare function Vest(): RuntimeFreezeReason;
}

/** Each call acts on its sender. */
export class Driver {
  /** @call_index 0 */
  static transfer(
    who: AccountId,
    to: AccountId,
    amount: Balance,
    keep: Preservation,
  ): DispatchResult {
    return DriverConfig.currency().transfer(who, to, amount, keep);
  }

  static mint(who: AccountId, amount: Balance): DispatchResult {
    return DriverConfig.currency().mint(who, amount);
  }

  static burn(
    who: AccountId,
    amount: Balance,
    keep: Preservation,
    precision: Precision,
    force: Fortitude,
  ): DispatchResult {
    return unwrapped(DriverConfig.currency().burn(who, amount, keep, precision, force));
  }

  static slash(who: AccountId, amount: Balance): DispatchResult {
    return returned(DriverConfig.currency().slash(who, amount));
  }

  static reducible(who: AccountId, keep: Preservation, force: Fortitude): DispatchResult {
    return returned(DriverConfig.currency().reducibleBalance(who, keep, force));
  }

  static canReserve(who: AccountId, amount: Balance): DispatchResult {
    return returned(u128.from(DriverConfig.currency().canReserve(who, amount) ? 1 : 0));
  }

  static reserve(who: AccountId, amount: Balance): DispatchResult {
    return DriverConfig.currency().reserve(who, amount);
  }

  static unreserve(who: AccountId, amount: Balance): DispatchResult {
    return returned(DriverConfig.currency().unreserve(who, amount));
  }

  static slashReserved(who: AccountId, amount: Balance): DispatchResult {
    return returned(DriverConfig.currency().slashReserved(who, amount));
  }

  static repatriate(
    who: AccountId,
    to: AccountId,
    amount: Balance,
    status: BalanceStatus,
  ): DispatchResult {
    return unwrapped(DriverConfig.currency().repatriateReserved(who, to, amount, status));
  }

  static reserveNamed(who: AccountId, id: Bytes8, amount: Balance): DispatchResult {
    return DriverConfig.named().reserve(id, who, amount);
  }

  static unreserveNamed(who: AccountId, id: Bytes8, amount: Balance): DispatchResult {
    return returned(DriverConfig.named().unreserve(id, who, amount));
  }

  static slashNamed(who: AccountId, id: Bytes8, amount: Balance): DispatchResult {
    return returned(DriverConfig.named().slashReserved(id, who, amount));
  }

  static setLock(who: AccountId, id: Bytes8, amount: Balance): DispatchResult {
    DriverConfig.locks().setLock(id, who, amount);
    return DispatchResult.ok();
  }

  static extendLock(who: AccountId, id: Bytes8, amount: Balance): DispatchResult {
    DriverConfig.locks().extendLock(id, who, amount);
    return DispatchResult.ok();
  }

  static removeLock(who: AccountId, id: Bytes8): DispatchResult {
    DriverConfig.locks().removeLock(id, who);
    return DispatchResult.ok();
  }

  static hold(who: AccountId, reason: RuntimeHoldReason, amount: Balance): DispatchResult {
    return DriverConfig.holds().hold(reason, who, amount);
  }

  static release(
    who: AccountId,
    reason: RuntimeHoldReason,
    amount: Balance,
    precision: Precision,
  ): DispatchResult {
    return unwrapped(DriverConfig.holds().release(reason, who, amount, precision));
  }

  static burnHeld(
    who: AccountId,
    reason: RuntimeHoldReason,
    amount: Balance,
    precision: Precision,
    force: Fortitude,
  ): DispatchResult {
    return unwrapped(DriverConfig.holds().burnHeld(reason, who, amount, precision, force));
  }

  static transferHeld(
    who: AccountId,
    reason: RuntimeHoldReason,
    to: AccountId,
    amount: Balance,
    precision: Precision,
    status: BalanceStatus,
    force: Fortitude,
  ): DispatchResult {
    return unwrapped(
      DriverConfig.holds().transferOnHold(reason, who, to, amount, precision, status, force),
    );
  }

  static setFreeze(who: AccountId, reason: RuntimeFreezeReason, amount: Balance): DispatchResult {
    return DriverConfig.freezes().setFreeze(reason, who, amount);
  }

  static extendFreeze(
    who: AccountId,
    reason: RuntimeFreezeReason,
    amount: Balance,
  ): DispatchResult {
    return DriverConfig.freezes().extendFreeze(reason, who, amount);
  }

  static thaw(who: AccountId, reason: RuntimeFreezeReason): DispatchResult {
    return DriverConfig.freezes().thaw(reason, who);
  }
}

/** @runtime_api 1 */
export class DriverApi {
  static read(who: AccountId, id: Bytes8): Balance[] {
    const currency = DriverConfig.currency();
    return [
      currency.totalIssuance(),
      currency.minimumBalance(),
      currency.freeBalance(who),
      currency.reservedBalance(who),
      DriverConfig.named().reservedBalance(id, who),
      DriverConfig.locks().lockedBalance(id, who),
      DriverConfig.holds().balanceOnHold(DriverHoldReasons.Stake(), who),
      DriverConfig.freezes().frozenBalance(DriverFreezeReasons.Vest(), who),
    ];
  }
}

function returned(value: Balance): DispatchResult {
  DriverEvents.Returned(value);
  return DispatchResult.ok();
}

function unwrapped(result: BalanceResult): DispatchResult {
  return result.failed ? DispatchResult.from(result) : returned(result.value);
}
