// A strict pallet that fails on request, and whose migration takes a block for each unit of a share.
import {
  AccountId,
  BlockNumber,
  DispatchResult,
  Option,
  StorageValue,
  Weight,
  WeightMeter,
} from "@subsembly/core-support";

export namespace BrittleStorageEntries {
  export function Share(): StorageValue<u32> {
    return new StorageValue<u32>("Brittle", "Share");
  }
}

/** @storage_version 1 */
export class Brittle {
  /** @call_index 0 */
  static take(_who: AccountId, amount: u32): DispatchResult {
    assert(amount <= share(), "There is not so much.");
    return DispatchResult.ok();
  }
}

export class BrittleWeights {
  static take(amount: u32): Weight {
    assert(amount != 7, "Seven cannot be weighed.");
    return new Weight(1_000_000_000);
  }
}

export class BrittleHooks {
  static onFinalize(_number: BlockNumber): void {
    assert(share() != 13, "Thirteen spoils the end.");
  }
}

export class BrittleMigrations {
  static toV1(after: Option<u32>, _meter: WeightMeter): Option<u32> {
    const step = after.valueOr(0) + 1;
    assert(step != 5, "There is no fifth step.");
    return step < share() ? Option.some<u32>(step) : Option.none<u32>();
  }
}

function share(): u32 {
  return BrittleStorageEntries.Share().get().valueOr(0);
}
