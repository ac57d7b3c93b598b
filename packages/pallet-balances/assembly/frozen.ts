// Locks and freezes. They overlap: an account's frozen balance is the highest of them all.
import {
  AccountId,
  Balance,
  Bytes8,
  DispatchResult,
  Freezes,
  Locks,
  RuntimeFreezeReason,
} from "@subsembly/core-support";
import { AccountUpdate } from "./account";
import { BalancesConfig } from "./config";
import { amountOf, highestAmount, setEntry } from "./entries";
import { BalancesErrors, BalancesEvents } from "./events";
import { BalancesStorageEntries } from "./storage";
import { BalanceLock, IdAmount, Reasons } from "./types";

export class BalancesLocks implements Locks {
  lockedBalance(id: Bytes8, who: AccountId): Balance {
    return amountOf(BalancesStorageEntries.Locks().get(who), id);
  }

  setLock(id: Bytes8, who: AccountId, amount: Balance): void {
    const locks = BalancesStorageEntries.Locks().get(who);
    setEntry(locks, new BalanceLock(id, amount, Reasons.All));
    const update = new AccountUpdate(who);
    const before = update.data.frozen;
    const after = highestAmount(locks).max(
      highestAmount(BalancesStorageEntries.Freezes().get(who)),
    );
    update.data.frozen = after;
    // As in FRAME, the lock is recorded even if the account can take no consumer for it.
    update.commit().ignore();

    if (locks.length === 0) BalancesStorageEntries.Locks().remove(who);
    else BalancesStorageEntries.Locks().insert(who, locks);
    if (after > before) BalancesEvents.Locked(who, after - before);
    if (after < before) BalancesEvents.Unlocked(who, before - after);
  }

  extendLock(id: Bytes8, who: AccountId, amount: Balance): void {
    if (amount > 0n) this.setLock(id, who, amount.max(this.lockedBalance(id, who)));
  }

  removeLock(id: Bytes8, who: AccountId): void {
    this.setLock(id, who, 0n);
  }
}

export class BalancesFreezes implements Freezes {
  frozenBalance(reason: RuntimeFreezeReason, who: AccountId): Balance {
    return amountOf(BalancesStorageEntries.Freezes().get(who), reason);
  }

  setFreeze(reason: RuntimeFreezeReason, who: AccountId, amount: Balance): DispatchResult {
    const freezes = BalancesStorageEntries.Freezes().get(who);
    setEntry(freezes, new IdAmount<RuntimeFreezeReason, Balance>(reason, amount));
    if (freezes.length > BalancesConfig.maxFreezes()) return BalancesErrors.TooManyFreezes();
    const update = new AccountUpdate(who);
    const before = update.data.frozen;
    const after = highestAmount(freezes).max(
      highestAmount(BalancesStorageEntries.Locks().get(who)),
    );
    update.data.frozen = after;
    const committed = update.commit();
    if (committed.failed) return committed;

    if (freezes.length === 0) BalancesStorageEntries.Freezes().remove(who);
    else BalancesStorageEntries.Freezes().insert(who, freezes);
    if (after > before) BalancesEvents.Frozen(who, after - before);
    if (after < before) BalancesEvents.Thawed(who, before - after);
    return committed;
  }

  extendFreeze(reason: RuntimeFreezeReason, who: AccountId, amount: Balance): DispatchResult {
    if (amount === 0n) return DispatchResult.ok();
    return this.setFreeze(reason, who, amount.max(this.frozenBalance(reason, who)));
  }

  thaw(reason: RuntimeFreezeReason, who: AccountId): DispatchResult {
    return this.setFreeze(reason, who, 0n);
  }
}
