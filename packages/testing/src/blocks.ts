// Starts and ends blocks as an author does.
import { u64 } from "@polkadot-api/substrate-bindings";
import {
  clockData,
  CODE,
  DraftBlock,
  encodePrimitive,
  fromHex,
  genesisHeader,
  hashOf,
  resultOf,
  toBytes,
  variantName,
  withLength,
  withoutLength,
  type Caller,
  type InherentData,
} from "@subsembly/chain/internal";
import { Overlay, type State } from "@subsembly/host";
import type { LoggedFailure } from "@subsembly/host/internal";
import { buildOf, type Build, type Invocation } from "./build.js";
import { CallError, show, type Failure } from "./errors.js";
import { causeOf, failedHooksBetween, listening, withFailures } from "./failures.js";
import { buildGenesis } from "./genesis.js";
import { checkImport, type Step } from "./importer.js";
import type { ChainOptions, FailureOptions } from "./options.js";
import { checkStorage } from "./storage-checks.js";
import { readTransaction } from "./transactions.js";
import type { RuntimeTypes } from "./types/runtimes.js";
import { hex, type Value } from "./values.js";
import { weighing, weightsOfHooks, withHidden, type UsedWeight } from "./weights.js";

export interface BlockOptions extends FailureOptions {
  /** The node's clock, in milliseconds. By default, the start of the block's slot. */
  readonly time?: bigint | number;
  /** The slot in Aura's digest, or `null` for no digest. By default, the one after the last. */
  readonly slot?: bigint | number | null;
  /** More pre-runtime digests, by 4-letter engine. */
  readonly digests?: Readonly<Record<string, string | Uint8Array>>;
  /** More encoded inherent data, by 8-letter identifier. */
  readonly inherentData?: Readonly<Record<string, string | Uint8Array>>;
  /** `false` leaves the inherents out, so that the test can send its own. */
  readonly inherents?: boolean;
}

export const BLOCK_OPTIONS = [
  "time",
  "slot",
  "digests",
  "inherentData",
  "inherents",
  "allowFailures",
] as const satisfies (keyof BlockOptions)[];

/** A block that has ended. */
export interface Block<R extends RuntimeTypes = RuntimeTypes> {
  readonly hash: string;
  readonly header: R["header"];
  /** Each in hex, without its length. */
  readonly extrinsics: readonly string[];
  readonly events: readonly R["event"][];
  /** The hooks, migrations and inherents that failed in it, where the test allowed that. */
  readonly failures: readonly Failure[];
  /** What each hook used, by a name such as `Aura.onInitialize`. It is not enumerable. */
  readonly hookWeights: Readonly<Record<string, UsedWeight>>;
}

/** How the block in progress began. */
interface Opening {
  /** The parent's state. */
  readonly state: State;
  readonly header: Uint8Array;
  /** How many of the block's first steps are the inherents that the kit put there. */
  readonly inherents: number;
  /** How many of the chain's failures are from before this block. */
  readonly pastFailures: number;
}

/** A chain at one moment, inside a block. It never changes, so holding one is a snapshot. */
export interface Moment {
  readonly build: Build;
  readonly state: State;
  readonly time: bigint;
  readonly extrinsics: readonly string[];
  /** The node's offchain storage, by key in hex. */
  readonly offchain: ReadonlyMap<string, Uint8Array>;
  readonly opening: Opening;
  /** All that was done since the opening, for an importer to do again. */
  readonly steps: readonly Step[];
  /** Those that the test allowed, since genesis. */
  readonly failures: readonly Failure[];
  /** Of the block in progress. */
  readonly hookWeights: Block["hookWeights"];
  /** Whether the test has ever written storage behind the pallets' backs. */
  readonly isPlanted: boolean;
}

/** What a block takes over from the one before it. */
type Parent = Omit<Moment, "opening" | "steps" | "extrinsics" | "hookWeights">;

