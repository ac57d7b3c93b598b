// Goes as far towards a limit as it is told to, after work whose cost the cache could change. Its
// calls are unmetered, so that only memory and depth can stop them.
import { Log } from "@subsembly/core-log";
import {
  AccountId,
  BlockNumber,
  Bytes,
  StorageDoubleMap,
  StorageMap,
  StorageValue,
  transactional,
  Weight,
} from "@subsembly/core-support";
import { Accounts, CurrentBlock } from "@subsembly/core-system";

export namespace LimitsStorageEntries {
  export function Blobs(): StorageMap<u32, Bytes> {
    return new StorageMap<u32, Bytes>("Limits", "Blobs");
  }

  export function Grid(): StorageDoubleMap<u32, u32, u64> {
    return new StorageDoubleMap<u32, u32, u64>("Limits", "Grid");
  }

  /** What the hook asks for. */
  export function Wanted(): StorageValue<u32> {
    return new StorageValue<u32>("Limits", "Wanted");
  }
}

function spend(bytes: u32): void {
  for (let key: u32 = 0; key < 40; key++) {
    LimitsStorageEntries.Blobs().get(key);
    LimitsStorageEntries.Blobs().insert(key, Bytes.repeat(1, 100 * key));
    LimitsStorageEntries.Grid().insert(key, key, 1);
    Accounts.info(AccountId.from(Bytes.repeat(<u8>key, 32)));
    CurrentBlock.weightLimits();
    Log.trace("runtime::limits", "One node logs this, and another does not.");
  }
  const cursor = LimitsStorageEntries.Grid().iterate();
  while (cursor.next()) assert(cursor.firstKey == cursor.secondKey);
  Bytes.repeat(0, bytes);
}

function directly(levels: u32): u32 {
  return levels == 0 ? 0 : directly(levels - 1) + 1;
}

function byCallback(levels: u32): void {
  const next: u32[] = levels == 0 ? [] : [levels - 1];
  next.forEach((it: u32): void => byCallback(it));
}

export class Limits {
  /** @call_index 0 @unmetered */
  static take(_who: AccountId, bytes: u32): void {
    spend(bytes);
  }

  /** @call_index 1 @unmetered */
  static recurse(_who: AccountId, usesCallback: bool, levels: u32): void {
    if (usesCallback) byCallback(levels);
    else assert(directly(levels) == levels);
  }

  /** @call_index 2 @unmetered */
  static want(_who: AccountId, bytes: u32): void {
    LimitsStorageEntries.Wanted().put(bytes);
  }

  /**
   * Fills the cache, and then writes, fails and reads on.
   * @call_index 3
   * @unmetered
   */
  static flood(_who: AccountId): void {
    const blobs = LimitsStorageEntries.Blobs();
    for (let key: u32 = 0; key < 1500; key++)
      blobs.insert(key, Bytes.repeat(<u8>(key % 200), 1000));
    const undone = transactional(() => {
      for (let key: u32 = 0; key < 1600; key += 2) LimitsStorageEntries.Blobs().remove(key);
      for (let key: u32 = 1; key < 1600; key += 2)
        LimitsStorageEntries.Blobs().insert(key, Bytes.empty());
      throw new Error("Undo it.");
    });
    assert(undone.failed);
    for (let key: u32 = 0; key < 1500; key++)
      assert(blobs.get(key).value == Bytes.repeat(<u8>(key % 200), 1000));
    assert(!blobs.has(1501));
  }
}

export class LimitsWeights {
  static take(): Weight {
    return new Weight(1000);
  }
  static recurse(): Weight {
    return new Weight(1000);
  }
  static want(): Weight {
    return new Weight(1000);
  }
  static flood(): Weight {
    return new Weight(1000);
  }
}

export class LimitsHooks {
  static onFinalize(_number: BlockNumber): void {
    const wanted = LimitsStorageEntries.Wanted().get();
    if (wanted.isSome) spend(wanted.value);
  }
}
