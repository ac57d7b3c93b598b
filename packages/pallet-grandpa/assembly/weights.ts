import { dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class GrandpaWeights {
  static reportEquivocation() {
    return new Weight(257_500_000).plus(dbWeight(21, 10));
  }

  static reportEquivocationUnsigned() {
    return new Weight(257_500_000).plus(dbWeight(21, 10));
  }

  static noteStalled() {
    return new Weight(6_720_000, 2032).plus(dbWeight(0, 1));
  }
}