/** `error` is `null` on success. */
export interface Verdict {
  readonly error: Value;
  readonly failure?: Failure;
}

const INITIALIZE = "Core.initializeBlock";
const DEFAULT_BLOCK_TIME = 6000n;
const ZERO_HASH = hex(new Uint8Array(32));

/** Builds genesis, and starts block 1. */
export function firstBlock(build: Build, options: ChainOptions, invocation: Invocation): Moment {
  const state = buildGenesis(build, options);
  const genesis = { build, state, time: 0n, offchain: new Map(), failures: [], isPlanted: false };
  const { inherentData, allowFailures } = options;
  return startBlock(
    genesis,
    hashOf(genesisHeader(state)),
    { inherentData },
    { ...invocation, allowFailures },
  );
}

/**
 * Takes one of an author's steps, and keeps its writes.
 * @param opens Whether it is the block's first.
 */
export function step<T>(
  moment: Moment,
  invocation: Invocation,
  act: (draft: DraftBlock, call: Caller) => T,
  opens = false,
): [Moment, T, LoggedFailure[]] {
  const overlay = new Overlay(moment.state);
  const [weighed, weights] = weighing(invocation);
  const [options, logged] = listening(weighed);
  const call = moment.build.caller(overlay, options);
  const result = act(new DraftBlock(overlay, call), call);
  const offchain = new Map(moment.offchain);
  for (const [key, value] of overlay.offchainChanges()) {
    if (value) offchain.set(hex(key), value);
    else offchain.delete(hex(key));
  }
  const state = overlay.toState();
  const before = opens ? undefined : moment.state;
  const failures = failedHooksBetween(moment.build, before, state, logged);
  const hookWeights = { ...moment.hookWeights, ...weightsOfHooks(weights) };
  const next = { ...moment, state, offchain, hookWeights };
  return [withFailures(next, failures, invocation), result, logged];
}

export function withStep(moment: Moment, taken: Step): Moment {
  return { ...moment, steps: [...moment.steps, taken] };
}

export function verdictOf(build: Build, error: Value, logged: readonly LoggedFailure[]): Verdict {
  const failure = causeOf(build, error, logged);
  return { error: error ?? null, ...(failure && { failure }) };
}

/** A refused extrinsic leaves the chain as it was. */
export function applyExtrinsic(
  moment: Moment,
  extrinsic: string,
  options: Invocation,
): [Moment, Verdict] {
  const encoded = withLength(toBytes(extrinsic, undefined, "The extrinsic"));
  const [next, output, logged] = step(moment, options, (draft) => draft.apply(encoded));
  const result = resultOf(moment.build.metadata, "BlockBuilder.applyExtrinsic", output);
  const verdict = verdictOf(moment.build, result.Err ?? result.Ok.Err, logged);
  if (result.Err) return [moment, verdict];
  const applied = withStep(next, { Apply: { extrinsic: fromHex(extrinsic) } });
  return [{ ...applied, extrinsics: [...moment.extrinsics, extrinsic] }, verdict];
}

