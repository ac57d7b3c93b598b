// Builds a whole block from a queue of transactions, as a node does.
import { Overlay, type State, type StorageChange, type TrieVersion } from "@subsembly/host";
import { failureText, type LoggedFailure } from "@subsembly/host/internal";
import { BlockError } from "../errors.js";
import type { Executor } from "../executor.js";
import { refusalIn } from "../transactions/validity.js";
import type { Opening } from "./clock.js";
import { clockData, DraftBlock } from "./draft.js";
import { decodeHeader, encodeHeader, openingHeader, slotDigest } from "./header.js";

/** After this many transactions that do not fit, the block is taken to be full. */
const MISFITS_TRIED = 8;

export interface Candidate {
  readonly data: Uint8Array;
}

export interface Candidates<Item extends Candidate> extends Iterator<Item> {
  /** Skips what depends on this one. */
  reportInvalid?(item: Item): void;
}

export interface BlockPlan<Item extends Candidate> extends Opening {
  readonly candidates: Candidates<Item>;
  /** Whether the code in `state` was put there from outside the runtime. */
  readonly hasForcedCode?: boolean;
}

export interface AuthoredBlock<Item> {
  readonly encodedHeader: Uint8Array;
  readonly extrinsics: readonly Uint8Array[];
  readonly timestamp: number;
  readonly state: State;
  readonly offchainChanges: readonly StorageChange[];
  /** The state that the block started from. */
  readonly base: State;
  /** What the block wrote on it. */
  readonly overlay: Overlay;
  /** The header as the runtime gave it, without what the node adds for forced code. */
  readonly runtimeHeader: Uint8Array;
  /** What the runtime contained in this block, in order. */
  readonly failures: readonly LoggedFailure[];
  /** How many of the extrinsics are inherents. */
  readonly inherents: number;
  /** The output of `apply_extrinsic` for each transaction. */
  readonly results: readonly Uint8Array[];
  readonly changes: readonly StorageChange[];
  readonly refused: readonly (readonly [item: Item, reason: string])[];
  /** Whether a transaction was left for a later block. */
  readonly isFull: boolean;
}

export function trieVersionOf(executor: Executor, state: State): TrieVersion {
  return executor.version(state).systemVersion === 0 ? 0 : 1;
}

/**
 * Opens the planned block, and applies its inherents.
 * @param failures Gets each contained failure at once, so that it is known even if this throws.
 */
export function startBlock(
  executor: Executor,
  { parent, state, slot, timestamp }: Opening,
  failures?: LoggedFailure[],
): { draft: DraftBlock; takesTransactions: boolean } {
  const overlay = new Overlay(state);
  const call = executor.caller(overlay, failures && executor.collecting(failures));
  const draft = new DraftBlock(overlay, call);
  const takesTransactions = draft.open(openingHeader(parent, [slotDigest(slot)]));
  for (const inherent of draft.inherents(clockData(timestamp, slot))) {
    const refusal = refusalIn(draft.apply(inherent));
    if (refusal) throw new BlockError(`The runtime refused its own inherent: ${refusal.reason}`);
  }
  return { draft, takesTransactions };
}

/** @param failures As for `startBlock`. */
export function authorBlock<Item extends Candidate>(
  executor: Executor,
  plan: BlockPlan<Item>,
  failures: LoggedFailure[] = [],
): AuthoredBlock<Item> {
  const { draft, takesTransactions } = startBlock(executor, plan, failures);
  const inherents = draft.extrinsics.length;
  const outcome = takesTransactions
    ? applyTransactions(executor, draft, plan.candidates, failures)
    : { results: [], refused: [], isFull: true };
  const runtimeHeader = draft.finish();
  const header = decodeHeader(runtimeHeader);
  if (header.parentHash !== plan.parent.hash || header.number !== plan.parent.number + 1) {
    throw new BlockError("BlockBuilder_finalize_block gave the header of some other block.");
  }
  // Light clients look for this item before they look for new code.
  if (plan.hasForcedCode) header.digest.push({ tag: "runtimeUpdated", value: undefined });
  const { overlay, extrinsics } = draft;
  return {
    ...outcome,
    encodedHeader: encodeHeader(header),
    runtimeHeader,
    failures,
    extrinsics,
    base: plan.state,
    overlay,
    inherents,
    timestamp: plan.timestamp,
    state: overlay.toState(trieVersionOf(executor, plan.state)),
    changes: overlay.changes(),
    offchainChanges: overlay.offchainChanges(),
  };
}

/** What `apply_extrinsic` gives for an extrinsic that is the first in the planned block. */
export function tryExtrinsic(executor: Executor, plan: Opening, extrinsic: Uint8Array): Uint8Array {
  return startBlock(executor, plan).draft.apply(extrinsic);
}

function applyTransactions<Item extends Candidate>(
  executor: Executor,
  draft: DraftBlock,
  candidates: Candidates<Item>,
  failures: LoggedFailure[],
): Pick<AuthoredBlock<Item>, "results" | "refused" | "isFull"> {
  const results: Uint8Array[] = [];
  const refused: [Item, string][] = [];
  let misfits = 0;
  let failuresInBlock = failures.length;
  const leaveOut = (item: Item, reason: string | undefined): void => {
    draft.abandonStep();
    candidates.reportInvalid?.(item);
    const causes = failures.splice(failuresInBlock).map(failureText);
    if (reason === undefined) misfits++;
    else refused.push([item, [reason, ...causes].join("\n  ")]);
  };
  executor.each<Item>(
    { next: () => (misfits < MISFITS_TRIED ? candidates.next() : { done: true, value: null }) },
    (item) => {
      const result = draft.apply(item.data);
      const refusal = refusalIn(result);
      if (refusal) return leaveOut(item, refusal.isTooLarge ? undefined : refusal.reason);
      results.push(result);
      failuresInBlock = failures.length;
    },
    (item, error) => leaveOut(item, error.message),
  );
  return { results, refused, isFull: misfits > 0 };
}
