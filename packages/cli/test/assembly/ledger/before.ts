// The pallet as the chain has it. The other two files are upgrades of it.
import {
  AccountId,
  Bytes,
  DispatchResult,
  Pair,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export enum Mood {
  Calm,
  Busy,
}

export namespace LedgerStorageEntries {
  export function Points(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Ledger", "Points");
  }

  export function Ranks(): StorageMap<u32, u32> {
    return new StorageMap<u32, u32>("Ledger", "Ranks");
  }

  export function Ticks(): StorageValue<u32> {
    return new StorageValue<u32>("Ledger", "Ticks");
  }

  export function Today(): StorageValue<Mood> {
    return new StorageValue<Mood>("Ledger", "Today");
  }

  export function Motto(): StorageValue<Pair<string, Bytes>> {
    return new StorageValue<Pair<string, Bytes>>("Ledger", "Motto");
  }
}

export class LedgerConfig {
  static limit(): u32 {
    return 10;
  }
}

export class Ledger {
  static award(_who: AccountId, player: u32, points: u32): DispatchResult {
    LedgerStorageEntries.Points().insert(player, points);
    return DispatchResult.ok();
  }

  static setMood(_who: AccountId, mood: Mood): DispatchResult {
    LedgerStorageEntries.Today().put(mood);
    return DispatchResult.ok();
  }

  static forget(_who: AccountId, player: u32): DispatchResult {
    LedgerStorageEntries.Points().remove(player);
    return DispatchResult.ok();
  }

  static rank(_who: AccountId, player: u32, rank: u32): DispatchResult {
    LedgerStorageEntries.Ranks().insert(player, rank);
    return DispatchResult.ok();
  }
}

export class LedgerHooks {
  static onInitialize(number: u32): Weight {
    LedgerStorageEntries.Ticks().put(number);
    return new Weight(0);
  }
}

export class LedgerGenesis {
  points: u32[] = [5, 6];
  motto: string = "";
  seal: Bytes = Bytes.empty();

  build(): void {
    for (let i = 0; i < this.points.length; i++)
      LedgerStorageEntries.Points().insert(i, this.points[i]);
    LedgerStorageEntries.Ranks().insert(0, 1);
    LedgerStorageEntries.Ticks().put(0);
    LedgerStorageEntries.Today().put(Mood.Busy);
    LedgerStorageEntries.Motto().put(new Pair<string, Bytes>(this.motto, this.seal));
  }
}
