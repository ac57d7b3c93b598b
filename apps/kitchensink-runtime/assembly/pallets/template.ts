// A small pallet to copy from: one stored number, two calls, an event and two errors.
import {
  AccountId,
  dbWeight,
  DispatchResult,
  ensure,
  StorageValue,
  Weight,
} from "@subsembly/core-support";

export namespace TemplateStorageEntries {
  /** The number that was stored last. */
  export function Something() {
    return new StorageValue<u32>("Template", "Something");
  }
}

const { Something } = TemplateStorageEntries;

export namespace TemplateEvents {
  /** An account stored a number. */
  export declare function SomethingStored(something: u32, who: AccountId): void;
}

export namespace TemplateErrors {
  /** No number has been stored yet. */
  export declare function NoneValue(): DispatchResult;
  /** The stored number cannot go any higher. */
  export declare function StorageOverflow(): DispatchResult;
}

export class Template {
  /**
   * Stores a number.
   * @call_index 0
   */
  static doSomething(who: AccountId, something: u32) {
    Something().put(something);
    TemplateEvents.SomethingStored(something, who);
  }

  /**
   * Adds one to the stored number, or fails if it cannot.
   * @call_index 1
   */
  static causeError(_who: AccountId) {
    const stored = Something().get().orFail(TemplateErrors.NoneValue());
    ensure(stored < u32.MAX_VALUE, TemplateErrors.StorageOverflow());
    Something().put(stored + 1);
  }
}

export class TemplateWeights {
  static doSomething() {
    return new Weight(12_500_000, 2032).plus(dbWeight(0, 1));
  }

  static causeError() {
    return new Weight(9_240_000, 2036).plus(dbWeight(0, 1));
  }
}
