// The free balance: what may leave it or enter it, and the two steps that every movement is made
// of. `decrease` and `increase` leave the total issuance to their callers.
import {
  AccountId,
  ArithmeticError,
  Balance,
  BalanceResult,
  DispatchResult,
  Fortitude,
  Precision,
  Preservation,
  TokenError,
} from "@subsembly/core-support";
import { AccountInfo } from "@subsembly/core-system";
import { accountOf, AccountUpdate, balancesOf } from "./account";
import { BalancesConfig } from "./config";
import { BalancesErrors } from "./events";
import { BalancesStorageEntries } from "./storage";

export function reducibleBalance(
  who: AccountId,
  preservation: Preservation,
  fortitude: Fortitude,
): Balance {
  return reducible(accountOf(who), preservation, fortitude);
}

/** Whether `amount` can leave the account. With `keepAlive`, it must not end the account. */
export function checkWithdrawal(
  who: AccountId,
  amount: Balance,
  keepAlive: bool,
  account: AccountInfo = accountOf(who),
): DispatchResult {
  if (amount === 0n) return DispatchResult.ok();
  if (amount > BalancesStorageEntries.TotalIssuance().get()) {
    return DispatchResult.arithmeticError(ArithmeticError.Underflow);
  }
  const { data } = account;
  if (amount > data.free) return DispatchResult.tokenError(TokenError.FundsUnavailable);
  // This covers the frozen floor, and an account that a consumer keeps from ending.
  if (amount > reducible(account, Preservation.Expendable, Fortitude.Polite)) {
    return DispatchResult.tokenError(TokenError.Frozen);
  }
  if (keepAlive && data.free.saturatingSub(amount) < BalancesConfig.existentialDeposit()) {
    return DispatchResult.tokenError(TokenError.NotExpendable);
  }
  return DispatchResult.ok();
}

/** Whether `amount`, which exists already, can enter the account. */
export function checkDeposit(who: AccountId, amount: Balance): DispatchResult {
  if (amount === 0n) return DispatchResult.ok();
  const data = balancesOf(who);
  const free = data.free.checkedAdd(amount);
  if (free.isSome && free.value < BalancesConfig.existentialDeposit()) {
    return DispatchResult.tokenError(TokenError.BelowMinimum);
  }
  if (free.isNone || free.value.checkedAdd(data.reserved).isNone) {
    return DispatchResult.arithmeticError(ArithmeticError.Overflow);
  }
  return DispatchResult.ok();
}

/** Returns how much was taken. */
export function decrease(
  who: AccountId,
  amount: Balance,
  precision: Precision,
  preservation: Preservation,
  fortitude: Fortitude,
  account: AccountInfo = accountOf(who),
): BalanceResult {
  const taken = amount.min(reducible(account, preservation, fortitude));
  if (precision === Precision.Exact && taken < amount) {
    return DispatchResult.tokenError(TokenError.FundsUnavailable).toResult(taken);
  }
  return writeFree(who, account, account.data.free.saturatingSub(taken)).toResult(taken);
}

/** Returns how much was added. */
export function increase(who: AccountId, amount: Balance, precision: Precision): BalanceResult {
  const account = accountOf(who);
  const before = account.data.free;
  const after = before.saturatingAdd(amount);
  const added = after.saturatingSub(before);
  const isExact = precision === Precision.Exact;
  if (isExact && added < amount)
    return DispatchResult.arithmeticError(ArithmeticError.Overflow).toResult(added);
  if (after < BalancesConfig.existentialDeposit()) {
    const result = isExact
      ? DispatchResult.tokenError(TokenError.BelowMinimum)
      : DispatchResult.ok();
    return result.toResult(0n);
  }
  return (added === 0n ? DispatchResult.ok() : writeFree(who, account, after)).toResult(added);
}

function reducible(
  account: AccountInfo,
  preservation: Preservation,
  fortitude: Fortitude,
): Balance {
  const { data } = account;
  // Reserved funds count towards the frozen floor.
  let untouchable = fortitude === Fortitude.Polite ? data.frozen.saturatingSub(data.reserved) : 0n;
  if (mustKeepDeposit(account, preservation))
    untouchable = untouchable.max(BalancesConfig.existentialDeposit());
  return data.free.saturatingSub(untouchable);
}

function mustKeepDeposit(account: AccountInfo, preservation: Preservation): bool {
  if (preservation === Preservation.Preserve) return true;
  if (preservation === Preservation.Protect) return account.providers === 1;
  return account.consumers > 0 && account.providers <= 1;
}

function writeFree(who: AccountId, account: AccountInfo, free: Balance): DispatchResult {
  const limit = reducible(account, Preservation.Expendable, Fortitude.Force);
  const update = new AccountUpdate(who, account.data);
  const isAllowed = update.data.free.saturatingSub(free) <= limit;
  if (isAllowed) update.data.free = free;
  const committed = update.commit();
  return committed.failed || isAllowed ? committed : BalancesErrors.InsufficientBalance();
}
