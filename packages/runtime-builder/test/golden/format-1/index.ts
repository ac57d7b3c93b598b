import {
  AccountId,
  BlockNumber,
  DispatchResult,
  Hasher,
  StorageMap,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export namespace ScoresStorageEntries {
  /** The highest score so far. */
  export function Best(): StorageValue<u32> {
    return new StorageValue<u32>("Scores", "Best");
  }

  export function ScoreOf(): StorageMap<AccountId, u32> {
    return new StorageMap<AccountId, u32>("Scores", "ScoreOf", Hasher.Twox64Concat);
  }
}

export namespace ScoresEvents {
  export declare function Scored(who: AccountId, score: u32): void;
}

export namespace ScoresErrors {
  export declare function TooHigh(): DispatchResult;
}

export class ScoresConfig {
  static maxScore(): u32 {
    return 100;
  }
}

/** @storage_version 1 */
export class Scores {
  /**
   * Records the sender's score.
   * @call_index 3
   */
  static submit(who: AccountId, score: u32): DispatchResult {
    if (score > ScoresConfig.maxScore()) return ScoresErrors.TooHigh();
    ScoresStorageEntries.ScoreOf().insert(who, score);
    ScoresEvents.Scored(who, score);
    return DispatchResult.ok();
  }
}

export class ScoresWeights {
  static submit(score: u32): Weight {
    return new Weight(1_000_000 + score);
  }
}

export class ScoresHooks {
  static onFinalize(_number: BlockNumber): void {}
}

export class ScoresMigrations {
  static toV1(): Weight {
    return new Weight(0);
  }
}

export class ScoresGenesis {
  best: u32 = 0;

  build(): void {
    ScoresStorageEntries.Best().put(this.best);
  }
}

export class ScoresPresets {
  static development(): ScoresGenesis {
    return { best: 42 };
  }
}

/** @runtime_api 1 */
export class ScoresApi {
  static best(): u32 {
    return ScoresStorageEntries.Best().get().valueOr(0);
  }
}
