// A strict pallet whose one call spends its whole weight on one kind of work.
import {
  AccountId,
  Bytes,
  dbWeight,
  DispatchResult,
  forEachInScope,
  remainingWeight,
  Weight,
} from "@subsembly/core-support";
import { askHost } from "./host";
import { Job, Order, Work } from "./job";
import { takeSteps } from "./steps";
import { CostliestStorageEntries, prepareStorage, runUnits, useStorage } from "./storage";

export { CostliestEvents, CostliestStorageEntries } from "./storage";

const { Rounds } = CostliestStorageEntries;

/** A batch of rounds grows until it weighs this much, which makes the loop around it negligible. */
const BATCH_TIME: u64 = 200_000_000;

function runBatch(job: Job, from: u32, rounds: u32): void {
  takeSteps(job, rounds);
  runUnits(job, rounds);
  useStorage(job, from, from + rounds);
  askHost(job, rounds);
}

/** Returns how many rounds it made. */
function runUntilSpent(job: Job): u32 {
  const reserve = dbWeight(1, 1).refTime + 4 * BATCH_TIME;
  const jobs = [job];
  let done: u32 = 0;
  let size: u32 = 1;
  let last: u64 = 0;
  let left = remainingWeight().refTime;
  while (left > reserve + 2 * last) {
    const from = done;
    const rounds = size;
    forEachInScope(jobs, (one: Job): void => runBatch(one, from, rounds));
    done += rounds;
    last = left - remainingWeight().refTime;
    left -= last;
    if (last < BATCH_TIME) size *= 2;
  }
  return done;
}

export class Costliest {
  /** @call_index 0 */
  static run(_who: AccountId, weight: u64, order: Order): DispatchResult {
    Rounds().put(0);
    const job = new Job(order, Bytes.repeat(7, order.size));
    const prepared = prepareStorage(job);
    Rounds().put(order.work === Work.Clear ? prepared : runUntilSpent(job));
    // What is left over would flatter the ratio.
    return DispatchResult.ok().withActualWeight(new Weight(weight - remainingWeight().refTime));
  }
}

export class CostliestWeights {
  static run(weight: u64): Weight {
    return new Weight(weight);
  }
}
