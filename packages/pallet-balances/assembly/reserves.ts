import {
  AccountId,
  ArithmeticError,
  Balance,
  BalanceResult,
  BalanceStatus,
  Bytes8,
  DispatchResult,
  Fortitude,
  NamedReserves,
} from "@subsembly/core-support";
import { AccountUpdate, balancesOf, hasFunds, rescind } from "./account";
import { BalancesConfig } from "./config";
import { amountOf, indexOf, setEntry } from "./entries";
import { BalancesErrors, BalancesEvents } from "./events";
import { BalancesStorageEntries } from "./storage";
import { ReserveData } from "./types";

/** How much of the reserved balance could leave the account. */
export function reducibleReserve(who: AccountId, fortitude: Fortitude): Balance {
  const data = balancesOf(who);
  if (fortitude === Fortitude.Force) return data.reserved;
  return data.reserved.saturatingSub(data.frozen.saturatingSub(data.free));
}

export function canReserve(who: AccountId, amount: Balance): bool {
  const data = balancesOf(who);
  const floor = data.frozen.max(BalancesConfig.existentialDeposit());
  return amount <= data.free.saturatingSub(floor);
}

export function reserve(who: AccountId, amount: Balance): DispatchResult {
  if (amount === 0n) return DispatchResult.ok();
  const update = new AccountUpdate(who);
  const free = update.data.free.checkedSub(amount);
  if (free.isNone) return BalancesErrors.InsufficientBalance();
  const reserved = update.data.reserved.checkedAdd(amount);
  if (reserved.isNone) return DispatchResult.arithmeticError(ArithmeticError.Overflow);
  if (free.value < update.data.frozen) return BalancesErrors.LiquidityRestrictions();

  update.data.free = free.value;
  update.data.reserved = reserved.value;
  const committed = update.commit();
  if (!committed.failed) BalancesEvents.Reserved(who, amount);
  return committed;
}

/** Returns what was not there to free. */
export function unreserve(who: AccountId, amount: Balance): Balance {
  if (amount === 0n || !hasFunds(who)) return amount;
  const update = new AccountUpdate(who);
  const freed = amount.min(update.data.reserved);
  update.data.reserved -= freed;
  update.data.free = update.data.free.saturatingAdd(freed);
  if (update.commit().failed) return amount;
  BalancesEvents.Unreserved(who, freed);
  return amount - freed;
}

/** Returns what was taken, which the caller must rescind. */
export function slashReserved(who: AccountId, amount: Balance): Balance {
  if (amount === 0n || !hasFunds(who)) return 0n;
  const update = new AccountUpdate(who);
  const taken = amount.min(update.data.reserved);
  update.data.reserved -= taken;
  if (update.commit().failed) return 0n;
  BalancesEvents.Slashed(who, taken);
  return taken;
}

/** Returns what was not moved. */
export function repatriateReserved(
  from: AccountId,
  to: AccountId,
  amount: Balance,
  status: BalanceStatus,
): BalanceResult {
  const moved = amount.min(reducibleReserve(from, Fortitude.Polite));
  const rest = amount - moved;
  if (amount === 0n || from === to) {
    const stuck = status === BalanceStatus.Free ? unreserve(from, moved) : 0n;
    return DispatchResult.ok().toResult(rest.saturatingAdd(stuck));
  }
  return moveReserved(from, to, moved, status).toResult(rest);
}

function moveReserved(
  from: AccountId,
  to: AccountId,
  amount: Balance,
  status: BalanceStatus,
): DispatchResult {
  const receiver = new AccountUpdate(to);
  if (receiver.isNew) return BalancesErrors.DeadAccount();
  const sender = new AccountUpdate(from);
  const toFree = status === BalanceStatus.Free;
  const sum = (toFree ? receiver.data.free : receiver.data.reserved).checkedAdd(amount);
  if (sum.isNone) return DispatchResult.arithmeticError(ArithmeticError.Overflow);

  if (toFree) receiver.data.free = sum.value;
  else receiver.data.reserved = sum.value;
  sender.data.reserved = sender.data.reserved.saturatingSub(amount);
  const sent = sender.commit();
  const committed = sent.failed ? sent : receiver.commit();
  if (!committed.failed) BalancesEvents.ReserveRepatriated(from, to, amount, status);
  return committed;
}

export class BalancesNamedReserves implements NamedReserves {
  reservedBalance(id: Bytes8, who: AccountId): Balance {
    return amountOf(BalancesStorageEntries.Reserves().get(who), id);
  }

  reserve(id: Bytes8, who: AccountId, amount: Balance): DispatchResult {
    if (amount === 0n) return DispatchResult.ok();
    const reserves = BalancesStorageEntries.Reserves().get(who);
    const total = amountOf(reserves, id).checkedAdd(amount);
    if (total.isNone) return DispatchResult.arithmeticError(ArithmeticError.Overflow);
    setEntry(reserves, new ReserveData(id, total.value));
    if (reserves.length > BalancesConfig.maxReserves()) return BalancesErrors.TooManyReserves();

    const reserved = reserve(who, amount);
    if (reserved.failed) return reserved;
    reserves.sort((left, right) => left.id.compare(right.id));
    BalancesStorageEntries.Reserves().insert(who, reserves);
    return reserved;
  }

  unreserve(id: Bytes8, who: AccountId, amount: Balance): Balance {
    const reserves = BalancesStorageEntries.Reserves().get(who);
    if (amount === 0n || indexOf(reserves, id) < 0) return amount;
    const named = amountOf(reserves, id);
    const wanted = amount.min(named);
    const freed = wanted - unreserve(who, wanted);
    setEntry(reserves, new ReserveData(id, named - freed));
    if (reserves.length === 0) BalancesStorageEntries.Reserves().remove(who);
    else BalancesStorageEntries.Reserves().insert(who, reserves);
    return amount - freed;
  }

  /** As in FRAME, an emptied entry stays in the list, and `Slashed` is emitted twice. */
  slashReserved(id: Bytes8, who: AccountId, amount: Balance): Balance {
    if (amount === 0n) return amount;
    const reserves = BalancesStorageEntries.Reserves().get(who);
    const index = indexOf(reserves, id);
    let slashed = 0n;
    if (index >= 0) {
      slashed = slashReserved(who, amount.min(reserves[index].amount));
      reserves[index] = new ReserveData(id, reserves[index].amount - slashed);
      BalancesEvents.Slashed(who, slashed);
    }
    BalancesStorageEntries.Reserves().insert(who, reserves);
    rescind(slashed);
    return amount - slashed;
  }
}
