// Imports a test's block as another node would. An author runs each step on a fresh instance and an
// importer runs them all on one, so this finds a pallet that would fork a real chain.
import {
  concat,
  DraftBlock,
  executeBlock,
  formatOf,
  fromHex,
  methodOf,
  refusalIn,
  withLength,
} from "@subsembly/chain/internal";
import { Overlay, type State } from "@subsembly/host";
import type { Moment } from "./blocks.js";
import type { Invocation } from "./build.js";
import { ForkError, TrapError } from "./errors.js";
import { hex } from "./values.js";

/** One thing that was done in a block, as `TestKitStep` in the harness has it. */
export type Step =
  | { readonly Apply: { readonly extrinsic: Uint8Array } }
  | {
      readonly Dispatch: {
        readonly origin: Uint8Array;
        readonly call: Uint8Array;
        readonly failed: boolean;
      };
    }
  | { readonly Write: { readonly key: Uint8Array; readonly value: Uint8Array | null } };

/** What an author made of the steps. Only a block that has ended has a header. */
interface Authored {
  readonly state: State;
  readonly header?: Uint8Array;
}

/** How an importer parted from the author: the state that it reached, or its trap. */
type Parting = State | TrapError;

export const DISPATCH = "TestKitApi.dispatch";
const REPLAY = "TestKitApi.replay";
/** An unfinished block is replayed after each of this many calls, and then as their count doubles. */
const CALLS_ALWAYS_REPLAYED = 16;
/** The steps go into the runtime in one piece, which the host limits to twice this size. */
const MAX_REPLAYED_BYTES = 16 * 1024 * 1024;
const SUBJECT = "An importer";

/**
 * Most tests never end their block, so it is checked as it grows. The checks thin out, which keeps
 * their cost in proportion to the block's length.
 * @throws ForkError
 */
export function checkUnfinished(moment: Moment, invocation: Invocation): void {
  const calls = moment.steps.filter((step) => !("Write" in step)).length - moment.opening.inherents;
  if (calls <= CALLS_ALWAYS_REPLAYED || (calls & (calls - 1)) === 0)
    checkImport(moment, { state: moment.state }, invocation);
}

/** @throws ForkError */
export function checkImport(moment: Moment, authored: Authored, invocation: Invocation): void {
  if (sizeOf(moment.steps) > MAX_REPLAYED_BYTES) return;
  // The test has seen the runtime's logs once already.
  const importing = { signatureCache: invocation.signatureCache, subject: SUBJECT };
  if (!importBlock(moment, authored, importing)) return;

  // The kit commits each step, and a node only the whole block. A limited removal of a prefix can
  // tell the two apart with no fault of the pallet's, so the verdict comes from a node's own way.
  const byNode = authorAsNode(moment, "header" in authored, { ...invocation, onLog: () => {} });
  const parting = byNode && importBlock(moment, byNode, importing);
  if (!byNode || !parting) return;
  const number: number = moment.build.metadata.item("System.Number").get(moment.state, []);
  if (parting instanceof TrapError) throw new ForkError(number, parting);
  throw new ForkError(number, moment.build.changedItems(byNode.state, parting));
}

function importBlock(moment: Moment, authored: Authored, options: Invocation): Parting | undefined {
  const { build, opening, steps, extrinsics } = moment;
  const { header } = authored;
  if (!header || extrinsics.length < steps.length) return replay(moment, authored, options);
  const body = extrinsics.map((each) => withLength(fromHex(each)));
  const trap = trapIn(() => executeBlock(build.caller(opening.state, options), header, body));
  if (!trap) return undefined;
  // A refusal undoes the importer's writes, and a replay shows them. A test may also send an
  // inherent after a transaction, which an importer refuses although no pallet is at fault.
  const mayBeOutOfOrder = body
    .slice(opening.inherents + 1)
    .some((each) => formatOf(each) === "bare");
  return replay(moment, authored, options) ?? (mayBeOutOfOrder ? undefined : trap);
}

function replay(moment: Moment, authored: Authored, options: Invocation): Parting | undefined {
  const { build, opening, steps } = moment;
  const overlay = new Overlay(opening.state);
  const { metadata } = build;
  const [, ...rest] = methodOf(metadata, REPLAY).inputs;
  const args = concat(
    opening.header,
    metadata.encoder.fields(rest, [steps, "header" in authored], REPLAY),
  );
  const trap = trapIn(() => build.api(REPLAY, args, overlay, options));
  if (trap) return trap;
  const state = overlay.toState();
  return hex(state.root()) === hex(authored.state.root()) ? undefined : state;
}

/** Nothing, if a node could not have authored these steps at all. */
function authorAsNode(moment: Moment, ends: boolean, options: Invocation): Authored | undefined {
  const { build, opening, steps } = moment;
  const overlay = new Overlay(opening.state);
  const draft = new DraftBlock(overlay, build.caller(overlay, options));
  try {
    draft.open(opening.header);
    for (const step of steps) {
      if ("Write" in step) overlay.set(step.Write.key, step.Write.value ?? undefined);
      else if ("Dispatch" in step) {
        const input = concat(step.Dispatch.origin, step.Dispatch.call);
        const { outcome } = build.api(DISPATCH, input, overlay, options);
        if (Boolean(outcome.Err) !== step.Dispatch.failed) return undefined;
      } else if (refusalIn(draft.apply(withLength(step.Apply.extrinsic)))) return undefined;
    }
    const ending = ends && { header: draft.finish() };
    return { ...ending, state: overlay.toState() };
  } catch (error) {
    if (error instanceof TrapError) return undefined;
    throw error;
  }
}

function trapIn(run: () => void): TrapError | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof TrapError) return error;
    throw error;
  }
}

function sizeOf(steps: readonly Step[]): number {
  const parts = steps.flatMap((step) => Object.values(step).flatMap(Object.values));
  return parts.reduce(
    (sum: number, part: unknown) => sum + (part instanceof Uint8Array ? part.length : 0),
    0,
  );
}