export function startBlock(
  parent: Parent,
  parentHash: string,
  options: BlockOptions,
  invocation: Invocation,
): Moment {
  const code = parent.state.get(CODE) ?? new Uint8Array();
  const build = Buffer.compare(code, parent.build.code) === 0 ? parent.build : buildOf(code);
  const number = build.metadata.item("System.Number").get(parent.state, []) + 1;
  const hasAura = build.hasApi("AuraApi.slotDuration");
  const period: bigint =
    (hasAura ? build.api("AuraApi.slotDuration", [], parent.state) : blockTimeOf(build)) || 1n;
  const given = (name: "time" | "slot"): bigint | undefined =>
    options[name] == null
      ? undefined
      : u64.dec(encodePrimitive("u64", options[name], `nextBlock.${name}`));
  const time = given("time") ?? (given("slot") ?? parent.time / period + 1n) * period;
  const slot = given("slot") ?? time / period;

  const digests = {
    ...(hasAura && options.slot !== null && { aura: u64.enc(slot) }),
    ...options.digests,
  };
  const logs = Object.entries(digests).map((digest) => ({ PreRuntime: digest }));
  const header = build.firstArgument(INITIALIZE, headerOn(parentHash, number, logs), "The header");
  const opening = {
    state: parent.state,
    header,
    inherents: 0,
    pastFailures: parent.failures.length,
  };
  const [moment] = step(
    { ...parent, build, time, extrinsics: [], opening, steps: [], hookWeights: {} },
    { ...invocation, subject: `Starting block ${number}` },
    (draft) => draft.open(header),
    true,
  );
  if (options.inherents === false) return moment;

  const subject = `An inherent of block ${number}`;
  const data = { ...clockData(time, slot), ...options.inherentData };
  const started = applyInherents(moment, data, { ...invocation, subject });
  return { ...started, opening: { ...opening, inherents: started.steps.length } };
}

function applyInherents(
  start: Moment,
  data: InherentData,
  invocation: Invocation & { subject: string },
): Moment {
  const { build } = start;
  const [options, logged] = listening(invocation);
  const overlay = new Overlay(start.state);
  const inherents = new DraftBlock(overlay, build.caller(overlay, options))
    .inherents(data)
    .map((inherent) => hex(withoutLength(inherent, invocation.subject)));
  const unmade = logged.filter(({ unit }) => unit !== "transactional");
  let moment = withFailures(
    start,
    unmade.map((each) => build.locate(each, null)),
    invocation,
  );
  for (const inherent of inherents) {
    const [after, { error, failure }] = applyExtrinsic(moment, inherent, invocation);
    const isRefused = after === moment;
    if (error && (isRefused || !invocation.allowFailures))
      throw new CallError(invocation.subject, error, failure);
    const failures = error ? [failure ?? returnedBy(build, inherent, error)] : [];
    moment = withFailures(after, failures, invocation);
  }
  return moment;
}

/** An inherent that returns an error is not logged, and so has no line. */
function returnedBy(build: Build, inherent: string, error: Value): Failure {
  const unit = variantName(readTransaction(build, inherent).call);
  return { unit, message: `It returned ${show(error)}.`, place: null, error };
}

export function endBlock(moment: Moment, invocation: Invocation): [Moment, Block] {
  const { build, extrinsics } = moment;
  const subject = `Ending block ${build.metadata.item("System.Number").get(moment.state, [])}`;
  const [ended, encoded] = step(moment, { ...invocation, subject }, (draft) => draft.finish());
  checkImport(moment, { state: ended.state, header: encoded }, invocation);
  checkStorage(ended, invocation);
  const failures = ended.failures.slice(moment.opening.pastFailures);
  const hash = hashOf(encoded);
  const header = resultOf(build.metadata, "BlockBuilder.finalizeBlock", encoded);
  const block = { hash, header, extrinsics, events: eventsOf(ended), failures };
  return [ended, withHidden(block, "hookWeights", ended.hookWeights)];
}

export function eventsOf({ build, state }: Moment): Value[] {
  return build.metadata
    .item("System.Events")
    .get(state, [])
    .map(({ event }: Value) => event);
}

/** Without Aura, blocks are as far apart as its slots would be. */
function blockTimeOf(build: Build): bigint {
  const clock = build.metadata.content.pallets.find(({ constants }) =>
    constants.some(({ name }) => name === "MinimumPeriod"),
  );
  const period: unknown = clock && build.metadata.constant(`${clock.name}.MinimumPeriod`);
  return typeof period === "bigint" ? 2n * period : DEFAULT_BLOCK_TIME;
}

function headerOn(parentHash: string, number: number, logs: unknown[]): object {
  return { parentHash, number, stateRoot: ZERO_HASH, extrinsicsRoot: ZERO_HASH, digest: { logs } };
}
