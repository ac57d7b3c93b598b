import {
  AccountId,
  Balance,
  Compact,
  DispatchResult,
  Fortitude,
  MultiAddress,
  Origin,
  Precision,
  Preservation,
  u128,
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
    if (!origin.isRoot) return DispatchResult.badOrigin();
    const from = source.lookup();
    if (from.isNone) return DispatchResult.cannotLookup();
    return Balances._transfer(from.value, dest, value, false);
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
  static forceUnreserve(origin: Origin, who: MultiAddress, amount: Balance): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    const account = who.lookup();
    if (account.isNone) return DispatchResult.cannotLookup();
    unreserve(account.value, amount);
    return DispatchResult.ok();
  }

  /**
   * Moves old accounts to the current rules for reference counts. Free if nine in ten needed it.
   * @call_index 6
   */
  static upgradeAccounts(_sender: AccountId, who: AccountId[]): DispatchResult {
    let upgraded: u64 = 0;
    for (let i = 0; i < who.length; i++) {
      if (upgradeAccount(who[i])) upgraded++;
    }
    const wasUseful = upgraded > 0 && 10 * upgraded >= 9 * <u64>who.length;
    return wasUseful ? DispatchResult.ok().withoutFee() : DispatchResult.ok();
  }

  /**
   * Overwrites a free balance, and the total issuance with it. Less than the existential deposit
   * counts as zero. Root only.
   * @call_index 8
   */
  static forceSetBalance(
    origin: Origin,
    who: MultiAddress,
    newFree: Compact<Balance>,
  ): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    const account = who.lookup();
    if (account.isNone) return DispatchResult.cannotLookup();

    const update = new AccountUpdate(account.value);
    const before = update.data.free;
    const after = newFree < BalancesConfig.existentialDeposit() ? u128.zero() : newFree;
    update.data.free = after;
    const committed = update.commit();
    if (committed.failed) return committed;

    rescind(before.saturatingSub(after));
    if (after > before) {
      raiseIssuance(after.saturatingSub(before));
      BalancesEvents.Issued(after.saturatingSub(before));
    }
    BalancesEvents.BalanceSet(account.value, after);
    return DispatchResult.ok();
  }

  /**
   * Corrects the total issuance, and touches no account. Root only.
   * @call_index 9
   */
  static forceAdjustTotalIssuance(
    origin: Origin,
    direction: AdjustmentDirection,
    delta: Compact<Balance>,
  ): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    if (delta.isZero) return BalancesErrors.DeltaZero();
    const before = BalancesStorageEntries.TotalIssuance().get();
    const after =
      direction == AdjustmentDirection.Increase
        ? before.saturatingAdd(delta)
        : before.saturatingSub(delta);
    if (after < BalancesStorageEntries.InactiveIssuance().get())
      return BalancesErrors.IssuanceDeactivated();

    BalancesStorageEntries.TotalIssuance().put(after);
    BalancesEvents.TotalIssuanceForced(before, after);
    return DispatchResult.ok();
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
    const to = dest.lookup();
    if (to.isNone) return DispatchResult.cannotLookup();
    return new BalancesCurrency().transfer(from, to.value, value, preservation(keepAlive));
  }
}

function preservation(keepAlive: bool): Preservation {
  return keepAlive ? Preservation.Preserve : Preservation.Expendable;
}
