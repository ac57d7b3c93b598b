// Nobody pays to take a notice down. An offchain worker finds those that are due, and sends a task
// for each. The chain trusts no worker: it asks the task's `isValid` itself.
import { Log } from "@subsembly/core-log";
import {
  BlockNumber,
  Bytes,
  codecOf,
  dbWeight,
  DispatchResult,
  instanceName,
  Offchain,
  Precision,
  RuntimeTask,
  Weight,
} from "@subsembly/core-support";
import { CurrentBlock, submitUnsigned, SystemCalls } from "@subsembly/core-system";
import { NoticesConfig, NoticesEvents, NoticesHoldReasons, NoticesStorageEntries } from "./notices";

const { Board, NextId } = NoticesStorageEntries;

/** For how many blocks the worker waits for its tasks before it sends any more. */
const PATIENCE: BlockNumber = 3;

/**
 * Takes down a notice whose time is up.
 * @task_index 0
 */
export class RemoveExpired extends RuntimeTask {
  constructor(readonly id: u64) {
    super();
  }

  isValid(): bool {
    const notice = Board().get(this.id);
    return notice.isSome && notice.value.expiresAt <= CurrentBlock.number();
  }

  weight(): Weight {
    return new Weight(40_000_000).plus(dbWeight(4, 4));
  }

  run(): DispatchResult {
    const notice = Board().get(this.id).value;
    Board().remove(this.id);
    // A task that fails stays due, and could be sent again for free. So this one never fails.
    const reason = NoticesHoldReasons.Deposit();
    const holds = NoticesConfig.holds();
    if (holds.release(reason, notice.author, notice.deposit, Precision.BestEffort).failed) {
      Log.warn("runtime::notices", `The deposit of notice ${this.id} could not be released.`);
    }
    NoticesEvents.Expired(this.id);
    return DispatchResult.ok();
  }
}

export class NoticesHooks {
  static checkStorage() {
    let count: u32 = 0;
    for (const [id] of Board()) {
      assert(id < NextId().get(), "A notice has an id that is still to come.");
      count++;
    }
    assert(count === Board().count(), "A notice does not decode, or was not counted.");
  }

  static offchainWorker(number: BlockNumber) {
    // All pallets share the node's local storage, so the key starts with this instance's name.
    const key = Bytes.fromText(`${instanceName()}::lastSent`);
    const stored = Offchain.getLocal(key).valueOr(Bytes.empty());
    const lastSent = codecOf<BlockNumber>().decode(stored);
    if (lastSent.isSome && lastSent.value <= number && number - lastSent.value < PATIENCE) return;

    for (const id of Board().keys()) {
      const task = new RemoveExpired(id);
      if (task.isValid() && submitUnsigned(SystemCalls.doTask(task))) {
        Offchain.setLocal(key, codecOf<BlockNumber>().encode(number));
      }
    }
  }
}
