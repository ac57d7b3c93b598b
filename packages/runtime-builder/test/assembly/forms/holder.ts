// A pallet that puts types in every place that takes one. It is mounted once with each set of them.
import {
  AccountId,
  Bytes,
  codecOf,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";
import { Key, moved, origin, Point, Sample } from "./structural";

export namespace HolderStorageEntries {
  export function Kept() {
    return new StorageValue<Sample>("Holder", "Kept");
  }

  export function Points() {
    return new StorageMap<Key, Point>("Holder", "Points");
  }

  export function Encoded() {
    return new StorageValue<Bytes>("Holder", "Encoded");
  }

  export function Moved() {
    return new StorageValue<u64>("Holder", "Moved");
  }
}

export namespace HolderEvents {
  export declare function Kept(sample: Sample, point: Point): void;
}

export class HolderConfig {
  static origin() {
    return origin();
  }
}

export class Holder {
  /**
   * @call_index 0
   * @unmetered
   */
  static keep(_who: AccountId, sample: Sample, key: Key, point: Point) {
    HolderStorageEntries.Kept().put(sample);
    HolderStorageEntries.Points().insert(key, point);
    const stored = HolderStorageEntries.Points().get(key).value;
    HolderStorageEntries.Encoded().put(codecOf<Point>().encode(stored));
    HolderEvents.Kept(HolderStorageEntries.Kept().get().value, stored);
    HolderStorageEntries.Moved().put(moved(point));
  }
}

export class HolderWeights {
  static keep(point: Point) {
    return new Weight(moved(point));
  }
}

export class HolderGenesis {
  samples: Sample[] = [];

  build() {
    if (this.samples.length > 0) HolderStorageEntries.Kept().put(this.samples[0]);
  }
}

export class HolderPresets {
  static stored() {
    const genesis = new HolderGenesis();
    const kept = HolderStorageEntries.Kept().get();
    if (kept.isSome) genesis.samples.push(kept.value);
    return genesis;
  }
}
