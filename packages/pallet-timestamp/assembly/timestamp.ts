import {
  BlockNumber,
  Clock,
  Compact,
  ensureNone,
  invalidBlock,
  Moment,
  Origin,
  StorageValueWithDefault,
  TimestampListener,
  usesAll,
  Weight,
  wrappingAdd,
} from "@subsembly/core-support";
import { TimestampWeights } from "./weights";

export class TimestampConfig {
  /** The least time between two blocks, in milliseconds. Aura's slots are twice as long. */
  static minimumPeriod(): Moment {
    return 3000;
  }

  static listeners(): TimestampListener[] {
    return usesAll<TimestampListener>();
  }
}

export namespace TimestampStorageEntries {
  /** The time of the latest block, in milliseconds since the Unix epoch. */
  export function Now() {
    return new StorageValueWithDefault<Moment>("Timestamp", "Now", () => 0);
  }

  /** Whether this block has set its time yet. */
  export function DidUpdate() {
    return new StorageValueWithDefault<bool>("Timestamp", "DidUpdate", () => false);
  }
}

const { Now, DidUpdate } = TimestampStorageEntries;

export class Timestamp {
  /**
   * Sets the block's time. Its author must include this once, as an inherent.
   * @call_index 0
   * @unmetered
   */
  static set(origin: Origin, now: Compact<Moment>): void {
    // It is unmetered because a block is invalid if this call fails.
    ensureNone(origin).orFail();
    if (DidUpdate().exists()) invalidBlock("A block may set its time only once.");
    if (Now().get() !== 0 && now < Timestamp._earliestNext())
      invalidBlock("A block's time must be at least MinimumPeriod after its parent's.");

    Now().put(now);
    DidUpdate().put(true);
    for (const listener of TimestampConfig.listeners()) listener.onTimestampSet(now);
  }

  static _earliestNext(): Moment {
    return wrappingAdd<Moment>(Now().get(), TimestampConfig.minimumPeriod());
  }
}

export class TimestampHooks {
  /** Declares the weight of `onFinalize`. */
  static onInitialize(_number: BlockNumber): Weight {
    return TimestampWeights._onFinalize();
  }

  static onFinalize(_number: BlockNumber): void {
    if (!DidUpdate().get()) invalidBlock("Every block must set its time.");
    DidUpdate().remove();
  }

  static checkStorage(): void {
    assert(!DidUpdate().exists(), "The next block could not set its time.");
  }
}

export class TimestampClock implements Clock {
  now(): Moment {
    return Now().get();
  }

  minimumPeriod(): Moment {
    return TimestampConfig.minimumPeriod();
  }
}
