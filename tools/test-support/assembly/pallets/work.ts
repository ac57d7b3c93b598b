// Calls: weights, classes, refunds, topics, errors, holds and freezes.
import {
  AccountId,
  Balance,
  dbWeight,
  DispatchClass,
  DispatchInfo,
  DispatchResult,
  Freezes,
  H256,
  Holds,
  Precision,
  RuntimeFreezeReason,
  RuntimeHoldReason,
  StorageValue,
  Topics,
  uses,
  Weight,
} from "@subsembly/core-support";

export class WorkConfig {
  /** Kept as it is. */
  static stepTime(): u64 {
    return 1_000_000_000;
  }

  /** Replaced by the runtime. */
  static maxSteps(): u32 {
    return 1;
  }

  static _hidden(): u32 {
    return 5;
  }

  static holds(): Holds {
    return uses<Holds>();
  }

  static freezes(): Freezes {
    return uses<Freezes>();
  }
}

export namespace WorkStorageEntries {
  export function Done(): StorageValue<u32> {
    return new StorageValue<u32>("Work", "Done");
  }
}

export namespace WorkEvents {
  export declare function Stepped(steps: u32): void;
  export declare function Announced(topics: Topics, text: string): void;
}

export namespace WorkErrors {
  export declare function Unused(): DispatchResult;
  /** There are more steps than `MaxSteps`. */
  export declare function TooManySteps(): DispatchResult;
}

export namespace WorkHoldReasons {
  export declare function Bond(): RuntimeHoldReason;
  export declare function Bail(): RuntimeHoldReason;
}

export namespace WorkFreezeReasons {
  export declare function Vote(): RuntimeFreezeReason;
}

export class Work {
  /** It writes before it checks, to show the rollback. */
  static step(_who: AccountId, _declared: u32, taken: u32): DispatchResult {
    WorkStorageEntries.Done().put(taken);
    WorkEvents.Stepped(taken);
    const result = taken > WorkConfig.maxSteps() ? WorkErrors.TooManySteps() : DispatchResult.ok();
    return result.withActualWeight(WorkWeights.step(taken));
  }

  /** @call_index 10 */
  static urgent(_who: AccountId): DispatchResult {
    return DispatchResult.ok();
  }

  static free(_who: AccountId): DispatchResult {
    return DispatchResult.ok();
  }

  static forgiven(_who: AccountId): DispatchResult {
    return DispatchResult.ok().withoutFee();
  }

  static announce(_who: AccountId, topics: H256[], text: string): DispatchResult {
    WorkEvents.Announced(topics, text);
    return DispatchResult.ok();
  }

  static commit(who: AccountId, amount: Balance): DispatchResult {
    const held = WorkConfig.holds().hold(WorkHoldReasons.Bail(), who, amount);
    return held.failed
      ? held
      : WorkConfig.freezes().setFreeze(WorkFreezeReasons.Vote(), who, amount);
  }

  static withdraw(who: AccountId): DispatchResult {
    const thawed = WorkConfig.freezes().thaw(WorkFreezeReasons.Vote(), who);
    if (thawed.failed) return thawed;
    const amount = WorkConfig.holds().balanceOnHold(WorkHoldReasons.Bail(), who);
    return DispatchResult.from(
      WorkConfig.holds().release(WorkHoldReasons.Bail(), who, amount, Precision.Exact),
    );
  }

  static _helper(): u32 {
    return WorkConfig._hidden();
  }
}

export class WorkWeights {
  static step(declared: u32): Weight {
    return new Weight(WorkConfig.stepTime(), 10).times(declared);
  }

  static urgent(): DispatchInfo {
    return DispatchInfo.operational(dbWeight(2, 3));
  }

  static free(): DispatchInfo {
    return new DispatchInfo(new Weight(1), DispatchClass.Normal, false);
  }

  static forgiven(): Weight {
    return new Weight(1);
  }

  static announce(): Weight {
    return new Weight(1);
  }

  static commit(): Weight {
    return new Weight(1);
  }

  static withdraw(): Weight {
    return new Weight(1);
  }
}
