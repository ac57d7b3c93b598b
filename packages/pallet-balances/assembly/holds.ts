import {
  AccountId,
  ArithmeticError,
  Balance,
  BalanceResult,
  BalanceStatus,
  DispatchResult,
  Fortitude,
  Holds,
  Precision,
  Preservation,
  RuntimeHoldReason,
  TokenError,
} from "@subsembly/core-support";
import { Accounts } from "@subsembly/core-system";
import { AccountUpdate, balancesOf, lowerIssuance } from "./account";
import { amountOf, indexOf, setEntry } from "./entries";
import { BalancesErrors } from "./events";
import { checkDeposit, decrease, increase, reducibleBalance } from "./free";
import { reducibleReserve } from "./reserves";
import { BalancesStorageEntries } from "./storage";
import { IdAmount } from "./types";

export class BalancesHolds implements Holds {
  balanceOnHold(reason: RuntimeHoldReason, who: AccountId): Balance {
    return held(reason, who);
  }

  hold(reason: RuntimeHoldReason, who: AccountId, amount: Balance): DispatchResult {
    // Held funds still count towards a freeze, so frozen ones may be held.
    if (amount > reducibleBalance(who, Preservation.Protect, Fortitude.Force)) {
      return DispatchResult.tokenError(TokenError.FundsUnavailable);
    }
    if (!hasRoom(reason, who)) return DispatchResult.tokenError(TokenError.CannotCreateHold);
    const taken = decrease(who, amount, Precision.Exact, Preservation.Protect, Fortitude.Force);
    return DispatchResult.from(
      taken.failed ? taken : increaseHold(reason, who, amount, Precision.BestEffort),
    );
  }

  release(
    reason: RuntimeHoldReason,
    who: AccountId,
    amount: Balance,
    precision: Precision,
  ): BalanceResult {
    if (checkDeposit(who, amount).failed) return refused(TokenError.CannotCreate, amount);
    const taken = decreaseHold(reason, who, amount, precision);
    return taken.failed ? taken : increase(who, taken.value, Precision.BestEffort);
  }

  burnHeld(
    reason: RuntimeHoldReason,
    who: AccountId,
    amount: Balance,
    precision: Precision,
    fortitude: Fortitude,
  ): BalanceResult {
    const liquid = amount.min(reducibleReserve(who, fortitude));
    if (precision === Precision.Exact && liquid < amount) return refused(TokenError.Frozen, amount);
    const taken = decreaseHold(reason, who, liquid, precision);
    if (!taken.failed) lowerIssuance(taken.value);
    return taken;
  }

  transferOnHold(
    reason: RuntimeHoldReason,
    from: AccountId,
    to: AccountId,
    amount: Balance,
    precision: Precision,
    status: BalanceStatus,
    fortitude: Fortitude,
  ): BalanceResult {
    const liquid = amount.min(reducibleReserve(from, fortitude));
    const moved = liquid.min(held(reason, from));
    if (precision === Precision.Exact && moved < amount) {
      return refused(liquid < amount ? TokenError.Frozen : TokenError.FundsUnavailable, amount);
    }
    if (checkDeposit(to, moved).failed) return refused(TokenError.CannotCreate, amount);
    const staysHeld = status === BalanceStatus.Reserved;
    if (staysHeld && !hasRoom(reason, to)) return refused(TokenError.CannotCreateHold, amount);

    const taken = decreaseHold(reason, from, moved, precision);
    if (taken.failed) return taken;
    return staysHeld ? increaseHold(reason, to, moved, precision) : increase(to, moved, precision);
  }
}

function held(reason: RuntimeHoldReason, who: AccountId): Balance {
  return amountOf(BalancesStorageEntries.Holds().get(who), reason);
}

function hasRoom(reason: RuntimeHoldReason, who: AccountId): bool {
  if (Accounts.info(who).providers === 0) return false;
  const holds = BalancesStorageEntries.Holds().get(who);
  return holds.length < RuntimeHoldReason.count() || indexOf(holds, reason) >= 0;
}

function decreaseHold(
  reason: RuntimeHoldReason,
  who: AccountId,
  amount: Balance,
  precision: Precision,
): BalanceResult {
  const before = held(reason, who);
  const taken = amount.min(before);
  if (precision === Precision.Exact && taken < amount)
    return refused(TokenError.FundsUnavailable, amount);
  const reserved = balancesOf(who).reserved.checkedSub(taken);
  if (reserved.isNone)
    return DispatchResult.arithmeticError(ArithmeticError.Underflow).toResult(taken);
  return writeHold(reason, who, before - taken, reserved.value).toResult(taken);
}

function increaseHold(
  reason: RuntimeHoldReason,
  who: AccountId,
  amount: Balance,
  precision: Precision,
): BalanceResult {
  const before = held(reason, who);
  const after = before.saturatingAdd(amount);
  const added = after - before;
  const reserved = balancesOf(who).reserved.checkedAdd(added);
  if (reserved.isNone || (precision === Precision.Exact && added < amount)) {
    return DispatchResult.arithmeticError(ArithmeticError.Overflow).toResult(added);
  }
  return (
    added === 0n ? DispatchResult.ok() : writeHold(reason, who, after, reserved.value)
  ).toResult(added);
}

function writeHold(
  reason: RuntimeHoldReason,
  who: AccountId,
  amount: Balance,
  reserved: Balance,
): DispatchResult {
  const holds = BalancesStorageEntries.Holds().get(who);
  setEntry(holds, new IdAmount<RuntimeHoldReason, Balance>(reason, amount));
  if (holds.length > RuntimeHoldReason.count()) return BalancesErrors.TooManyHolds();
  const update = new AccountUpdate(who);
  update.data.reserved = reserved;
  const committed = update.commit();
  // FRAME keeps an empty list in storage, so the state root depends on doing the same.
  if (!committed.failed) BalancesStorageEntries.Holds().insert(who, holds);
  return committed;
}

function refused(error: TokenError, amount: Balance): BalanceResult {
  return DispatchResult.tokenError(error).toResult(amount);
}
