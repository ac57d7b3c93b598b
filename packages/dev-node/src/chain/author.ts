// Builds one block. It reads no clock and stores nothing.
import { Bytes, compactNumber, Tuple, u64, Vector } from "@polkadot-api/substrate-bindings";
import { Overlay, type CallOptions, type State } from "@subsembly/host";
import type { StorageChange, TrieVersion } from "@subsembly/host";
import { failureText, type LoggedFailure } from "@subsembly/host/internal";
import type { Block, NewBlock } from "../database/database.js";
import { DevNodeError } from "../errors.js";
import type { Executor } from "./executor.js";
import { decodeHeader, encodeHeader } from "./header.js";
import { utf8 } from "./keys.js";
import { refusalIn } from "./validity.js";

const APPLY = "BlockBuilder_apply_extrinsic";
const ONLY_INHERENTS = 1;
/** After this many transactions that do not fit, the block is taken to be full. */
const MISFITS_TRIED = 8;

const inherentData = Vector(Tuple(Bytes(8), Bytes()));
const extrinsicList = Vector(Bytes());

export interface Candidate {
  readonly data: Uint8Array;
}

export interface Candidates<Item extends Candidate> extends Iterator<Item> {
  /** Skips what depends on this one. */
  reportInvalid?(item: Item): void;
}

export interface Opening {
  readonly parent: Block;
  /** The parent's state, with any changes that are forced on it. */
  readonly state: State;
  readonly timestamp: number;
  readonly slot: number;
}

export interface BlockPlan<Item extends Candidate> extends Opening {
  readonly candidates: Candidates<Item>;
  /** Whether the code in `state` was put there from outside the runtime. */
  readonly hasForcedCode: boolean;
}

export interface AuthoredBlock<Item> extends NewBlock {
  /** The state that the block started from. */
  readonly base: State;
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

/** @param failures Gets each contained failure at once, so that it is known even if this throws. */
export function authorBlock<Item extends Candidate>(
  executor: Executor,
  plan: BlockPlan<Item>,
  failures: LoggedFailure[] = [],
): AuthoredBlock<Item> {
  const overlay = new Overlay(plan.state);
  const options = executor.collecting(failures);
  const [mode] = executor.call(overlay, "Core_initialize_block", openingHeader(plan), options);
  const inherents = applyInherents(executor, overlay, plan, options);
  const { included, ...outcome } =
    mode === ONLY_INHERENTS
      ? { included: [], results: [], refused: [], isFull: true }
      : applyTransactions(executor, overlay, plan.candidates, failures);
  const runtimeHeader = executor.call(overlay, "BlockBuilder_finalize_block", undefined, options);
  const header = decodeHeader(runtimeHeader);
  if (header.parentHash !== plan.parent.hash || header.number !== plan.parent.number + 1) {
    throw new DevNodeError("BlockBuilder_finalize_block gave the header of some other block.");
  }
  // Light clients look for this item before they look for new code.
  if (plan.hasForcedCode) header.digest.push({ tag: "runtimeUpdated", value: undefined });
  return {
    ...outcome,
    encodedHeader: encodeHeader(header),
    runtimeHeader,
    failures,
    extrinsics: [...inherents, ...included],
    base: plan.state,
    inherents: inherents.length,
    timestamp: plan.timestamp,
    state: overlay.toState(trieVersionOf(executor, plan.state)),
    changes: overlay.changes(),
    offchainChanges: overlay.offchainChanges(),
  };
}

/** What `apply_extrinsic` gives for an extrinsic that is the first in the planned block. */
export function tryExtrinsic(executor: Executor, plan: Opening, extrinsic: Uint8Array): Uint8Array {
  const overlay = new Overlay(plan.state);
  executor.call(overlay, "Core_initialize_block", openingHeader(plan));
  applyInherents(executor, overlay, plan);
  return executor.call(overlay, APPLY, extrinsic);
}

export function openingHeader({ parent, slot }: Opening): Uint8Array {
  return encodeHeader({
    parentHash: parent.hash,
    number: parent.number + 1,
    stateRoot: new Uint8Array(32),
    extrinsicsRoot: new Uint8Array(32),
    digest: [{ tag: "preRuntime", value: [utf8("aura"), u64.enc(BigInt(slot))] }],
  });
}

function applyInherents(
  executor: Executor,
  overlay: Overlay,
  { slot, timestamp }: Opening,
  options?: CallOptions,
): Uint8Array[] {
  const data = inherentData.enc([
    [utf8("auraslot"), u64.enc(BigInt(slot))],
    [utf8("timstap0"), u64.enc(BigInt(timestamp))],
  ]);
  overlay.startTransaction();
  const output = executor.call(overlay, "BlockBuilder_inherent_extrinsics", data, options);
  overlay.rollbackTransaction();
  // The count is checked first, as the SCALE library would allocate for any.
  if (output.length === 0 || compactNumber.dec(output) > output.length) {
    throw new DevNodeError("BlockBuilder_inherent_extrinsics gave no list of extrinsics.");
  }
  return extrinsicList.dec(output).map((body) => {
    const extrinsic = Bytes().enc(body);
    const refusal = refusalIn(executor.call(overlay, APPLY, extrinsic, options));
    if (refusal) throw new DevNodeError(`The runtime refused its own inherent: ${refusal.reason}`);
    return extrinsic;
  });
}

function applyTransactions<Item extends Candidate>(
  executor: Executor,
  overlay: Overlay,
  candidates: Candidates<Item>,
  failures: LoggedFailure[],
): Pick<AuthoredBlock<Item>, "results" | "refused" | "isFull"> & { included: Uint8Array[] } {
  const included: Uint8Array[] = [];
  const results: Uint8Array[] = [];
  const refused: [Item, string][] = [];
  let misfits = 0;
  let failuresInBlock = failures.length;
  const leaveOut = (item: Item, reason: string | undefined): void => {
    overlay.rollbackTransaction();
    candidates.reportInvalid?.(item);
    const causes = failures.splice(failuresInBlock).map(failureText);
    if (reason === undefined) misfits++;
    else refused.push([item, [reason, ...causes].join("\n  ")]);
  };
  executor.each<Item>(
    overlay,
    { next: () => (misfits < MISFITS_TRIED ? candidates.next() : { done: true, value: null }) },
    (item, call) => {
      overlay.startTransaction();
      const result = call(APPLY, item.data);
      const refusal = refusalIn(result);
      if (refusal) return leaveOut(item, refusal.isTooLarge ? undefined : refusal.reason);
      overlay.commitTransaction();
      included.push(item.data);
      results.push(result);
      failuresInBlock = failures.length;
    },
    (item, error) => leaveOut(item, error.message),
    executor.collecting(failures),
  );
  return { included, results, refused, isFull: misfits > 0 };
}
