import { dbWeight, DispatchInfo, Weight } from "@subsembly/core-support";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class TimestampFrameWeights {
  static set() {
    return DispatchInfo.mandatory(new Weight(3_816_000, 1493).plus(dbWeight(2, 1)));
  }

  static _onFinalize(): Weight {
    return new Weight(3_246_000);
  }
}
