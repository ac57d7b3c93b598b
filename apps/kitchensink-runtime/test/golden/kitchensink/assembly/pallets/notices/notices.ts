import {
  AccountId,
  Balance,
  BlockNumber,
  Bound,
  BoundedBytes,
  Bytes,
  CountedStorageMap,
  dbWeight,
  DispatchResult,
  GenesisError,
  Hasher,
  Holds,
  Pair,
  RuntimeHoldReason,
  saturatingAdd,
  StorageValueWithDefault,
  u128,
  uses,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";

export class NoticesConfig {
  static holds(): Holds {
    return uses<Holds>();
  }

  /** What is held from an author while the notice is up. */
  static deposit(): Balance {
    return u128.from(1_000_000_000);
  }

  /** How many notices fit on the board. It bounds every loop over them. */
  static maxNotices(): u32 {
    return 100;
  }

  /** For how many blocks a notice may stay up. */
  static maxDuration(): BlockNumber {
    return 14_400;
  }
}

export class MaxText implements Bound {
  max(): u32 {
    return 280;
  }
}

export type Text = BoundedBytes<MaxText>;

export class Notice {
  constructor(
    readonly author: AccountId,
    readonly text: Text,
    readonly deposit: Balance,
    readonly expiresAt: BlockNumber,
  ) {}
}

export namespace NoticesStorageEntries {
  /** The id that the next notice gets. */
  export function NextId(): StorageValueWithDefault<u64> {
    return new StorageValueWithDefault<u64>("Notices", "NextId", () => 0);
  }

  /** The notices that are up, by id. */
  export function Board(): CountedStorageMap<u64, Notice> {
    return new CountedStorageMap<u64, Notice>("Notices", "Board", Hasher.Twox64Concat);
  }
}

export namespace NoticesEvents {
  /** A notice went up. */
  export declare function Posted(id: u64, author: AccountId): void;
  /** A notice came down, and its deposit went back. */
  export declare function Expired(id: u64): void;
}

export namespace NoticesErrors {
  /** The board has `MaxNotices` on it. */
  export declare function BoardFull(): DispatchResult;
  /** The duration is above `MaxDuration`. */
  export declare function TooLong(): DispatchResult;
}

export namespace NoticesHoldReasons {
  /** The author has a notice up. */
  export declare function Deposit(): RuntimeHoldReason;
}

/** @storage_version 1 */
export class Notices {
  /**
   * Puts up a notice for `duration` blocks, and holds a deposit until then.
   * @call_index 0
   */
  static post(who: AccountId, text: Text, duration: BlockNumber): DispatchResult {
    if (duration > NoticesConfig.maxDuration()) return NoticesErrors.TooLong();
    if (NoticesStorageEntries.Board().count() >= NoticesConfig.maxNotices()) {
      return NoticesErrors.BoardFull();
    }

    const deposit = NoticesConfig.deposit();
    const held = NoticesConfig.holds().hold(NoticesHoldReasons.Deposit(), who, deposit);
    if (held.failed) return held;
    const expiresAt = saturatingAdd<BlockNumber>(CurrentBlock.number(), duration);
    NoticesEvents.Posted(putUp(new Notice(who, text, deposit, expiresAt)), who);
    return DispatchResult.ok();
  }
}

export class NoticesWeights {
  static post(text: Text): Weight {
    return new Weight(10_000).times(text.length).plus(new Weight(40_000_000)).plus(dbWeight(4, 4));
  }
}

export class NoticesGenesis {
  /** Authors and texts of notices that stay up for good, with no deposit. */
  notices: Pair<AccountId, string>[] = [];

  check(): GenesisError | null {
    if (<u32>this.notices.length > NoticesConfig.maxNotices()) {
      return new GenesisError("notices", "more than MaxNotices");
    }
    const limit = new MaxText().max();
    for (let i = 0; i < this.notices.length; i++) {
      if (Bytes.fromText(this.notices[i].second).length <= limit) continue;
      return new GenesisError(`notices[${i}][1]`, `longer than ${limit} bytes`);
    }
    return null;
  }

  build(): void {
    for (let i = 0; i < this.notices.length; i++) {
      const text = Bytes.fromText(this.notices[i].second);
      putUp(new Notice(this.notices[i].first, text, u128.zero(), u32.MAX_VALUE));
    }
  }
}

/** Returns the notice's id. */
function putUp(notice: Notice): u64 {
  const id = NoticesStorageEntries.NextId().get();
  NoticesStorageEntries.NextId().put(id + 1);
  NoticesStorageEntries.Board().insert(id, notice);
  return id;
}
