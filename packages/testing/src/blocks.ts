// Starts and ends blocks as an author does.
import { Blake2256, u64 } from "@polkadot-api/substrate-bindings";
import { Overlay, type State } from "@subsembly/host";
import { buildOf, type Build, type Invocation } from "./build.js";
import { CallError } from "./errors.js";
import { buildGenesis, CODE_KEY } from "./genesis.js";
import type { ChainOptions } from "./options.js";
import { storageItem } from "./storage.js";
import { encodePrimitive } from "./values/encode.js";
import { hex, type Value } from "./values/plain.js";

export interface BlockOptions {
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
] as const satisfies (keyof BlockOptions)[];

/** A block that has ended. */
export interface Block {
  readonly hash: string;
  readonly header: Value;
  /** Each in hex, without its length. */
  readonly extrinsics: readonly string[];
  readonly events: readonly Value[];
}

/** A chain at one moment, inside a block. It never changes, so holding one is a snapshot. */
export interface Moment {
  readonly build: Build;
  readonly state: State;
  readonly time: bigint;
  readonly extrinsics: readonly string[];
  /** The node's offchain storage, by key in hex. */
  readonly offchain: ReadonlyMap<string, Uint8Array>;
}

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
  const genesis = { build, state, time: 0n, extrinsics: [], offchain: new Map() };
  const { inherentData } = options;
  return startBlock(genesis, hashOf(build, header), { inherentData }, invocation);
}

/** Calls a runtime API, and keeps its writes. */
export function step(
  moment: Moment,
  method: string,
  args: readonly unknown[] | Uint8Array,
  options: Invocation,
): [Moment, Value] {
  const overlay = new Overlay(moment.state);
  const result = moment.build.api(method, args, overlay, options);
  const offchain = new Map(moment.offchain);
  for (const [key, value] of overlay.offchainChanges()) {
    if (value) offchain.set(hex(key), value);
    else offchain.delete(hex(key));
  }
  return [{ ...moment, state: overlay.toState(), offchain }, result];
}

/** A refused extrinsic leaves the chain as it was. */
export function applyExtrinsic(
  moment: Moment,
  extrinsic: string,
  options: Invocation,
): [Moment, error: Value] {
  const [next, result] = step(moment, "BlockBuilder.applyExtrinsic", [extrinsic], options);
  if (result.Err) return [moment, result.Err];
  return [{ ...next, extrinsics: [...moment.extrinsics, extrinsic] }, result.Ok.Err ?? null];
}

export function startBlock(
  parent: Moment,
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
  let [moment] = step(
    { ...parent, build, time, extrinsics: [] },
    "Core.initializeBlock",
    [headerOn(parentHash, number, logs)],
    { ...invocation, subject: `Starting block ${number}` },
  );
  if (options.inherents === false) return moment;

  const subject = `An inherent of block ${number}`;
  const data = Object.entries({ auraslot: slot, timstap0: u64.enc(time), ...options.inherentData });
  const method = "BlockBuilder.inherentExtrinsics";
  for (const inherent of build.api(method, [{ data }], moment.state, { ...invocation, subject })) {
    const [after, error] = applyExtrinsic(moment, inherent, { ...invocation, subject });
    if (error) throw new CallError(subject, error);
    moment = after;
  }
  return moment;
}

export function endBlock(moment: Moment, invocation: Invocation): [Moment, Block] {
  const { build, extrinsics } = moment;
  const subject = `Ending block ${storageItem(build, "System.Number").get(moment.state, [])}`;
  const [ended, header] = step(moment, "BlockBuilder.finalizeBlock", [], {
    ...invocation,
    subject,
  });
  return [ended, { hash: hashOf(build, header), header, extrinsics, events: eventsOf(ended) }];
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
  return hex(
    Blake2256(build.encode(build.inputOf("Core.initializeBlock", 0), header, "The header")),
  );
}
