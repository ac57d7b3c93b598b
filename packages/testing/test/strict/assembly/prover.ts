// Uses storage in each way that the meter counts a proof for.
import {
  AccountId,
  Bytes,
  Option,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export namespace ProverStorageEntries {
  export function Entries() {
    return new StorageMap<u32, Bytes>("Prover", "Entries");
  }

  export function Plain() {
    return new StorageValue<Bytes>("Prover", "Plain");
  }

  export function Absent() {
    return new StorageValue<Bytes>("Prover", "Absent");
  }
}

const { Entries, Plain, Absent } = ProverStorageEntries;

export enum Use {
  Get,
  Has,
  Insert,
  Remove,
}

export class Prover {
  /** @call_index 0 */
  static entries(_who: AccountId, use: Use, keys: u32[]): void {
    for (const key of keys) {
      if (use === Use.Get) Entries().get(key);
      else if (use === Use.Has) Entries().has(key);
      else if (use === Use.Insert) Entries().insert(key, Bytes.empty());
      else Entries().remove(key);
    }
  }

  /** @call_index 1 */
  static plain(_who: AccountId, use: Use, isStored: bool): void {
    const item = isStored ? Plain() : Absent();
    if (use === Use.Get) item.get();
    else if (use === Use.Has) item.exists();
    else if (use === Use.Insert) item.put(Bytes.empty());
    else item.remove();
  }

  /** @call_index 2 */
  static walk(_who: AccountId, after: u32, steps: u32): void {
    const cursor = Entries().iterate(Option.some<u32>(after));
    for (let left = steps; left > 0; left--) if (!cursor.next()) break;
  }
}

export class ProverWeights {
  static entries() {
    return new Weight(100_000_000_000);
  }

  static plain() {
    return new Weight(100_000_000_000);
  }

  static walk() {
    return new Weight(100_000_000_000);
  }
}
