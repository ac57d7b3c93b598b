// What pallets ask of money. Each operation adjusts the total issuance itself, so there is no
// imbalance to settle. On a failure, return it from your call: the rollback undoes any step that
// the operation had already taken. The README of pallet-balances lists two faults kept from FRAME.
import { Result } from "@subsembly/core-codec";
import { DispatchError } from "../dispatch/error";
import { DispatchResult } from "../dispatch/result";
import { RuntimeFreezeReason, RuntimeHoldReason } from "../types/aggregates";
import { AccountId, Balance, Bytes8 } from "../types/primitives";

/** The amount that an operation moved, or why it failed. */
export type BalanceResult = Result<Balance, DispatchError>;

/** Whether taking funds may leave an account below the minimum balance. */
export enum Preservation {
  /** It may, and the account may be removed. */
  Expendable,
  /** It may only if something else keeps the account alive. */
  Protect,
  /** It may not. */
  Preserve,
}

/** What to do when less than the amount is available. */
export enum Precision {
  /** Fail. */
  Exact,
  /** Move what there is. */
  BestEffort,
}

/** Whether locks and freezes are respected. */
export enum Fortitude {
  Polite,
  Force,
}

/**
 * Which part of an account's balance receives funds.
 * @path frame_support::traits::tokens::misc::BalanceStatus
 */
export enum BalanceStatus {
  Free,
  Reserved,
}

/** Balances, transfers and reserves. */
export interface Currency {
  totalIssuance(): Balance;
  /** The least that an account must hold to exist. */
  minimumBalance(): Balance;
  freeBalance(who: AccountId): Balance;
  /** Reserves and holds together. */
  reservedBalance(who: AccountId): Balance;
  /** How much could be taken from the free balance on these terms. */
  reducibleBalance(who: AccountId, preservation: Preservation, fortitude: Fortitude): Balance;
  transfer(
    from: AccountId,
    to: AccountId,
    amount: Balance,
    preservation: Preservation,
  ): DispatchResult;
  mint(who: AccountId, amount: Balance): DispatchResult;
  burn(
    who: AccountId,
    amount: Balance,
    preservation: Preservation,
    precision: Precision,
    fortitude: Fortitude,
  ): BalanceResult;
  /** Destroys up to `amount` of the free balance, frozen or not. Returns what was not there. */
  slash(who: AccountId, amount: Balance): Balance;
  canReserve(who: AccountId, amount: Balance): bool;
  reserve(who: AccountId, amount: Balance): DispatchResult;
  /** Frees up to `amount`. Returns what was not there. */
  unreserve(who: AccountId, amount: Balance): Balance;
  /** Destroys up to `amount` of the reserve. Returns what was not there. */
  slashReserved(who: AccountId, amount: Balance): Balance;
  /** Moves up to `amount` of a reserve to an existing account. Returns what was not moved. */
  repatriateReserved(
    from: AccountId,
    to: AccountId,
    amount: Balance,
    status: BalanceStatus,
  ): BalanceResult;
}

/** Reserves that are kept apart by an 8-byte name. */
export interface NamedReserves {
  reservedBalance(id: Bytes8, who: AccountId): Balance;
  reserve(id: Bytes8, who: AccountId, amount: Balance): DispatchResult;
  /** Frees up to `amount`. Returns what was not there. */
  unreserve(id: Bytes8, who: AccountId, amount: Balance): Balance;
  /** Destroys up to `amount`. Returns what was not there. */
  slashReserved(id: Bytes8, who: AccountId, amount: Balance): Balance;
}

/** Floors under a balance, by 8-byte name. They overlap: the highest one counts. */
export interface Locks {
  lockedBalance(id: Bytes8, who: AccountId): Balance;
  /** Zero removes the lock. */
  setLock(id: Bytes8, who: AccountId, amount: Balance): void;
  /** As `setLock`, but never lowers it. */
  extendLock(id: Bytes8, who: AccountId, amount: Balance): void;
  removeLock(id: Bytes8, who: AccountId): void;
}

/** Funds set aside for a reason that a pallet declares. They add up. */
export interface Holds {
  balanceOnHold(reason: RuntimeHoldReason, who: AccountId): Balance;
  hold(reason: RuntimeHoldReason, who: AccountId, amount: Balance): DispatchResult;
  release(
    reason: RuntimeHoldReason,
    who: AccountId,
    amount: Balance,
    precision: Precision,
  ): BalanceResult;
  burnHeld(
    reason: RuntimeHoldReason,
    who: AccountId,
    amount: Balance,
    precision: Precision,
    fortitude: Fortitude,
  ): BalanceResult;
  /** Moves held funds. With `BalanceStatus.Reserved` they arrive on hold for the same reason. */
  transferOnHold(
    reason: RuntimeHoldReason,
    from: AccountId,
    to: AccountId,
    amount: Balance,
    precision: Precision,
    status: BalanceStatus,
    fortitude: Fortitude,
  ): BalanceResult;
}

/** Floors under a balance, for a reason that a pallet declares. They overlap, with locks too. */
export interface Freezes {
  frozenBalance(reason: RuntimeFreezeReason, who: AccountId): Balance;
  /** Zero removes the freeze. */
  setFreeze(reason: RuntimeFreezeReason, who: AccountId, amount: Balance): DispatchResult;
  /** As `setFreeze`, but never lowers it. */
  extendFreeze(reason: RuntimeFreezeReason, who: AccountId, amount: Balance): DispatchResult;
  thaw(reason: RuntimeFreezeReason, who: AccountId): DispatchResult;
}

/** Fees, which are taken before a call and corrected after it. */
export interface FeeCurrency {
  canWithdrawFee(who: AccountId, fee: Balance): bool;
  /** Takes the fee and keeps the account alive. It counts as issued until `settleFee`. */
  withdrawFee(who: AccountId, fee: Balance): DispatchResult;
  /** Gives back what was withdrawn above `actual`, if the account still exists. Burns the rest. */
  settleFee(who: AccountId, withdrawn: Balance, actual: Balance): void;
}
