// Keeps a failure in the code around a call, such as its weight function or an extension, from
// reaching the node.
import {
  accept,
  Checked,
  InvalidTransaction,
  PostDispatchInfo,
  refuse,
  RuntimeCall,
  Transaction,
  Unit,
  Weight,
} from "@subsembly/core-support";
import {
  actFor,
  allowance,
  attempt,
  Fault,
  lastFault,
  logFailure,
  settle,
} from "@subsembly/core-support/internal";
import { Owner, tryHook } from "./hooks";

/** A failure makes the transaction invalid. `action` says whose code it runs, through `actFor`. */
export function judge<A, T>(
  call: RuntimeCall,
  action: (input: A) => Checked<T>,
  input: A,
  length: u32,
): Checked<T> {
  const result = attempt<A, Checked<T>>(action, input, call.isStrict(), allowance(length));
  if (lastFault() == Fault.None) return result;
  reportFailure(call.palletName, call.callName);
  return refuse<T>(new InvalidTransaction.Call());
}

/**
 * Runs an extension's step for an extrinsic with no signature. No block can be made without its
 * inherents, so for those a strict extension's failure counts as a hook's, and the step is skipped.
 */
export function runBareStep(
  owner: Owner,
  name: string,
  step: (transaction: Transaction, cost: PostDispatchInfo | null) => Checked<Unit>,
  transaction: Transaction,
  cost: PostDispatchInfo | null,
): Checked<Unit> {
  if (!owner.isStrict || !transaction.call.isInherent()) {
    actFor(owner.isStrict);
    return step(transaction, cost);
  }
  actFor(false);
  const bare = new BareStep(step, transaction, cost);
  tryHook<BareStep>(owner, name, BareStep.run, bare);
  return bare.outcome;
}

/** Logs and forgets the failure that the last attempt caught. */
export function reportFailure(pallet: string, unit: string): void {
  logFailure(pallet, unit);
  settle();
}

class BareStep {
  outcome: Checked<Unit> = accept(new Unit());

  constructor(
    readonly step: (transaction: Transaction, cost: PostDispatchInfo | null) => Checked<Unit>,
    readonly transaction: Transaction,
    readonly cost: PostDispatchInfo | null,
  ) {}

  static run(bare: BareStep): Weight {
    bare.outcome = bare.step(bare.transaction, bare.cost);
    return Weight.zero();
  }
}
