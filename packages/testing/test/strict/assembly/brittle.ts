// A strict pallet that fails wherever it is told to.
import {
  BlockNumber,
  DispatchResult,
  ensure,
  InherentData,
  InherentError,
  Option,
  Origin,
  RuntimeCall,
  StorageValue,
  transactional,
  Weight,
} from "@subsembly/core-support";

export enum Part {
  Start,
  End,
  Worker,
  Inherent,
  Creation,
  Handled,
  Check,
}

export namespace BrittleStorageEntries {
  export function Failing(): StorageValue<Part> {
    return new StorageValue<Part>("Brittle", "Failing");
  }

  export function Share(): StorageValue<u32> {
    return new StorageValue<u32>("Brittle", "Share");
  }
}

export namespace BrittleErrors {
  export declare function TooMany(): DispatchResult;
}

export namespace BrittleCalls {
  export declare function tick(): RuntimeCall;
}

export class Brittle {
  /** @call_index 0 */
  static split(_origin: Origin, ways: u32): DispatchResult {
    ensure(ways <= 100, BrittleErrors.TooMany());
    BrittleStorageEntries.Share().put(100 / ways);
    return DispatchResult.ok();
  }

  /** @call_index 1 */
  static tick(_origin: Origin): DispatchResult {
    failIn(Part.Inherent);
    return DispatchResult.ok();
  }
}

export class BrittleWeights {
  static split(ways: u32): Weight {
    assert(ways != 7, "Seven cannot be weighed.");
    return new Weight(1_000_000_000);
  }

  static tick(): Weight {
    return new Weight(1_000_000_000);
  }
}

export class BrittleInherents {
  static create(_data: InherentData): RuntimeCall | null {
    failIn(Part.Creation);
    return BrittleCalls.tick();
  }

  static tick(_data: InherentData): InherentError | null {
    return null;
  }
}

export class BrittleHooks {
  static onInitialize(_number: BlockNumber): Weight {
    failIn(Part.Start);
    const tried = transactional((): void => failIn(Part.Handled));
    if (tried.failed) BrittleStorageEntries.Share().put(0);
    return Weight.zero();
  }

  static onFinalize(_number: BlockNumber): void {
    failIn(Part.End);
  }

  static offchainWorker(_number: BlockNumber): void {
    failIn(Part.Worker);
  }

  static checkStorage(): void {
    failIn(Part.Check);
  }
}

export class BrittleGenesis {
  failsIn: Option<Part> = Option.none<Part>();

  build(): void {
    if (this.failsIn.isSome) BrittleStorageEntries.Failing().put(this.failsIn.value);
    BrittleStorageEntries.Share().put(1);
  }
}

function failIn(part: Part): void {
  const failing = BrittleStorageEntries.Failing().get();
  assert(failing.isNone || failing.value != part, "It was told to fail.");
}
