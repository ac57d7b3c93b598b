// An upgrade in which each item and each call has a fault of its own.
import {
  AccountId,
  DispatchResult,
  Hasher,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export enum Mood {
  Busy,
  Calm,
}

export namespace LedgerStorageEntries {
  export function Points(): StorageMap<u32, u64> {
    return new StorageMap<u32, u64>("Ledger", "Points");
  }

  export function Ranks(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Ledger", "Ranks", Hasher.Twox64Concat);
  }

  export function Ticks(): StorageValue<u64> {
    return new StorageValue<u64>("Ledger", "Ticks");
  }

  export function Today(): StorageValue<Mood> {
    return new StorageValue<Mood>("Ledger", "Today");
  }
}

export class Ledger {
  static award(_who: AccountId, _player: u32, _points: u64): DispatchResult {
    return DispatchResult.ok();
  }

  /** @call_index 3 */
  static rank(_who: AccountId, _rank: u32, _player: u32): DispatchResult {
    return DispatchResult.ok();
  }

  /** @call_index 9 */
  static forget(_who: AccountId, _player: u32): DispatchResult {
    return DispatchResult.ok();
  }
}

export class LedgerHooks {
  /** Overwrites the old value with one that decodes, and so looks like a migration. */
  static onInitialize(_number: u32): Weight {
    LedgerStorageEntries.Ticks().put(LedgerStorageEntries.Ticks().get().valueOr(0) + 1);
    return new Weight(0);
  }
}
