// What clients can ask of the board by name, without knowing how it is stored.
import { AccountId, BlockNumber, Option, saturatingSub } from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { NoticesConfig, NoticesStorageEntries } from "./notices";

export class NoticesViewFunctions {
  /** How many more notices fit on the board. */
  static freePlaces(): u32 {
    return saturatingSub<u32>(NoticesConfig.maxNotices(), NoticesStorageEntries.Board().count());
  }

  /** For how many more blocks a notice stays up, if it is up. */
  static blocksLeft(id: u64): Option<BlockNumber> {
    const notice = NoticesStorageEntries.Board().get(id);
    if (notice.isNone) return Option.none<BlockNumber>();
    return Option.some(saturatingSub<BlockNumber>(notice.value.expiresAt, CurrentBlock.number()));
  }

  /** The ids of an author's notices, in no special order. */
  static noticesBy(author: AccountId): u64[] {
    const ids: u64[] = [];
    for (const [id, notice] of NoticesStorageEntries.Board()) {
      if (notice.author === author) ids.push(id);
    }
    return ids;
  }
}
