import { BlockNumber, DispatchClass, H256, Weight } from "@subsembly/core-support";
import { CurrentBlock } from "./current-block";
import * as lifecycle from "./lifecycle";
import { SystemStorageEntries } from "./storage";

/** Shortcuts for tests, which skip all that a block would do. On a real chain they break the block. */
export namespace TestSetters {
  export function setBlockNumber(number: BlockNumber): void {
    SystemStorageEntries.Number().put(number);
  }

  export function setExtrinsicIndex(index: u32): void {
    lifecycle.setExtrinsicIndex(index);
  }

  export function setParentHash(hash: H256): void {
    SystemStorageEntries.ParentHash().put(hash);
  }

  /** Sets the weight of the Normal calls so far, and the length of all extrinsics. */
  export function setUsedResources(weight: Weight, length: u32): void {
    const used = CurrentBlock.usedWeight();
    used.set(DispatchClass.Normal, weight);
    SystemStorageEntries.BlockWeight().put(used);
    SystemStorageEntries.AllExtrinsicsLen().put(length);
  }

  export function clearEvents(): void {
    lifecycle.clearEvents();
  }
}
