import { Bytes, dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class NicksWeights {
  static setName(name: Bytes) {
    return new Weight(63_000_000, 4846)
      .plus(dbWeight(0, 1))
      .plus(new Weight(18_900).times(name.length));
  }

  static clearName() {
    return new Weight(72_700_000, 4846).plus(dbWeight(0, 1));
  }

  static killName() {
    return new Weight(97_700_000, 11_554).plus(dbWeight(0, 3));
  }

  static forceName(name: Bytes) {
    return new Weight(17_500_000, 4846)
      .plus(dbWeight(0, 1))
      .plus(new Weight(18_900).times(name.length));
  }
}
