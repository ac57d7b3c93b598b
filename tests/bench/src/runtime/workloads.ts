// What the runtimes are timed on. Every transaction has a sender and a recipient of its own, so that
// no cache is flattered.
import { toHex, validationInput } from "@subsembly/chain/internal";
import { System } from "@subsembly/test-support/calls";
import { APPLIED, TemplateBlock, GENESIS_HASH } from "@subsembly/test-support/template-block";
import { join, type Bytes } from "@subsembly/test-support/scale";
import { Overlay, type State } from "@subsembly/host";
import { FUNDS, sender, stateWith, transfer } from "./accounts.js";

/** Calls the runtime under test. */
export type Caller = (api: string, input: Bytes, storage: State | Overlay) => Bytes;

export interface Workload {
  readonly name: string;
  /** What the figures are for, and how many of them a run holds. */
  readonly unit: string;
  readonly count: number;
  /** Returns bytes that tell the outcome, the state included. */
  run(call: Caller): () => Bytes;
}

export interface Authored {
  readonly parent: State;
  readonly block: Bytes;
  readonly transactions: readonly Bytes[];
}

/** As many as the weight limit lets in. */
export const FULL_BLOCK = 1974;

const NO_FUNDS = "0001" + "0700";

export function author(
  parent: State,
  count: number,
  callAt: (index: number) => Bytes,
  expected: string = APPLIED,
): Authored {
  const draft = new TemplateBlock(parent);
  for (let index = 0; index < count; index++) {
    const result = draft.apply(draft.sign(sender(index), callAt(index)));
    if (result !== expected) throw new Error(`Call ${index} gave ${result}, not ${expected}.`);
  }
  return { parent, block: draft.finish().block, transactions: draft.extrinsics.slice(1) };
}

export function importing(name: string, unit: string, authored: Authored, times = 1): Workload {
  return {
    name,
    unit,
    count: times * Math.max(authored.transactions.length, 1),
    run(call) {
      const overlays = Array.from({ length: times }, () => new Overlay(authored.parent));
      for (const overlay of overlays) call("Core_execute_block", authored.block, overlay);
      return () => join(...overlays.map((overlay) => overlay.toState().root()));
    },
  };
}

function authoring({ parent, transactions }: Authored): Workload {
  const opened = new TemplateBlock(parent).overlay.toState();
  return {
    name: "Authoring transfers",
    unit: "transfer",
    count: transactions.length,
    run(call) {
      const overlay = new Overlay(opened);
      const results = transactions.map((next) =>
        call("BlockBuilder_apply_extrinsic", next, overlay),
      );
      const header = call("BlockBuilder_finalize_block", new Uint8Array(), overlay);
      return () => join(...results, header);
    },
  };
}

function validating({ parent, transactions }: Authored): Workload {
  const at = { hash: toHex(GENESIS_HASH) };
  const inputs = transactions.map((next) => validationInput(next, "external", at));
  return {
    name: "Validating transfers",
    unit: "transfer",
    count: inputs.length,
    run(call) {
      const results = inputs.map((input) =>
        call("TaggedTransactionQueue_validate_transaction", input, parent),
      );
      return () => join(...results);
    },
  };
}

export function makeWorkloads(): Record<"import" | "author" | "validate", Workload> & {
  others: Workload[];
} {
  const COUNT = 1000;
  const state = stateWith(COUNT, COUNT);
  const transfers = author(state, COUNT, transfer);
  const creations = author(state, COUNT, (index) => transfer(COUNT + index));
  const failures = author(state, COUNT, (index) => transfer(index, 2n * FUNDS), NO_FUNDS);
  const remarks = author(state, 30, (index) => System.remark(new Uint8Array(100_000).fill(index)));
  return {
    import: importing("Importing transfers", "transfer", transfers),
    author: authoring(transfers),
    validate: validating(transfers),
    others: [
      importing("Importing transfers that create accounts", "transfer", creations),
      importing("Importing failing calls", "call", failures),
      importing("Importing remarks of 100 KB", "remark", remarks),
      importing("Importing empty blocks", "block", author(state, 0, transfer), 200),
    ],
  };
}
