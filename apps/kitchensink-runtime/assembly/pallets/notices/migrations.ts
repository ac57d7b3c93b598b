import { AccountId, Balance, dbWeight, Hasher, StorageMap, Weight } from "@subsembly/core-support";
import { CurrentBlock } from "@subsembly/core-system";
import { NoticesConfig, NoticesStorageEntries, Text } from "./notices";

/** A notice as storage version 0 has it, from before notices expired. */
interface NoticeV0 {
  author: AccountId;
  text: Text;
  deposit: Balance;
}

export class NoticesMigrations {
  /** Gives each notice the longest life that a new one could have. */
  static toV1(): Weight {
    const expiresAt = CurrentBlock.number() + NoticesConfig.maxDuration();
    // The same keys, read as the old type. Outside NoticesStorageEntries, clients do not see it.
    const old = new StorageMap<u64, NoticeV0>("Notices", "Board", Hasher.Twox64Concat);
    let count: u64 = 0;
    for (const [id, notice] of old) {
      NoticesStorageEntries.Board().insert(id, { ...notice, expiresAt });
      count++;
    }
    return dbWeight(count + 1, count);
  }
}
