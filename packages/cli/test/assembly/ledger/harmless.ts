// A sound upgrade, unless the state holds one of the numbers below.
import {
  AccountId,
  Bytes,
  DispatchResult,
  Pair,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

const TRAPS_THE_MIGRATION: u32 = 101;
const IS_SKIPPED: u32 = 102;
const TRAPS_THE_BLOCK: u64 = 103;
const IS_HEAVY: u32 = 104;

export enum Weather {
  Calm,
  Busy,
  Stormy,
}

export namespace LedgerStorageEntries {
  export function Today(): StorageValue<Weather> {
    return new StorageValue<Weather>("Ledger", "Today");
  }

  export function Ticks(): StorageValue<u32> {
    return new StorageValue<u32>("Ledger", "Ticks");
  }

  export function Points(): StorageMap<u32, u64> {
    return new StorageMap<u32, u64>("Ledger", "Points");
  }

  export function Ranks(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Ledger", "Ranks");
  }
}

export class LedgerConfig {
  static limit(): u32 {
    return 20;
  }
}

/** @storage_version 1 */
export class Ledger {
  static award(_who: AccountId, player: u32, amount: u32): DispatchResult {
    LedgerStorageEntries.Points().insert(player, amount);
    return DispatchResult.ok();
  }

  static setMood(_who: AccountId, mood: Weather): DispatchResult {
    LedgerStorageEntries.Today().put(mood);
    return DispatchResult.ok();
  }

  static forget(_who: AccountId, _player: u32): DispatchResult {
    return DispatchResult.ok();
  }

  static promote(_who: AccountId, _player: u32, _rank: u32): DispatchResult {
    return DispatchResult.ok();
  }

  static rest(_who: AccountId): DispatchResult {
    return DispatchResult.ok();
  }
}

export class LedgerHooks {
  static onFinalize(_number: u32): void {
    assert(LedgerStorageEntries.Points().get(0).valueOr(0) != TRAPS_THE_BLOCK, "The hook gave up.");
  }
}

export class LedgerMigrations {
  static toV1(): Weight {
    new StorageValue<Pair<string, Bytes>>("Ledger", "Motto").remove();
    const old = new StorageMap<u32, u32>("Ledger", "Points").iterate();
    let time: u64 = 0;
    while (old.next()) {
      assert(old.value != TRAPS_THE_MIGRATION, "The migration gave up.");
      if (old.value == IS_HEAVY) time += 6_000_000_000_000;
      if (old.value != IS_SKIPPED) LedgerStorageEntries.Points().insert(old.key, old.value);
    }
    return new Weight(time);
  }
}
