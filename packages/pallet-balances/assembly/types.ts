import { Balance, Bytes8 } from "@subsembly/core-support";

/**
 * What a lock was meant to prevent. Every lock prevents everything.
 * @path pallet_balances::types::Reasons
 */
export enum Reasons {
  Fee,
  Misc,
  All,
}

/**
 * @path pallet_balances::types::BalanceLock
 * @type_param Balance Balance
 */
export class BalanceLock {
  constructor(
    readonly id: Bytes8,
    readonly amount: Balance,
    readonly reasons: Reasons,
  ) {}
}

/**
 * @path pallet_balances::types::ReserveData
 * @type_param ReserveIdentifier Bytes8
 * @type_param Balance Balance
 */
export class ReserveData {
  constructor(
    readonly id: Bytes8,
    readonly amount: Balance,
  ) {}
}

/** @path frame_support::traits::tokens::misc::IdAmount */
export class IdAmount<Id, Balance> {
  constructor(
    readonly id: Id,
    readonly amount: Balance,
  ) {}
}

/** @path pallet_balances::types::AdjustmentDirection */
export enum AdjustmentDirection {
  Increase,
  Decrease,
}
