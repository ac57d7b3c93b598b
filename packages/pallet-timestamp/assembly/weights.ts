import { dbWeight, DispatchInfo, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class TimestampWeights {
  static set() {
    return DispatchInfo.mandatory(new Weight(17_500_000, 4072).plus(dbWeight(0, 2)));
  }

  static _onFinalize(): Weight {
    return new Weight(6_220_000, 2033).plus(dbWeight(0, 1));
  }
}
