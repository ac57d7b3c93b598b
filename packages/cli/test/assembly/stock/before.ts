// A strict pallet as the chain has it. The other file is an upgrade of it.
import { StorageMap } from "@subsembly/core-support";

const FAILS_BOTH_CHECKS: u32 = 104;

export namespace StockStorageEntries {
  export function Counts(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Stock", "Counts");
  }
}

export class Stock {}

export class StockHooks {
  static checkStorage(): void {
    assert(StockStorageEntries.Counts().get(0).valueOr(0) != FAILS_BOTH_CHECKS, "It is too high.");
  }
}

export class StockGenesis {
  counts: u32[] = [];

  build(): void {
    for (let i = 0; i < this.counts.length; i++)
      StockStorageEntries.Counts().insert(i, this.counts[i]);
  }
}
