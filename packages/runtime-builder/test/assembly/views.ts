// View functions that answer, write and fail.
import {
  Bytes,
  DispatchResult,
  ensure,
  instanceName,
  Option,
  StorageValueWithDefault,
  Weight,
} from "@subsembly/core-support";

export namespace BoardStorageEntries {
  export function Count(): StorageValueWithDefault<u32> {
    return new StorageValueWithDefault<u32>("Board", "Count", () => 0);
  }
}

export namespace BoardErrors {
  export declare function Closed(): DispatchResult;
}

/** @storage_version 1 */
export class Board {}

export class BoardMigrations {
  static toV1(): Weight {
    return Weight.zero();
  }
}

export class Range {
  constructor(
    readonly low: u8,
    readonly high: u8,
  ) {}
}

export class BoardViewFunctions {
  /** Adds two numbers. */
  static sumOf(left: u32, rightSide: u16): Option<u32> {
    return Option.some(BoardViewFunctions._add(left, rightSide));
  }

  /** @name whoami */
  static mountedAs(): string {
    return instanceName();
  }

  static rangeOf(isWide: bool): Range {
    return new Range(1, isWide ? 9 : BoardViewFunctions.narrow());
  }

  static bump(): u32 {
    const count = BoardStorageEntries.Count();
    count.put(count.get() + 1);
    return count.get();
  }

  static fail(way: u8): u32 {
    BoardStorageEntries.Count().put(99);
    assert(way != 0, "It was told to.");
    ensure(way != 1, BoardErrors.Closed());
    if (way == 2) return Bytes.repeat(0, 20_000_000).length;
    return BoardViewFunctions.fail(way) + 1;
  }

  /** @feature extra */
  static extra(): u8 {
    return 7;
  }

  static _add(left: u32, right: u32): u32 {
    return left + right;
  }

  protected static narrow(): u8 {
    return 2;
  }
}
