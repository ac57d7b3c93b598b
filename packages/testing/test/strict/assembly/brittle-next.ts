// An upgrade of Brittle, whose migration takes a block for each unit of the share, and fails at 5.
import { Option, StorageValue, WeightMeter } from "@subsembly/core-support";

export namespace BrittleStorageEntries {
  export function Share(): StorageValue<u32> {
    return new StorageValue<u32>("Brittle", "Share");
  }
}

/** @storage_version 1 */
export class Brittle {}

export class BrittleMigrations {
  static toV1(after: Option<u32>, _meter: WeightMeter): Option<u32> {
    const step = after.valueOr(0) + 1;
    const share = BrittleStorageEntries.Share().get().value;
    assert(share != 5, "Five cannot be migrated.");
    return step < share ? Option.some<u32>(step) : Option.none<u32>();
  }
}
