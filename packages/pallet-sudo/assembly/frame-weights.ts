import { dbWeight, RuntimeCall, Weight } from "@subsembly/core-support";
import { wrapping } from "./wrapping";

/** FRAME's figures, for a runtime whose config says `weights: "frame"`. */
export class SudoFrameWeights {
  static sudo(call: RuntimeCall) {
    return wrapping(call, new Weight(7_939_000, 1517).plus(dbWeight(1, 0)));
  }

  static setKey() {
    return new Weight(7_237_000, 1517).plus(dbWeight(1, 1));
  }

  static sudoAs(call: RuntimeCall) {
    return wrapping(call, new Weight(7_870_000, 1517).plus(dbWeight(1, 0)));
  }

  static removeKey() {
    return new Weight(6_417_000, 1517).plus(dbWeight(1, 1));
  }
}
