import { dbWeight, DispatchInfo, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class TimestampWeights {
  static set() {
    return DispatchInfo.mandatory(new Weight(17_000_000, 4072).plus(dbWeight(2, 2)));
  }

  static _onFinalize(): Weight {
    return new Weight(5_420_000, 2033).plus(dbWeight(1, 1));
  }
}
