import { Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class NicksWeights {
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
