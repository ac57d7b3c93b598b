import {
  BlockNumber,
  Hasher,
  Pair,
  StorageMap,
  StorageValue,
  StorageValueWithDefault,
  WeakBoundedVec,
} from "@subsembly/core-support";
import { Authority, StoredPendingChange, StoredState } from "./types";

export namespace GrandpaStorageEntries {
  /** Whether voting is live or paused, or about to be. */
  export function State() {
    return new StorageValueWithDefault<StoredState>(
      "Grandpa",
      "State",
      () => new StoredState.Live(),
    );
  }

  /** The change of voters that has been announced and has not yet happened. */
  export function PendingChange() {
    return new StorageValue<StoredPendingChange>("Grandpa", "PendingChange");
  }

  /** The first block at which another change may be forced. */
  export function NextForced() {
    return new StorageValue<BlockNumber>("Grandpa", "NextForced");
  }

  /** After `note_stalled`: the delay and the last final block for the next, forced, change. */
  export function Stalled() {
    return new StorageValue<Pair<BlockNumber, BlockNumber>>("Grandpa", "Stalled");
  }

  /** How many times a session has changed the voters. */
  export function CurrentSetId() {
    return new StorageValueWithDefault<u64>("Grandpa", "CurrentSetId", () => 0);
  }

  /** The latest session in which each recent set of voters served. */
  export function SetIdSession() {
    return new StorageMap<u64, u32>("Grandpa", "SetIdSession", Hasher.Twox64Concat);
  }

  /** The voters, each with the weight of its vote. */
  export function Authorities() {
    return new StorageValueWithDefault<WeakBoundedVec<Authority>>(
      "Grandpa",
      "Authorities",
      () => [],
    );
  }
}
