import { dbWeight, Weight } from "@subsembly/core-support";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class GrandpaFrameWeights {
  static reportEquivocation() {
    return new Weight(257_500_000).plus(dbWeight(21, 10));
  }

  static reportEquivocationUnsigned() {
    return GrandpaFrameWeights.reportEquivocation();
  }

  static noteStalled() {
    return new Weight(3_000_000).plus(dbWeight(0, 1));
  }
}
