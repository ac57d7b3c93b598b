import { Bytes, dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class NicksWeights {
  static setName(name: Bytes) {
    return new Weight(113_000_000, 4846)
      .plus(dbWeight(1, 1))
      .plus(new Weight(26_300).times(name.length));
  }

  static clearName() {
    return new Weight(125_000_000, 4846).plus(dbWeight(1, 1));
  }

  static killName() {
    return new Weight(172_000_000, 11_554).plus(dbWeight(3, 3));
  }

  static forceName(name: Bytes) {
    return new Weight(28_700_000, 4846)
      .plus(dbWeight(1, 1))
      .plus(new Weight(26_300).times(name.length));
  }
}
