// A pallet that forks the chain as soon as it counts twice in one block.
import {
  BlockNumber,
  DispatchResult,
  InherentData,
  InherentError,
  Origin,
  RuntimeCall,
  StorageMap,
  StorageValue,
} from "@subsembly/core-support";
import { nextCount } from "counter";

export namespace TallyStorageEntries {
  export function Last(): StorageValue<u32> {
    return new StorageValue<u32>("Tally", "Last");
  }

  export function CountsAtEnd(): StorageValue<bool> {
    return new StorageValue<bool>("Tally", "CountsAtEnd");
  }

  export function Marks(): StorageMap<u32, bool> {
    return new StorageMap<u32, bool>("Tally", "Marks");
  }
}

export class Tally {
  /** @call_index 0 */
  static count(_origin: Origin): DispatchResult {
    TallyStorageEntries.Last().put(nextCount());
    return DispatchResult.ok();
  }

  /** @call_index 1 */
  static insist(_origin: Origin): DispatchResult {
    assert(nextCount() == 1, "It has counted before.");
    return DispatchResult.ok();
  }

  /** @call_index 2 */
  static unmark(_origin: Origin, limit: u32): DispatchResult {
    TallyStorageEntries.Marks().clear(limit);
    return DispatchResult.ok();
  }

  /** @call_index 3 */
  static tick(_origin: Origin): DispatchResult {
    return DispatchResult.ok();
  }
}

export class TallyInherents {
  static create(_data: InherentData): RuntimeCall | null {
    return null;
  }

  static tick(_data: InherentData): InherentError | null {
    return null;
  }
}

export class TallyHooks {
  static onFinalize(_number: BlockNumber): void {
    if (TallyStorageEntries.CountsAtEnd().get().isSome) TallyStorageEntries.Last().put(nextCount());
  }
}
