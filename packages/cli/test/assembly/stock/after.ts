// An upgrade that widens one count in each block. Some counts make a part of it fail.
import {
  InherentData,
  Option,
  RuntimeCall,
  StorageMap,
  WeightMeter,
} from "@subsembly/core-support";

const FAILS_THE_INHERENT: u64 = 100;
const FAILS_THE_MIGRATION: u32 = 101;
const FAILS_THE_HOOK: u64 = 102;
const LEAST_THAT_FAILS_THE_CHECK: u64 = 103;

export namespace StockStorageEntries {
  export function Counts(): StorageMap<u32, u64> {
    return new StorageMap<u32, u64>("Stock", "Counts");
  }
}

/** @storage_version 1 */
export class Stock {}

export class StockInherents {
  static create(_data: InherentData): RuntimeCall | null {
    assert(firstCount() != FAILS_THE_INHERENT, "The inherent gave up.");
    return null;
  }
}

export class StockHooks {
  static onFinalize(_number: u32): void {
    assert(firstCount() != FAILS_THE_HOOK, "The hook gave up.");
  }

  static checkStorage(): void {
    assert(firstCount() < LEAST_THAT_FAILS_THE_CHECK, "It is too high.");
  }
}

export class StockMigrations {
  static toV1(after: Option<u32>, _meter: WeightMeter): Option<u32> {
    const key = after.isSome ? after.value + 1 : 0;
    const count = new StorageMap<u32, u32>("Stock", "Counts").get(key);
    if (count.isNone) return Option.none<u32>();
    assert(count.value != FAILS_THE_MIGRATION, "The migration gave up.");
    StockStorageEntries.Counts().insert(key, count.value);
    return Option.some<u32>(key);
  }
}

function firstCount(): u64 {
  return StockStorageEntries.Counts().get(0).valueOr(0);
}
