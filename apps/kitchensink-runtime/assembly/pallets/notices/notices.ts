import {
  AccountId,
  Balance,
  BlockNumber,
  BoundedBytes,
  Bytes,
  CountedStorageMap,
  dbWeight,
  DispatchResult,
  ensure,
  GenesisError,
  Hasher,
  Holds,
  RuntimeHoldReason,
  saturatingAdd,
  StorageValueWithDefault,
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
    return 1_000_000_000n;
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

export type Text = BoundedBytes<280>;

export interface Notice {
  author: AccountId;
  text: Text;
  deposit: Balance;
  expiresAt: BlockNumber;
}

export namespace NoticesStorageEntries {
  /** The id that the next notice gets. */
  export function NextId() {
    return new StorageValueWithDefault<u64>("Notices", "NextId", () => 0);
  }

  /** The notices that are up, by id. */
  export function Board() {
    return new CountedStorageMap<u64, Notice>("Notices", "Board", Hasher.Twox64Concat);
  }
}

const { NextId, Board } = NoticesStorageEntries;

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
  static post(who: AccountId, text: Text, duration: BlockNumber) {
    ensure(duration <= NoticesConfig.maxDuration(), NoticesErrors.TooLong());
    ensure(Board().count() < NoticesConfig.maxNotices(), NoticesErrors.BoardFull());

    const deposit = NoticesConfig.deposit();
    NoticesConfig.holds().hold(NoticesHoldReasons.Deposit(), who, deposit).orFail();
    const expiresAt = saturatingAdd<BlockNumber>(CurrentBlock.number(), duration);
    NoticesEvents.Posted(putUp({ author: who, text, deposit, expiresAt }), who);
  }
}

export class NoticesWeights {
  static post(text: Text) {
    return new Weight(99_900_000, 15_213)
      .plus(dbWeight(0, 4))
      .plus(new Weight(37_300).times(text.length));
  }
}

export class NoticesGenesis {
  /** Authors and texts of notices that stay up for good, with no deposit. */
  notices: [AccountId, string][] = [];

  check(): GenesisError | null {
    if (this.notices.length > NoticesConfig.maxNotices()) {
      return new GenesisError("notices", "more than MaxNotices");
    }
    const long = this.notices.findIndex(([, text]) => Bytes.fromText(text).length > 280);
    return long < 0 ? null : new GenesisError(`notices[${long}][1]`, "longer than 280 bytes");
  }

  build() {
    for (const [author, text] of this.notices) {
      putUp({ author, text: Bytes.fromText(text), deposit: 0n, expiresAt: u32.MAX_VALUE });
    }
  }
}

/** Returns the notice's id. */
function putUp(notice: Notice): u64 {
  const id = NextId().get();
  NextId().put(id + 1);
  Board().insert(id, notice);
  return id;
}
