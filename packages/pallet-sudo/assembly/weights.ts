import { dbWeight, DispatchInfo, RuntimeCall, Weight } from "@subsembly/core-support";

/** `subsembly benchmark` writes the figures. */
export class SudoWeights {
  static sudo(call: RuntimeCall) {
    const inner = call.info();
    return new DispatchInfo(
      new Weight(25_900_000, 2064).plus(dbWeight(1, 0)).plus(inner.callWeight),
      inner.dispatchClass,
    );
  }

  static sudoUncheckedWeight(call: RuntimeCall, weight: Weight) {
    return new DispatchInfo(weight, call.info().dispatchClass);
  }

  static setKey() {
    return new Weight(30_600_000, 2064).plus(dbWeight(1, 1));
  }

  static sudoAs(call: RuntimeCall) {
    const inner = call.info();
    return new DispatchInfo(
      new Weight(29_100_000, 6644).plus(dbWeight(2, 1)).plus(inner.callWeight),
      inner.dispatchClass,
    );
  }

  static removeKey() {
    return new Weight(23_500_000, 2064).plus(dbWeight(1, 1));
  }
}
