// Authors blocks as a node does, and has each one imported again. A block is always open.
import {
  DraftBlock,
  executeBlock,
  openingHeader,
  slotDigest,
  type Caller,
  type Hex,
} from "@subsembly/chain/internal";
import type { KeyringPair } from "@polkadot/keyring/types";
import type { ApplyExtrinsicResult, Call, EventRecord, Header } from "@polkadot/types/interfaces";
import type { Codec } from "@polkadot/types/types";
import { compactStripLength, stringToHex, u8aToHex, u8aToString } from "@polkadot/util";
import type { Value } from "@subsembly/testing";
import { Overlay, State, type CallOptions, type Offchain } from "@subsembly/host";
import { merge, readPreset } from "@subsembly/host/internal";
import { parse, stringify } from "lossless-json";
import { alice, bob } from "./accounts.js";
import { clientOf, type Client, type RuntimeName } from "./client.js";

const SLOT_DURATION = 6000;
const GENESIS_HASH: Hex = `0x${"11".repeat(32)}`;
export const ENDOWMENT = 10n ** 15n;

const GENESIS: Partial<Record<RuntimeName, object>> = {
  features: { balances: { balances: [alice, bob].map(({ address }) => [address, ENDOWMENT]) } },
  composition: {},
};

export interface Outcome {
  /** `Pallet.Error`, another `DispatchError`, or for a refused extrinsic `Invalid.Stale`, say. */
  readonly error: string | undefined;
  /** Each as `["pallet.Name", ...fields]`. */
  readonly events: Value[][];
}

/** A preset's patch, or with no name the whole default config. A long integer is a bigint. */
export function presetOf({ runtime }: Client, name: string | null): Value {
  const json = readPreset(runtime, name ?? undefined);
  if (json === undefined) throw new Error(`The runtime has no preset ${name}.`);
  return parse(json, null, (digits) => (digits.length < 16 ? Number(digits) : BigInt(digits)));
}

export class Chain {
  readonly client: Client;
  readonly tx: Client["decorated"]["tx"];
  readonly query: Query;
  /** The state after the last finished block. */
  state: State;
  number = 0;
  parentHash = GENESIS_HASH;
  private overlay = new Overlay(State.empty);
  private draft!: DraftBlock;
  private messages: string[] = [];
  private readonly options: CallOptions = { onLog: ({ message }) => this.messages.push(message) };

  constructor(name: RuntimeName, patch: Value = {}) {
    this.client = clientOf(name);
    this.tx = this.client.decorated.tx;
    this.query = this.client.decorated.query as Query;
    const base = GENESIS[name] ?? presetOf(this.client, "development");
    const config = stringify(merge(merge(presetOf(this.client, null), base), patch));
    const built = this.api("GenesisBuilder.buildState", stringToHex(config)) as { err?: string };
    if (built.err) throw new Error(built.err);
    // With no currency to keep an account alive, give Alice a provider.
    if (name === "composition")
      this.put(this.query.system.account, [alice.address], { providers: 1 });
    this.state = this.overlay.toState();
    this.open();
  }

  /** Calls a runtime API inside the open block, which keeps its writes. */
  api(name: string, ...args: unknown[]): Value {
    return this.client.call(name, args, this.overlay, this.options).toPrimitive();
  }

  /** Reads storage in the open block, with the key, type and default that the metadata gives. */
  get(entry: Entry, ...keys: unknown[]): Value {
    return this.read(entry, keys)?.toPrimitive() ?? null;
  }

  /** Writes storage in the open block. A block changed in this way cannot be imported. */
  put(entry: Entry, keys: unknown[], value: unknown): void {
    const encoded = this.client.registry.createType(`Lookup${valueTypeOf(entry)}`, value).toU8a();
    this.overlay.set(keyOf(entry, keys), encoded);
  }

  /** What the fixtures have traced since this was last called, if it matches. */
  traces(pattern = /./): string[] {
    return this.messages.splice(0).filter((message) => pattern.test(message));
  }

  events(): EventRecord[] {
    return [...(this.read(this.query.system.events, []) as unknown as EventRecord[])];
  }

  sign(call: Call, signer: KeyringPair = alice, extra: object = {}): Uint8Array {
    const { nonce } = this.get(this.query.system.account, signer.address) as { nonce: number };
    const options = {
      nonce,
      genesisHash: GENESIS_HASH,
      blockHash: GENESIS_HASH,
      runtimeVersion: this.api("Core.version"),
      secret: 777,
      ...extra,
    };
    return this.client.registry
      .createType("Extrinsic", call)
      .sign(signer, options as never)
      .toU8a();
  }

  bare(call: Call): Uint8Array {
    return this.client.registry.createType("Extrinsic", call).toU8a();
  }

  send(call: Call, signer?: KeyringPair, extra?: object): Outcome {
    return this.apply(this.sign(call, signer, extra));
  }

