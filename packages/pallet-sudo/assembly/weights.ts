import { dbWeight, DispatchInfo, RuntimeCall, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class SudoWeights {
  static sudo(call: RuntimeCall) {
    const inner = call.info();
    return new DispatchInfo(
      new Weight(12_200_000, 2064).plus(inner.callWeight),
      inner.dispatchClass,
    );
  }

  static sudoUncheckedWeight(call: RuntimeCall, weight: Weight) {
    return new DispatchInfo(weight, call.info().dispatchClass);
  }

  static setKey() {
    return new Weight(20_300_000, 2064).plus(dbWeight(0, 1));
  }

  static sudoAs(call: RuntimeCall) {
    const inner = call.info();
    return new DispatchInfo(
      new Weight(19_100_000, 6644).plus(dbWeight(0, 1)).plus(inner.callWeight),
      inner.dispatchClass,
    );
  }

  static removeKey() {
    return new Weight(13_500_000, 2064).plus(dbWeight(0, 1));
  }
}
