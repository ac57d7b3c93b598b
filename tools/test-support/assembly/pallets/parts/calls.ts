import {
  accept,
  AccountId,
  Bytes,
  codecOf,
  DispatchInfo,
  DispatchResult,
  InherentData,
  InherentError,
  instanceName,
  InvalidTransaction,
  Option,
  Origin,
  refuse,
  RuntimeCall,
  RuntimeHoldReason,
  RuntimeTask,
  StorageValueWithDefault,
  StorageVersion,
  TransactionSource,
  TransactionValidity,
  ValidTransaction,
  Weight,
} from "@subsembly/core-support";
import { trace } from "../../trace";

const IDENTIFIER = "partsval";

export class PartsConfig {
  static limit(): u32 {
    return 100;
  }
}

export namespace PartsStorageEntries {
  export function Value(): StorageValueWithDefault<u32> {
    return new StorageValueWithDefault<u32>("Parts", "Value", () => 0);
  }
}

export namespace PartsEvents {
  export declare function Changed(value: u32): void;
}

export namespace PartsErrors {
  export declare function OverLimit(): DispatchResult;
}

export namespace PartsHoldReasons {
  export declare function Stake(): RuntimeHoldReason;
}

export namespace PartsCalls {
  export declare function report(value: u32): RuntimeCall;
  export declare function observe(value: u32): RuntimeCall;
}

export class Council extends Origin {
  constructor(readonly votes: u32) {
    super();
  }
}

/** @storage_version 2 */
export class Parts {
  static set(_who: AccountId, value: u32): DispatchResult {
    return change(value);
  }

  static report(origin: Origin, value: u32): DispatchResult {
    return origin.isNone ? change(value) : DispatchResult.badOrigin();
  }

  static observe(origin: Origin, value: u32): DispatchResult {
    return origin.isNone ? change(value) : DispatchResult.badOrigin();
  }

  static decree(origin: Council): DispatchResult {
    return change(origin.votes);
  }
}

export class PartsWeights {
  static set(): Weight {
    return new Weight(1000);
  }

  static report(): Weight {
    return new Weight(1000);
  }

  static observe(): DispatchInfo {
    return DispatchInfo.mandatory(new Weight(1000));
  }

  static decree(): Weight {
    return new Weight(1000);
  }
}

export class PartsUnsigned {
  static report(source: TransactionSource, value: u32): TransactionValidity {
    if (value <= PartsStorageEntries.Value().get())
      return refuse<ValidTransaction>(new InvalidTransaction.Stale());
    const validity = new ValidTransaction();
    validity.priority = value;
    validity.provides.push(Bytes.fromText(instanceName()));
    validity.longevity = 5;
    validity.propagate = source == TransactionSource.External;
    return accept(validity);
  }
}

export class PartsInherents {
  static create(data: InherentData): RuntimeCall | null {
    const observed = observedIn(data);
    return observed.isSome ? PartsCalls.observe(observed.value) : null;
  }

  static observe(data: InherentData, value: u32): InherentError | null {
    const observed = observedIn(data);
    if (observed.isSome && observed.value == value) return null;
    return new InherentError(IDENTIFIER, codecOf<u32>().encode(value), observed.isSome);
  }
}

/** @task_index 4 */
export class Lower extends RuntimeTask {
  constructor(readonly by: u32) {
    super();
  }

  isValid(): bool {
    return PartsStorageEntries.Value().get() > 0;
  }

  weight(): Weight {
    return new Weight(1_000_000).times(this.by);
  }

  /** Going below zero wraps round, and so fails. */
  run(): DispatchResult {
    return change(PartsStorageEntries.Value().get() - this.by);
  }
}

export class PartsGenesis {
  value: u32 = 1;

  build(): void {
    trace(instanceName() + ".genesis");
    PartsStorageEntries.Value().put(this.value);
  }
}

/** @runtime_api 2 */
export class PartsApi {
  static describe(prefix: string): string {
    const version = StorageVersion.get(instanceName());
    return `${prefix}${instanceName()} v${version} = ${PartsStorageEntries.Value().get()}`;
  }
}

function change(value: u32): DispatchResult {
  PartsStorageEntries.Value().put(value);
  PartsEvents.Changed(value);
  return value > PartsConfig.limit() ? PartsErrors.OverLimit() : DispatchResult.ok();
}

function observedIn(data: InherentData): Option<u32> {
  return codecOf<u32>().decode(data.get(IDENTIFIER).valueOr(Bytes.empty()));
}
