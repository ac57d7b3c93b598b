import { blake2_256 } from "@subsembly/core-crypto";
import {
  AccountId,
  Bytes,
  codecOf,
  DigestItem,
  DispatchResult,
  H256,
  Origin,
  Pair,
  RuntimeCall,
  RuntimeTask,
} from "@subsembly/core-support";
import {
  inheritBudget,
  isStrictTask,
  isTaskWaiting,
  RawStorage,
} from "@subsembly/core-support/internal";
import { SystemConfig } from "./config";
import { CurrentBlock } from "./current-block";
import { SystemErrors, SystemEvents } from "./events";
import { WellKnownKeys } from "./keys";
import { SystemStorageEntries } from "./storage";
import { authorize, checkAuthorized, checkVersion, install } from "./upgrades";

/** @path frame_system */
export class System {
  /**
   * Does nothing, and so leaves its bytes on record in a block.
   * @call_index 0
   */
  static remark(_origin: Origin, _remark: Bytes): DispatchResult {
    return DispatchResult.ok();
  }

  /**
   * Sets how many 64 KiB pages of heap the node gives the runtime. Root only.
   * @call_index 1
   */
  static setHeapPages(origin: Origin, pages: u64): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    RawStorage.set(WellKnownKeys.heapPages(), codecOf<u64>().encode(pages));
    CurrentBlock.depositLog(new DigestItem.RuntimeEnvironmentUpdated());
    return DispatchResult.ok();
  }

  /**
   * Replaces the runtime with one of the same spec name and a higher spec version. Root only.
   * @call_index 2
   * @unmetered
   */
  static setCode(origin: Origin, code: Bytes): DispatchResult {
    // It is unmetered because an upgrade must not fail for the size of its code.
    if (!origin.isRoot) return DispatchResult.badOrigin();
    const checked = checkVersion(code);
    return checked.failed ? checked : install(code);
  }

  /**
   * Replaces the runtime with any bytes at all. Wrong ones stop the chain. Root only.
   * @call_index 3
   * @unmetered
   */
  static setCodeWithoutChecks(origin: Origin, code: Bytes): DispatchResult {
    // It is unmetered because an upgrade must not fail for the size of its code.
    if (!origin.isRoot) return DispatchResult.badOrigin();
    return install(code);
  }

  /**
   * Writes raw values under raw keys. Root only.
   * @call_index 4
   * @unmetered
   */
  static setStorage(origin: Origin, items: Pair<Bytes, Bytes>[]): DispatchResult {
    // It is unmetered because Root repairs a chain with it, and FRAME weighs none of its bytes.
    if (!origin.isRoot) return DispatchResult.badOrigin();
    for (let i = 0; i < items.length; i++) RawStorage.set(items[i].first, items[i].second);
    return DispatchResult.ok();
  }

  /**
   * Removes raw keys. Root only.
   * @call_index 5
   * @unmetered
   */
  static killStorage(origin: Origin, keys: Bytes[]): DispatchResult {
    // It is unmetered because Root repairs a chain with it, and FRAME weighs none of its bytes.
    if (!origin.isRoot) return DispatchResult.badOrigin();
    for (let i = 0; i < keys.length; i++) RawStorage.remove(keys[i]);
    return DispatchResult.ok();
  }

  /**
   * Removes up to `subkeys` stored keys under `prefix`, and any that this block wrote. Root only.
   * @call_index 6
   * @unmetered
   */
  static killPrefix(origin: Origin, prefix: Bytes, subkeys: u32): DispatchResult {
    // It is unmetered because its weight leaves out the keys that this block wrote.
    if (!origin.isRoot) return DispatchResult.badOrigin();
    RawStorage.removePrefix(prefix, subkeys);
    return DispatchResult.ok();
  }

  /**
   * As `remark`, with an event that holds the sender and the remark's hash.
   * @call_index 7
   */
  static remarkWithEvent(who: AccountId, remark: Bytes): DispatchResult {
    SystemEvents.Remarked(who, blake2_256(remark));
    return DispatchResult.ok();
  }

  /**
   * Runs a task that is due. It needs no signature.
   * @call_index 8
   * @feature tasks
   */
  static doTask(_origin: Origin, task: RuntimeTask): DispatchResult {
    if (!isStrictTask(task)) inheritBudget();
    if (isTaskWaiting(task) || !task.isValid()) return SystemErrors.InvalidTask();
    SystemEvents.TaskStarted(task);
    // The failure undoes any event, so clients never see TaskFailed. It is the same in FRAME.
    if (task.run().failed) return SystemErrors.FailedTask();
    SystemEvents.TaskCompleted(task);
    return DispatchResult.ok();
  }

  /**
   * Lets anyone upload the code with this hash, if it passes the version check. Root only.
   * @call_index 9
   */
  static authorizeUpgrade(origin: Origin, codeHash: H256): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    return authorize(codeHash, true);
  }

  /**
   * Lets anyone upload the code with this hash, whatever its version. Root only.
   * @call_index 10
   */
  static authorizeUpgradeWithoutChecks(origin: Origin, codeHash: H256): DispatchResult {
    if (!origin.isRoot) return DispatchResult.badOrigin();
    return authorize(codeHash, false);
  }

  /**
   * Uploads the authorized code. It is free, and needs no signature.
   * @call_index 11
   * @unmetered
   */
  static applyAuthorizedUpgrade(_origin: Origin, code: Bytes): DispatchResult {
    // It is unmetered because an upgrade must not fail for the size of its code.
    const authorized = checkAuthorized(code);
    if (authorized.failed) return authorized;
    const authorization = SystemStorageEntries.AuthorizedUpgrade().get().value;
    SystemStorageEntries.AuthorizedUpgrade().remove();

    const checked = authorization.checkVersion ? checkVersion(code) : DispatchResult.ok();
    if (!checked.failed) {
      const installed = install(code);
      return installed.failed ? installed : installed.withoutFee();
    }
    // A failure would bring the authorization back, and the same code could be sent for ever.
    SystemEvents.RejectedInvalidAuthorizedUpgrade(authorization.codeHash, checked.error);
    return DispatchResult.ok().withoutFee();
  }
}

/** Runs a call if the runtime's filter allows it. A failure leaves no writes behind. */
export function dispatch(call: RuntimeCall, origin: Origin): DispatchResult {
  const allowed = checkFilter(call, origin);
  return allowed.failed ? allowed : call.dispatchBypassFilter(origin);
}

export function checkFilter(call: RuntimeCall, origin: Origin): DispatchResult {
  const isAllowed = origin.isRoot || SystemConfig.allowsCall(call);
  return isAllowed ? DispatchResult.ok() : SystemErrors.CallFiltered();
}
