// A pallet that forks the chain as soon as it counts twice in one block.
import { AccountId, BlockNumber, DispatchResult, StorageValue } from "@subsembly/core-support";
import { nextCount } from "counter";

export namespace TallyStorageEntries {
  export function Last(): StorageValue<u32> {
    return new StorageValue<u32>("Tally", "Last");
  }

  export function CountsAtEnd(): StorageValue<bool> {
    return new StorageValue<bool>("Tally", "CountsAtEnd");
  }
}

export class Tally {
  /** @call_index 0 */
  static count(_who: AccountId): DispatchResult {
    TallyStorageEntries.Last().put(nextCount());
    return DispatchResult.ok();
  }

  /** @call_index 1 */
  static insist(_who: AccountId): DispatchResult {
    assert(nextCount() == 1, "It has counted before.");
    return DispatchResult.ok();
  }
}

export class TallyHooks {
  static onFinalize(_number: BlockNumber): void {
    if (TallyStorageEntries.CountsAtEnd().get().isSome) TallyStorageEntries.Last().put(nextCount());
  }
}
