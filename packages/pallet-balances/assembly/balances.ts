import {
  AccountId,
  Balance,
  Compact,
  DispatchResult,
  ensure,
  ensureRoot,
  forEachInScope,
  Fortitude,
  MultiAddress,
  Origin,
  Precision,
  Preservation,
} from "@subsembly/core-support";
import { AccountUpdate, raiseIssuance, rescind, upgradeAccount } from "./account";
import { BalancesConfig } from "./config";
import { BalancesCurrency } from "./currency";
import { BalancesErrors, BalancesEvents } from "./events";
import { reducibleBalance } from "./free";
import { unreserve } from "./reserves";
import { BalancesStorageEntries } from "./storage";
import { AdjustmentDirection } from "./types";

/** @storage_version 1 */
export class Balances {
  /**
   * Sends `value`. If less than the existential deposit is left, the sender's account is removed.
   * @call_index 0
   */
  static transferAllowDeath(
    who: AccountId,
    dest: MultiAddress,
    value: Compact<Balance>,
  ): DispatchResult {
    return Balances._transfer(who, dest, value, false);
  }

  /**
   * Sends `value` from any account, which may be removed as a result. Root only.
   * @call_index 2
   */
  static forceTransfer(
    origin: Origin,
    source: MultiAddress,
    dest: MultiAddress,
    value: Compact<Balance>,
  ): DispatchResult {
    ensureRoot(origin).orFail();
    const from = lookUp(source);
    return Balances._transfer(from, dest, value, false);
  }

  /**
   * Sends `value`, unless that would leave the sender with less than the existential deposit.
   * @call_index 3
   */
  static transferKeepAlive(
    who: AccountId,
    dest: MultiAddress,
    value: Compact<Balance>,
  ): DispatchResult {
    return Balances._transfer(who, dest, value, true);
  }

  /**
   * Sends all that is not frozen or reserved. With `keep_alive`, the existential deposit stays.
   * @call_index 4
   */
  static transferAll(who: AccountId, dest: MultiAddress, keepAlive: bool): DispatchResult {
    const all = reducibleBalance(who, preservation(keepAlive), Fortitude.Polite);
    return Balances._transfer(who, dest, all, keepAlive);
  }

  /**
   * Frees up to `amount` of an account's reserved balance. Root only.
   * @call_index 5
   */
  static forceUnreserve(origin: Origin, who: MultiAddress, amount: Balance): void {
    ensureRoot(origin).orFail();
    const account = lookUp(who);
    unreserve(account, amount);
  }

  /**
   * Moves old accounts to the current rules for reference counts. Free if nine in ten needed it.
   * @call_index 6
   */
  static upgradeAccounts(_sender: AccountId, who: AccountId[]): DispatchResult {
    // Root can send more accounts than one call's memory would hold, so each has a scope.
    let upgraded: u64 = 0;
    forEachInScope(who, (account) => {
      if (upgradeAccount(account)) upgraded++;
    });
    const wasUseful = upgraded > 0 && 10 * upgraded >= 9 * u64(who.length);
    return wasUseful ? DispatchResult.ok().withoutFee() : DispatchResult.ok();
  }

  /**
   * Overwrites a free balance, and the total issuance with it. Less than the existential deposit
   * counts as zero. Root only.
   * @call_index 8
   */
  static forceSetBalance(origin: Origin, who: MultiAddress, newFree: Compact<Balance>): void {
    ensureRoot(origin).orFail();
    const account = lookUp(who);

    const update = new AccountUpdate(account);
    const before = update.data.free;
    const after = newFree < BalancesConfig.existentialDeposit() ? 0n : newFree;
    update.data.free = after;
    update.commit().orFail();

    rescind(before.saturatingSub(after));
    if (after > before) {
      raiseIssuance(after - before);
      BalancesEvents.Issued(after - before);
    }
    BalancesEvents.BalanceSet(account, after);
  }

  /**
   * Corrects the total issuance, and touches no account. Root only.
   * @call_index 9
   */
  static forceAdjustTotalIssuance(
    origin: Origin,
    direction: AdjustmentDirection,
    delta: Compact<Balance>,
  ): void {
    ensureRoot(origin).orFail();
    ensure(delta > 0n, BalancesErrors.DeltaZero());
    const before = BalancesStorageEntries.TotalIssuance().get();
    const after =
      direction === AdjustmentDirection.Increase
        ? before.saturatingAdd(delta)
        : before.saturatingSub(delta);
    const inactive = BalancesStorageEntries.InactiveIssuance().get();
    ensure(after >= inactive, BalancesErrors.IssuanceDeactivated());

    BalancesStorageEntries.TotalIssuance().put(after);
    BalancesEvents.TotalIssuanceForced(before, after);
  }

  /**
   * Destroys `value` of the sender's funds. With `keep_alive`, the existential deposit must stay.
   * @call_index 10
   */
  static burn(who: AccountId, value: Compact<Balance>, keepAlive: bool): DispatchResult {
    const currency = new BalancesCurrency();
    return DispatchResult.from(
      currency.burn(who, value, preservation(keepAlive), Precision.Exact, Fortitude.Polite),
    );
  }

  static _transfer(
    from: AccountId,
    dest: MultiAddress,
    value: Balance,
    keepAlive: bool,
  ): DispatchResult {
    return new BalancesCurrency().transfer(from, lookUp(dest), value, preservation(keepAlive));
  }
}

function lookUp(address: MultiAddress): AccountId {
  return address.lookup().orFail(DispatchResult.cannotLookup());
}

function preservation(keepAlive: bool): Preservation {
  return keepAlive ? Preservation.Preserve : Preservation.Expendable;
}
