// A pallet whose sender chooses how much it writes, and whose weight allows three entries.
import { AccountId, BlockNumber, dbWeight, StorageMap, Weight } from "@subsembly/core-support";

export namespace SpenderStorageEntries {
  export function Marks() {
    return new StorageMap<u32, u32>("Spender", "Marks");
  }
}

const { Marks } = SpenderStorageEntries;

export class Spender {
  /** @call_index 0 */
  static mark(_who: AccountId, count: u32) {
    for (let key: u32 = 0; key < count; key++) Marks().insert(key, count);
  }
}

export class SpenderWeights {
  static mark() {
    return new Weight(200_000_000, 7).plus(dbWeight(0, 3));
  }
}

export class SpenderFrameWeights {
  static mark() {
    return new Weight(5);
  }
}

export class SpenderHooks {
  static onInitialize(_number: BlockNumber) {
    Marks().get(0);
    return dbWeight(1, 0);
  }

  static onFinalize(_number: BlockNumber) {
    Marks().remove(0);
  }
}
