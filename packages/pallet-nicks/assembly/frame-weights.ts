import { Weight } from "@subsembly/core-support";

/** FRAME's flat weights. They are round numbers, not measurements. */
export class NicksFrameWeights {
  static setName() {
    return new Weight(50_000_000);
  }

  static clearName() {
    return new Weight(70_000_000);
  }

  static killName() {
    return new Weight(70_000_000);
  }

  static forceName() {
    return new Weight(70_000_000);
  }
}
