import { dbWeight, DispatchInfo, RuntimeCall, Weight } from "@subsembly/core-support";
import { wrapping } from "./wrapping";

/** `subsembly benchmark` writes the figures. */
export class SudoWeights {
  static sudo(call: RuntimeCall) {
    return wrapping(call, new Weight(7_939_000, 1517).plus(dbWeight(1, 0)));
  }

  static sudoUncheckedWeight(call: RuntimeCall, weight: Weight) {
    return new DispatchInfo(weight, call.info().dispatchClass);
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
