import { Bytes, dbWeight, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class NicksWeights {
  static setName(name: Bytes) {
    return new Weight(68_900_000, 4846)
      .plus(dbWeight(0, 1))
      .plus(new Weight(37_300).times(name.length));
  }

  static clearName() {
    return new Weight(79_500_000, 4846).plus(dbWeight(0, 1));
  }

  static killName() {
    return new Weight(108_000_000, 11_554).plus(dbWeight(0, 3));
  }

  static forceName(name: Bytes) {
    return new Weight(19_000_000, 4846)
      .plus(dbWeight(0, 1))
      .plus(new Weight(37_300).times(name.length));
  }
}
