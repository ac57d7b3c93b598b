import {
  AccountId,
  ArithmeticError,
  Balance,
  BalanceResult,
  BalanceStatus,
  Currency,
  DispatchResult,
  FeeCurrency,
  Fortitude,
  Precision,
  Preservation,
  TokenError,
} from "@subsembly/core-support";
import {
  accountOf,
  AccountUpdate,
  balancesOf,
  hasFunds,
  lowerIssuance,
  raiseIssuance,
  rescind,
} from "./account";
import { BalancesConfig } from "./config";
import { BalancesEvents } from "./events";
import { checkDeposit, checkWithdrawal, decrease, increase, reducibleBalance } from "./free";
import { canReserve, repatriateReserved, reserve, slashReserved, unreserve } from "./reserves";
import { BalancesStorageEntries } from "./storage";

export class BalancesCurrency implements Currency {
  totalIssuance(): Balance {
    return BalancesStorageEntries.TotalIssuance().get();
  }

  minimumBalance(): Balance {
    return BalancesConfig.existentialDeposit();
  }

  freeBalance(who: AccountId): Balance {
    return balancesOf(who).free;
  }

  reservedBalance(who: AccountId): Balance {
    return balancesOf(who).reserved;
  }

  reducibleBalance(who: AccountId, preservation: Preservation, fortitude: Fortitude): Balance {
    return reducibleBalance(who, preservation, fortitude);
  }

  transfer(
    from: AccountId,
    to: AccountId,
    amount: Balance,
    preservation: Preservation,
  ): DispatchResult {
    const sender = accountOf(from);
    const canLeave = checkWithdrawal(
      from,
      amount,
      preservation !== Preservation.Expendable,
      sender,
    );
    if (canLeave.failed) return canLeave;
    const canArrive = checkDeposit(to, amount);
    if (canArrive.failed || from === to) return canArrive;

    const taken = decrease(
      from,
      amount,
      Precision.BestEffort,
      preservation,
      Fortitude.Polite,
      sender,
    );
    if (taken.failed) return DispatchResult.from(taken);
    // The deposit was checked above, and FRAME does not look at this result either.
    increase(to, amount, Precision.BestEffort).ignore();
    BalancesEvents.Transfer(from, to, amount);
    return DispatchResult.ok();
  }

  mint(who: AccountId, amount: Balance): DispatchResult {
    if (this.totalIssuance().checkedAdd(amount).isNone)
      return DispatchResult.arithmeticError(ArithmeticError.Overflow);
    const added = increase(who, amount, Precision.Exact);
    if (added.failed) return DispatchResult.from(added);
    raiseIssuance(added.value);
    BalancesEvents.Minted(who, amount);
    return DispatchResult.ok();
  }

  burn(
    who: AccountId,
    amount: Balance,
    preservation: Preservation,
    precision: Precision,
    fortitude: Fortitude,
  ): BalanceResult {
    const available = amount.min(reducibleBalance(who, preservation, fortitude));
    if (precision === Precision.Exact && available < amount) {
      return DispatchResult.tokenError(TokenError.FundsUnavailable).toResult(available);
    }
    if (available > this.totalIssuance()) {
      return DispatchResult.arithmeticError(ArithmeticError.Overflow).toResult(available);
    }
    const taken = decrease(who, available, Precision.BestEffort, preservation, fortitude);
    if (taken.failed) return taken;
    lowerIssuance(taken.value);
    BalancesEvents.Burned(who, taken.value);
    return taken;
  }

  slash(who: AccountId, amount: Balance): Balance {
    if (amount === 0n || !hasFunds(who)) return amount;
    const update = new AccountUpdate(who);
    const taken = amount.min(reducibleBalance(who, Preservation.Expendable, Fortitude.Force));
    update.data.free = update.data.free.saturatingSub(taken);
    if (update.commit().failed) return amount;
    BalancesEvents.Slashed(who, taken);
    rescind(taken);
    return amount - taken;
  }

  canReserve(who: AccountId, amount: Balance): bool {
    return canReserve(who, amount);
  }

  reserve(who: AccountId, amount: Balance): DispatchResult {
    return reserve(who, amount);
  }

  unreserve(who: AccountId, amount: Balance): Balance {
    return unreserve(who, amount);
  }

  slashReserved(who: AccountId, amount: Balance): Balance {
    const slashed = slashReserved(who, amount);
    rescind(slashed);
    return amount - slashed;
  }

  repatriateReserved(
    from: AccountId,
    to: AccountId,
    amount: Balance,
    status: BalanceStatus,
  ): BalanceResult {
    return repatriateReserved(from, to, amount, status);
  }
}

export class BalancesFees implements FeeCurrency {
  canWithdrawFee(who: AccountId, fee: Balance): bool {
    return !checkWithdrawal(who, fee, true).failed;
  }

  withdrawFee(who: AccountId, fee: Balance): DispatchResult {
    const taken = decrease(who, fee, Precision.Exact, Preservation.Preserve, Fortitude.Polite);
    if (!taken.failed) BalancesEvents.Withdraw(who, taken.value);
    return DispatchResult.from(taken);
  }

  settleFee(who: AccountId, withdrawn: Balance, actual: Balance): void {
    const burnt = withdrawn.saturatingSub(refund(who, withdrawn.saturatingSub(actual)));
    if (burnt > 0n) lowerIssuance(burnt);
  }
}

/** Returns how much the account could take back. */
function refund(who: AccountId, amount: Balance): Balance {
  if (amount === 0n || !hasFunds(who)) return 0n;
  const added = increase(who, amount, Precision.BestEffort);
  if (added.failed) return 0n;
  BalancesEvents.Deposit(who, added.value);
  return added.value;
}
