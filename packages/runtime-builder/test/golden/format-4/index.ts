import { AccountId, BlockNumber, DispatchInfo, Weight } from "@subsembly/core-support";

/** @storage_version 2 */
export class Scores {
  /** @call_index 0 */
  static submit(_who: AccountId, _score: u32) {}

  /** Takes all scores away. @call_index 1 @unmetered */
  static reset(_who: AccountId) {}

  /** @call_index 2 */
  static withdraw(_who: AccountId) {}
}

export class ScoresWeights {
  static submit(score: u32) {
    return new Weight(10).times(score);
  }

  static reset() {
    return DispatchInfo.operational(new Weight(20));
  }

  static withdraw() {
    return new Weight(30);
  }

  static _sweep(count: u32) {
    return new Weight(40).times(count);
  }
}

export class ScoresFrameWeights {
  static submit() {
    return new Weight(100);
  }

  static reset() {
    return DispatchInfo.operational(new Weight(200));
  }

  static _sweep(count: u32) {
    return new Weight(400).times(count);
  }
}

export class ScoresHooks {
  /** @unmetered */
  static onInitialize(_number: BlockNumber) {
    return ScoresWeights._sweep(1);
  }

  static onFinalize(_number: BlockNumber) {}
}

export class ScoresMigrations {
  static toV1() {
    return Weight.zero();
  }

  /** @unmetered */
  static toV2() {
    return Weight.zero();
  }
}
