// A pallet with two sets of weights, and an API that tells which weights are in force.
import {
  AccountId,
  DispatchClass,
  DispatchInfo,
  RuntimeCall,
  Weight,
} from "@subsembly/core-support";

export class Scale {
  /** @call_index 0 */
  static put(_who: AccountId, _label: u8, _grams: u32) {}

  /** @call_index 1 */
  static tare(_who: AccountId) {}

  /** @call_index 2 */
  static read(_who: AccountId) {}

  /**
   * @call_index 3
   * @unmetered
   */
  static repair(_who: AccountId) {}
}

export class ScaleWeights {
  static put(grams: u32) {
    return new Weight(10).times(grams);
  }

  static tare() {
    return new DispatchInfo(new Weight(20), DispatchClass.Operational, false);
  }

  static read() {
    return ScaleWeights._settle(3);
  }

  static repair() {
    return new Weight(40);
  }

  static _settle(swings: u32) {
    return new Weight(ScaleWeights._swing()).times(swings);
  }

  static _swing(): u64 {
    return 10;
  }
}

export class ScaleFrameWeights {
  static put() {
    return new Weight(ScaleFrameWeights._swing());
  }

  static tare() {
    return new DispatchInfo(new Weight(200), DispatchClass.Operational, false);
  }

  static _swing(): u64 {
    return 100;
  }
}

/** @runtime_api 1 */
export class ScaleApi {
  static weigh(call: RuntimeCall): string {
    const { callWeight, dispatchClass, paysFee } = call.info();
    const kind = dispatchClass === DispatchClass.Operational ? "operational" : "normal";
    return `${callWeight.refTime} ${kind} ${paysFee ? "paid" : "free"}`;
  }
}