  apply(extrinsic: Uint8Array): Outcome {
    const before = this.events().length;
    const { output } = this.client.method("BlockBuilder.applyExtrinsic");
    const result = this.client.decode(
      output.toNumber(),
      this.draft.apply(extrinsic),
    ) as ApplyExtrinsicResult;
    if (result.isErr) {
      return {
        error: `${result.asErr.type}.${(result.asErr.value as { type?: string }).type}`,
        events: [],
      };
    }
    const events = this.events()
      .slice(before)
      .map(({ event }) => [
        `${event.section}.${event.method}`,
        ...event.data.map((field) => field.toPrimitive()),
      ]);
    if (result.asOk.isOk) return { error: undefined, events };
    const error = result.asOk.asErr;
    if (!error.isModule) return { error: error.type, events };
    const { section, name } = this.client.registry.findMetaError(error.asModule);
    return { error: `${section}.${name}`, events };
  }

  /** Asks as the pool would, on the last finished block. */
  validate(extrinsic: Uint8Array, source = "External"): Value {
    const args = [source, extrinsic, this.parentHash];
    return this.client
      .call("TaggedTransactionQueue.validateTransaction", args, this.state, this.options)
      .toJSON();
  }

  /** The inherents that the runtime makes of the node's data. */
  inherents(data: Record<string, Uint8Array>): Uint8Array[] {
    return this.draft.inherents(data);
  }

  /** Finishes the open block, and checks that an importer comes to the same header. */
  seal(): Header {
    const { registry, runtime } = this.client;
    const output = this.draft.finish();
    const importer: Caller = (api, input) => runtime.call(api, input, this.state).output;
    executeBlock(importer, output, this.draft.extrinsics);
    const header = registry.createType<Header>("Header", output);
    this.state = this.overlay.toState();
    this.parentHash = header.hash.toHex();
    return header;
  }

  open(): void {
    const { registry, runtime } = this.client;
    const overlay = (this.overlay = new Overlay(this.state));
    this.draft = new DraftBlock(
      overlay,
      (api, input) => runtime.call(api, input, overlay, this.options).output,
    );
    const parent = { hash: this.parentHash, number: this.number };
    const number = ++this.number;
    this.draft.open(openingHeader(parent, [slotDigest(number)]));
    const timstap0 = registry.createType("u64", number * SLOT_DURATION).toU8a();
    for (const inherent of this.inherents({ timstap0 })) this.apply(inherent);
  }

  /** Seals the open block, and opens the next. */
  next(): Header {
    const header = this.seal();
    this.open();
    return header;
  }

  /** Takes the open block's writes as the parent state, with no checks, and opens the next. */
  force(): void {
    this.state = this.overlay.toState();
    this.open();
  }

  /** Writes or removes a raw key in the open block. */
  setRaw(key: Uint8Array, value: Uint8Array | undefined): void {
    this.overlay.set(key, value);
  }

  getRaw(key: Uint8Array): string | undefined {
    const value = this.overlay.get(key);
    return value && u8aToHex(value);
  }

  /** The open block's writes, as keys and values in hex. */
  changes(): [string, string][] {
    return this.overlay
      .changes()
      .map(([key, value]) => [u8aToHex(key), value ? u8aToHex(value) : ""]);
  }

  /** Runs the offchain workers on a node's local storage, and returns what they submit. */
  runWorkers(
    header: Header,
    local: Map<string, Uint8Array>,
    overrides: Partial<Offchain> = {},
  ): Uint8Array[] {
    const submitted: Uint8Array[] = [];
    const offchain: Offchain = {
      isValidator: true,
      timestamp: () => 1234n,
      randomSeed: () => new Uint8Array(32).fill(33),
      submitTransaction: (extrinsic) => submitted.push(extrinsic.slice()) > 0,
      get: (key) => local.get(u8aToString(key)),
      set: (key, value) =>
        value ? local.set(u8aToString(key), value) : local.delete(u8aToString(key)),
      ...overrides,
    };
    this.client.runtime.call("OffchainWorkerApi_offchain_worker", header.toU8a(), this.state, {
      ...this.options,
      offchain,
    });
    return submitted;
  }

  private read(entry: Entry, keys: unknown[]): Codec | undefined {
    const { modifier, fallback } = entry.meta;
    const encoded =
      this.overlay.get(keyOf(entry, keys)) ??
      (modifier.isOptional ? undefined : fallback.toU8a(true));
    return encoded && this.client.decode(valueTypeOf(entry), encoded);
  }
}

type Entry = Client["decorated"]["query"][string][string];
/** Each pallet's storage entries. Every runtime has System's. */
type Query = Client["decorated"]["query"] & {
  system: Record<"account" | "events" | "number", Entry>;
};

export function keyOf(entry: Entry, keys: unknown[] = []): Uint8Array {
  return compactStripLength(entry(...keys))[1];
}

export function valueTypeOf({ meta: { type } }: Entry): number {
  return (type.isPlain ? type.asPlain : type.asMap.value).toNumber();
}
