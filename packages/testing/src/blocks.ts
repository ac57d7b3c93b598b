// Starts and ends blocks as an author does.
import { Blake2256, u64 } from "@polkadot-api/substrate-bindings";
import { Overlay, type State } from "@subsembly/host";
import type { LoggedFailure } from "@subsembly/host/internal";
import { buildOf, type Build, type Invocation } from "./build.js";
import { CallError, show, type Failure } from "./errors.js";
import { causeOf, failedHooksBetween, listening, withFailures } from "./failures.js";
import { buildGenesis, CODE_KEY } from "./genesis.js";
import { checkImport, type Step } from "./importer.js";
import { variantName } from "./names.js";
import type { ChainOptions, FailureOptions } from "./options.js";
import { checkStorage } from "./storage-checks.js";
import { storageItem } from "./storage.js";
import { readTransaction } from "./transactions.js";
import { encodePrimitive } from "./values/encode.js";
import { fromHex, hex, type Value } from "./values/plain.js";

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
export interface Block {
  readonly hash: string;
  readonly header: Value;
  /** Each in hex, without its length. */
  readonly extrinsics: readonly string[];
  readonly events: readonly Value[];
  /** The hooks, migrations and inherents that failed in it, where the test allowed that. */
  readonly failures: readonly Failure[];
}

/** How the block in progress began. */
interface Opening {
  /** The parent's state. */
  readonly state: State;
  readonly header: object;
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
  /** Whether the test has ever written storage behind the pallets' backs. */
  readonly isPlanted: boolean;
}

/** What a block takes over from the one before it. */
type Parent = Omit<Moment, "opening" | "steps" | "extrinsics">;

/** `error` is `null` on success. */
export interface Verdict {
  readonly error: Value;
  readonly failure?: Failure;
}

const INITIALIZE = "Core.initializeBlock";
const DEFAULT_BLOCK_TIME = 6000n;
const ZERO_HASH = hex(new Uint8Array(32));
const EMPTY_ROOT = hex(Blake2256(Uint8Array.of(0)));

/** Builds genesis, and starts block 1. */
export function firstBlock(build: Build, options: ChainOptions, invocation: Invocation): Moment {
  const state = buildGenesis(build, options);
  const header = {
    ...headerOn(ZERO_HASH, 0, []),
    stateRoot: state.root(),
    extrinsicsRoot: EMPTY_ROOT,
  };
  const genesis = { build, state, time: 0n, offchain: new Map(), failures: [], isPlanted: false };
  const { inherentData, allowFailures } = options;
  return startBlock(
    genesis,
    hashOf(build, header),
    { inherentData },
    { ...invocation, allowFailures },
  );
}

/** Calls a runtime API, and keeps its writes. */
export function step(
  moment: Moment,
  method: string,
  args: readonly unknown[] | Uint8Array,
  invocation: Invocation,
): [Moment, Value, LoggedFailure[]] {
  const overlay = new Overlay(moment.state);
  const [options, logged] = listening(invocation);
  const result = moment.build.api(method, args, overlay, options);
  const offchain = new Map(moment.offchain);
  for (const [key, value] of overlay.offchainChanges()) {
    if (value) offchain.set(hex(key), value);
    else offchain.delete(hex(key));
  }
  const state = overlay.toState();
  const before = method === INITIALIZE ? undefined : moment.state;
  const failures = failedHooksBetween(moment.build, before, state, logged);
  return [withFailures({ ...moment, state, offchain }, failures, invocation), result, logged];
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
  const [next, result, logged] = step(moment, "BlockBuilder.applyExtrinsic", [extrinsic], options);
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
  const code = parent.state.get(CODE_KEY) ?? new Uint8Array();
  const build = Buffer.compare(code, parent.build.code) === 0 ? parent.build : buildOf(code);
  const number = storageItem(build, "System.Number").get(parent.state, []) + 1;
  const hasAura = build.hasApi("AuraApi.slotDuration");
  const period: bigint =
    (hasAura ? build.api("AuraApi.slotDuration", [], parent.state) : blockTimeOf(build)) || 1n;
  const given = (name: "time" | "slot"): bigint | undefined =>
    options[name] == null
      ? undefined
      : u64.dec(encodePrimitive("u64", options[name], `nextBlock.${name}`));
  const time = given("time") ?? (given("slot") ?? parent.time / period + 1n) * period;
  const slot = u64.enc(given("slot") ?? time / period);

  const digests = { ...(hasAura && options.slot !== null && { aura: slot }), ...options.digests };
  const logs = Object.entries(digests).map((digest) => ({ PreRuntime: digest }));
  const header = headerOn(parentHash, number, logs);
  const opening = {
    state: parent.state,
    header,
    inherents: 0,
    pastFailures: parent.failures.length,
  };
  const [moment] = step(
    { ...parent, build, time, extrinsics: [], opening, steps: [] },
    INITIALIZE,
    [header],
    { ...invocation, subject: `Starting block ${number}` },
  );
  if (options.inherents === false) return moment;

  const subject = `An inherent of block ${number}`;
  const data = Object.entries({ auraslot: slot, timstap0: u64.enc(time), ...options.inherentData });
  const started = applyInherents(moment, data, { ...invocation, subject });
  return { ...started, opening: { ...opening, inherents: started.steps.length } };
}

function applyInherents(
  start: Moment,
  data: unknown,
  invocation: Invocation & { subject: string },
): Moment {
  const { build } = start;
  const [options, logged] = listening(invocation);
  const inherents = build.api("BlockBuilder.inherentExtrinsics", [{ data }], start.state, options);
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
  const subject = `Ending block ${storageItem(build, "System.Number").get(moment.state, [])}`;
  const [ended, header] = step(moment, "BlockBuilder.finalizeBlock", [], {
    ...invocation,
    subject,
  });
  checkImport(moment, { state: ended.state, header }, invocation);
  checkStorage(ended, invocation);
  const failures = ended.failures.slice(moment.opening.pastFailures);
  const hash = hashOf(build, header);
  return [ended, { hash, header, extrinsics, events: eventsOf(ended), failures }];
}

export function eventsOf({ build, state }: Moment): Value[] {
  return storageItem(build, "System.Events")
    .get(state, [])
    .map(({ event }: Value) => event);
}

/** Without Aura, blocks are as far apart as its slots would be. */
function blockTimeOf(build: Build): bigint {
  const clock = build.metadata.pallets.find(({ constants }) =>
    constants.some(({ name }) => name === "MinimumPeriod"),
  );
  const period: unknown = clock && build.constant(`${clock.name}.MinimumPeriod`);
  return typeof period === "bigint" ? 2n * period : DEFAULT_BLOCK_TIME;
}

function headerOn(parentHash: string, number: number, logs: unknown[]): object {
  return { parentHash, number, stateRoot: ZERO_HASH, extrinsicsRoot: ZERO_HASH, digest: { logs } };
}

function hashOf(build: Build, header: unknown): string {
  return hex(Blake2256(build.encode(build.inputOf(INITIALIZE, 0), header, "The header")));
}
