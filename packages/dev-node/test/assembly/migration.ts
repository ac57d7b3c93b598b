// Goes at the end of the template's runtime.ts.
import { dbWeight, StorageValue, Weight } from "@subsembly/core-support";

export class RuntimeMigrations {
  /** The new pallet starts from twice the number that the template's pallet holds. */
  static seedProbe(): Weight {
    const old = new StorageValue<u32>("Template", "Something").get().valueOr(0);
    new StorageValue<u32>("Probe", "Number").put(old * 2);
    return dbWeight(1, 1);
  }
}
