import {
  AccountId,
  Balance,
  BoundedVec,
  RuntimeFreezeReason,
  RuntimeHoldReason,
  StorageMapWithDefault,
  StorageValueWithDefault,
  WeakBoundedVec,
} from "@subsembly/core-support";
import { AccountData } from "@subsembly/core-system";
import { MaxFreezes, MaxHolds, MaxReserves } from "./config";
import { BalanceLock, IdAmount, ReserveData } from "./types";

export type Hold = IdAmount<RuntimeHoldReason, Balance>;
export type Freeze = IdAmount<RuntimeFreezeReason, Balance>;
export type LockList = WeakBoundedVec<BalanceLock>;
export type ReserveList = BoundedVec<ReserveData, MaxReserves>;
export type HoldList = BoundedVec<Hold, MaxHolds>;
export type FreezeList = BoundedVec<Freeze, MaxFreezes>;

export namespace BalancesStorageEntries {
  /** All the money there is. */
  export function TotalIssuance() {
    return new StorageValueWithDefault<Balance>("Balances", "TotalIssuance", () => 0n);
  }

  /** The part of the issuance that is out of circulation. */
  export function InactiveIssuance() {
    return new StorageValueWithDefault<Balance>("Balances", "InactiveIssuance", () => 0n);
  }

  /** Each account's balances. Empty for the instance that keeps them in `System.Account`. */
  export function Account() {
    return new StorageMapWithDefault<AccountId, AccountData>(
      "Balances",
      "Account",
      () => new AccountData(),
    );
  }

  /** Each account's locks. */
  export function Locks() {
    return new StorageMapWithDefault<AccountId, LockList>("Balances", "Locks", () => []);
  }

  /** Each account's named reserves, sorted by name. */
  export function Reserves() {
    return new StorageMapWithDefault<AccountId, ReserveList>("Balances", "Reserves", () => []);
  }

  /** Each account's holds. */
  export function Holds() {
    return new StorageMapWithDefault<AccountId, HoldList>("Balances", "Holds", () => []);
  }

  /** Each account's freezes. */
  export function Freezes() {
    return new StorageMapWithDefault<AccountId, FreezeList>("Balances", "Freezes", () => []);
  }
}
