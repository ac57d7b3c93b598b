// Scale is mounted as Scale, Kitchen and Truck. Scores is an installed pallet of format 1.
import { Bytes, dbWeight, DispatchInfo, Weight } from "@subsembly/core-support";

export class SystemWeights {
  static remark(remark: Bytes) {
    return new Weight(2_000_000).plus(new Weight(500).times(remark.length));
  }

  /** The call stays operational. */
  static setHeapPages() {
    return new Weight(3_000_000).plus(dbWeight(0, 1));
  }

  static _storageWrite() {
    return 50_000_000;
  }
}

export class KitchenWeights {
  static put(grams: u32, label: u8) {
    return DispatchInfo.operational(KitchenWeights.each().times(grams).plus(new Weight(label)));
  }

  static tare(): Weight {
    return new Weight(2000);
  }

  static repair() {
    return new Weight(4000);
  }

  private static each(): Weight {
    return new Weight(1000);
  }
}

export class TruckWeights {
  static _swing(): u64 {
    return 7;
  }
}

export class ScoresWeights {
  static submit(score: u32) {
    return new Weight(score);
  }
}
