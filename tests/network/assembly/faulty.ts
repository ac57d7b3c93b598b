// A strict pallet whose call and whose hook both go wrong.
import { AccountId, BlockNumber, StorageValue, Weight } from "@subsembly/core-support";

export namespace FaultyStorageEntries {
  export function Share(): StorageValue<u32> {
    return new StorageValue<u32>("Faulty", "Share");
  }

  export function Last(): StorageValue<BlockNumber> {
    return new StorageValue<BlockNumber>("Faulty", "Last");
  }
}

function depthOf(levels: u32): u32 {
  return levels == 0 ? 0 : depthOf(levels - 1) + 1;
}

export class Faulty {
  /** @call_index 0 */
  static split(_who: AccountId, among: u32): void {
    FaultyStorageEntries.Share().put(100 / among);
  }

  /** @call_index 1 */
  static recurse(_who: AccountId, levels: u32): void {
    FaultyStorageEntries.Share().put(depthOf(levels));
  }

  /** @call_index 2 */
  static hoard(_who: AccountId): void {
    let text = "ab";
    while (text.length > 0) text += text;
  }
}

export class FaultyWeights {
  static split(): Weight {
    return new Weight(1_000_000_000);
  }

  static recurse(): Weight {
    return new Weight(2_000_000_000);
  }

  static hoard(): Weight {
    return new Weight(50_000_000_000);
  }
}

export class FaultyHooks {
  static onFinalize(number: BlockNumber): void {
    FaultyStorageEntries.Last().put(number);
    if (number % 2 == 0) FaultyStorageEntries.Last().put(FaultyStorageEntries.Share().get().value);
  }
}
