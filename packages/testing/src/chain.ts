import {
  callApi,
  callView,
  checkKeys,
  CODE,
  concat,
  isRecord,
  toBytes,
  variantName,
} from "@subsembly/chain/internal";
import { SignatureCache, type LogRecord } from "@subsembly/host";
import { assertFails } from "./assertions.js";
import * as blocks from "./blocks.js";
import type { Block, BlockOptions, Moment } from "./blocks.js";
import { buildRuntime, type Invocation } from "./build.js";
import { CallError, type Failure } from "./errors.js";
import { assertEmitted, fieldsOfEvents } from "./events.js";
import { causeOf, listening } from "./failures.js";
import { checkUnfinished, DISPATCH } from "./importer.js";
import { runWorkers, type WorkerOptions } from "./offchain.js";
import { CHAIN_OPTIONS, RUNTIME_OPTIONS } from "./options.js";
import type { ChainOptions, FailureOptions, RuntimeOptions } from "./options.js";
import { plantsStorage } from "./storage-checks.js";
import { makeTransaction, type Sender, type Terms, type Transaction } from "./transactions.js";
import type { AccountOr, RuntimeTypes, TypesFor } from "./types/runtimes.js";
import { writeTypes } from "./types/write.js";
import { hex, type Value } from "./values.js";
import { weighing, weightInLog, weightOfCall, withHidden } from "./weights.js";
import type { CallWeight, WeightRecord } from "./weights.js";

export interface Outcome<R extends RuntimeTypes = RuntimeTypes> {
  /** `null` on success. */
  readonly error: R["dispatchError"] | R["validityError"] | null;
  /** Present only if the error comes from a failure that a strict pallet contained. */
  readonly failure?: Failure;
  /** The events that this call or transaction added. */
  readonly events: R["event"][];
  /** What the call used and declared, without extensions. It is not enumerable. */
  readonly weight: CallWeight;
}

/** @internal Hears what a benchmark's measured action does. */
export interface Watcher {
  readonly onWeight: (record: WeightRecord) => void;
  readonly onOutcome: (outcome: Outcome) => void;
}

export interface Dispatched<R extends RuntimeTypes = RuntimeTypes> extends Outcome<R> {
  readonly error: R["dispatchError"] | null;
  /** The weight that the call reported, or `null`. */
  readonly actualWeight: R["actualWeight"];
  readonly paysFee: boolean;
}

type Sending = [transaction: Transaction] | [sender: Sender, call: string, ...args: unknown[]];

type SenderTo<R extends RuntimeTypes, From> =
  Terms | AccountOr<RuntimeTypes extends R ? string : "None", From>;

/** A chain with no types also takes the arguments of either form from one list. */
type SendingTo<R extends RuntimeTypes> = RuntimeTypes extends R
  ? Sending
  : [transaction: Transaction];

const signatureCache = new SignatureCache();

/**
 * Builds a runtime, or takes it from the cache, and starts a chain on it, inside block 1. It also
 * writes the runtime's types to `build/types`, by which the editor then checks the chain's methods.
 */
export function testChain<
  const Pallets extends RuntimeOptions["pallets"] = undefined,
  Settings extends string | undefined = undefined,
  Directory extends string | undefined = undefined,
>(
  options?: ChainOptions & {
    readonly pallets?: Pallets;
    readonly settings?: Settings;
    readonly directory?: Directory;
  },
): Promise<TestChain<TypesFor<Pallets, Settings, Directory>>>;
export async function testChain(options: ChainOptions = {}): Promise<TestChain> {
  checkKeys("testChain", options, CHAIN_OPTIONS);
  const build = await buildRuntime(options);
  writeTypes(options, build.metadata);
  return TestChain.start(build, options);
}

/** A chain that is always inside a block. A trap, a fork or an unasked failure leaves it as it was. */
export class TestChain<R extends RuntimeTypes = RuntimeTypes> {
  /** What the runtime has logged since the chain was started, forked or reset. */
  readonly logs: LogRecord[] = [];
  /** @internal */
  watcher: Watcher | undefined;
  private now: Moment;
  private readonly invocation: Invocation;

  private constructor(
    private readonly options: ChainOptions,
    private readonly first: Moment,
  ) {
    this.now = first;
    const { allowFailures, checkStorage } = options;
    const logging = loggingTo(this.logs, (record) => this.watcher?.onWeight(record));
    this.invocation = { ...logging, allowFailures, checkStorage };
  }

  /** @internal */
  static start<R extends RuntimeTypes>(
    build: Moment["build"],
    options: ChainOptions,
  ): TestChain<R> {
    const logs: LogRecord[] = [];
    const chain = new TestChain<R>(options, blocks.firstBlock(build, options, loggingTo(logs)));
    chain.logs.push(...logs);
    return chain;
  }

  get blockNumber(): number {
    return this.stored("System.Number");
  }

  /** The root of all storage now. Two equal roots mean that nothing differs. */
  get stateRoot(): string {
    return hex(this.now.state.root());
  }

  /** The runtime's Wasm, for `System.setCode` on another chain. */
  get code(): Uint8Array {
    return new Uint8Array(this.now.build.code);
  }

  /** The hooks, migrations, workers and inherents that have failed, where the test allowed that. */
  get failures(): readonly Failure[] {
    return [...this.now.failures];
  }

  /** Goes back to where the chain was started or forked. */
  reset(): void {
    this.now = this.first;
    this.logs.length = 0;
  }

  /** An independent copy of the chain as it is now. */
  fork(): TestChain<R> {
    return new TestChain(this.options, this.now);
  }

  /** A new chain on the same runtime, from another genesis. */
  restart(genesis: Omit<ChainOptions, keyof RuntimeOptions>): TestChain<R> {
    checkKeys("restart", genesis, CHAIN_OPTIONS.slice(RUNTIME_OPTIONS.length));
    return TestChain.start(this.first.build, { ...this.options, ...genesis });
  }

  /**
   * Runs a call through the call filter, with no signature, fee or nonce.
   * @param origin An account, `"Root"`, `"None"`, or a pallet's own, as `{ "Pallet.Name": fields }`.
   * @throws CallError
   */
  dispatch<Name extends keyof R["calls"] & string, const From = string>(
    origin: AccountOr<R["origin"], From>,
    call: Name,
    ...args: R["calls"][Name]
  ): Dispatched<R> {
    return succeeded(call, this.tryDispatch<Name, From>(origin, call, ...args));
  }

  /** As `dispatch`, but a failure is returned. */
  tryDispatch<Name extends keyof R["calls"] & string, const From = string>(
    origin: AccountOr<R["origin"], From>,
    call: Name,
    ...args: R["calls"][Name]
  ): Dispatched<R> {
    const { build } = this.now;
    // An address is longer than any name that has no dot.
    const isNamed =
      isRecord(origin) || (typeof origin === "string" && /^\w{0,31}$|\./.test(origin));
    const caller = isNamed ? origin : { Signed: toBytes(origin, 32, "The origin") };
    const encoded = {
      origin: build.firstArgument(DISPATCH, caller, "The origin"),
      call: build.metadata.encodeCall(call, args),
    };
    const input = concat(encoded.origin, encoded.call);
    const [options, weights] = weighing({ ...this.invocation, subject: call });
    const [next, { outcome, ...cost }, logged] = blocks.step(this.now, options, (_, run) =>
      callApi(build.metadata, run, DISPATCH, input),
    );
    const taken = { Dispatch: { ...encoded, failed: Boolean(outcome.Err) } };
    const events = this.moveTo(blocks.withStep(next, taken), { [call]: args });
    const verdict = blocks.verdictOf(build, outcome.Err, logged);
    return this.weighed({ ...verdict, events, ...cost }, weights);
  }

  /** A real transaction, which is not yet sent. */
  sign<Name extends keyof R["calls"] & string, const From = string>(
    sender: SenderTo<R, From>,
    call: Name,
    ...args: R["calls"][Name]
  ): Transaction<R> {
    const encoded = this.now.build.metadata.encodeCall(call, args);
    return makeTransaction(this.now, sender as Sender, encoded) as Transaction<R>;
  }

  /**
   * Puts a real transaction in the block. One whose call fails stays there, and pays.
   * @throws CallError
   */
  send<Name extends keyof R["calls"] & string, const From = string>(
    sender: SenderTo<R, From>,
    call: Name,
    ...args: R["calls"][Name]
  ): Outcome<R>;
  send(...sending: SendingTo<R>): Outcome<R>;
  send(...sending: Sending): Outcome {
    const transaction = this.transactionOf(sending);
    return succeeded(nameOf(transaction), this.trySend(transaction));
  }

  /** As `send`, but a failure or a refusal is returned. */
  trySend<Name extends keyof R["calls"] & string, const From = string>(
    sender: SenderTo<R, From>,
    call: Name,
    ...args: R["calls"][Name]
  ): Outcome<R>;
  trySend(...sending: SendingTo<R>): Outcome<R>;
  trySend(...sending: Sending): Outcome {
    const transaction = this.transactionOf(sending);
    const [options, weights] = weighing({ ...this.invocation, subject: nameOf(transaction) });
    const [next, verdict] = blocks.applyExtrinsic(this.now, transaction.extrinsic, options);
    return this.weighed({ ...verdict, events: this.moveTo(next, transaction.call) }, weights);
  }

  /**
   * Judges a transaction as the pool does, and returns its priority, tags and longevity.
   * @throws CallError
   */
  validate(
    transaction: Transaction,
    source: "External" | "Local" | "InBlock" = "External",
  ): R["validity"] {
    const { extrinsic } = this.transactionOf([transaction]);
    const args = [source, extrinsic, this.stored("System.ParentHash")];
    const { build, state } = this.now;
    const [options, logged] = listening(this.invocation);
    const { Ok, Err } = build.api(
      "TaggedTransactionQueue.validateTransaction",
      args,
      state,
      options,
    );
    if (Err) throw new CallError(nameOf(transaction), Err, causeOf(build, Err, logged));
    return Ok;
  }

  /** Asserts that `action` fails with this error, and leaves all storage as it was. */
  assertFails(
    error: R["errorName"] | R["dispatchError"] | R["validityError"],
    action: () => unknown,
  ): void {
    assertFails(error, action, () => this.now);
  }

  /** Asserts that the block so far has this event, with just these fields if they are given. */
  assertEmitted<Name extends keyof R["events"] & string>(
    event: Name,
    fields?: R["events"][Name]["given"],
  ): void {
    assertEmitted(this.now, event, fields);
  }

  /** Ends the block, which it returns, and starts the next. */
  nextBlock(options: BlockOptions = {}): Block<R> {
    checkKeys("nextBlock", options, blocks.BLOCK_OPTIONS);
    const [ended, block] = blocks.endBlock(this.now, this.invocationFor(options));
    this.now = this.startOn(ended, block.hash, options);
    return block as Block<R>;
  }

  /** Moves on by `count` blocks, and returns those that ended. */
  advance(count: number, options: FailureOptions = {}): Block<R>[] {
    checkKeys("advance", options, ["allowFailures"]);
    if (!Number.isSafeInteger(count) || count < 0)
      throw new TypeError(`advance takes a count of blocks, and got ${count}.`);
    return Array.from({ length: count }, () => this.nextBlock(options));
  }

  /** Ends the block, runs the offchain workers on it, and returns what they submitted. */
  runOffchainWorkers(options: WorkerOptions = {}): Transaction<R>[] {
    checkKeys("runOffchainWorkers", options, ["isValidator", "keys", "allowFailures"]);
    const invocation = this.invocationFor(options);
    const [ended, block] = blocks.endBlock(this.now, invocation);
    const [worked, submitted] = runWorkers(ended, block, options, invocation);
    this.now = this.startOn(worked, block.hash, { allowFailures: options.allowFailures });
    return submitted as Transaction<R>[];
  }

  /** Ends the block, and starts the next on a build with these changes and a higher version. */
  async upgrade(changes: RuntimeOptions & FailureOptions = {}): Promise<void> {
    checkKeys("upgrade", changes, [...RUNTIME_OPTIONS, "allowFailures"]);
    const { allowFailures } = changes;
    const specVersion = this.now.build.runtime.version.specVersion + 1;
    const version = { ...this.options.version, specVersion, ...changes.version };
    const { code } = await buildRuntime({ ...this.options, ...changes, version });
    const [ended, block] = blocks.endBlock(this.now, this.invocationFor(changes));
    const state = ended.state.with([[CODE, code]]);
    this.now = this.startOn({ ...ended, state }, block.hash, { allowFailures });
  }

  /** The value of `Pallet.Item`, else its default, else `null`. */
  storage<Name extends keyof R["storage"] & string>(
    item: Name,
    ...keys: R["storage"][Name]["keys"]
  ): R["storage"][Name]["value"] {
    return this.stored(item, keys);
  }

  /** A map's entries, each as its keys and then its value, in the order of their hashes. */
  entries<Name extends keyof R["maps"] & string>(
    item: Name,
    ...firstKeys: R["maps"][Name]["firstKeys"]
  ): R["maps"][Name]["entry"][] {
    return this.now.build.metadata.item(item).entries(this.now.state, firstKeys);
  }

  /** Writes an entry behind the runtime's back. `undefined` removes it. */
  setStorage<Name extends keyof R["storage"] & string>(
    item: Name,
    ...keysAndValue: R["storage"][Name]["change"]
  ): void {
    const keys = keysAndValue.slice(0, -1);
    const [key, value] = this.now.build.metadata.item(item).change(keys, keysAndValue.at(-1));
    const planted = { ...this.now, state: this.now.state.with([[key, value]]), isPlanted: true };
    this.now = blocks.withStep(planted, { Write: { key, value: value ?? null } });
  }

  /** The raw key of an entry, in hex. */
  storageKey<Name extends keyof R["storage"] & string>(
    item: Name,
    ...keys: R["storage"][Name]["keys"]
  ): string {
    return hex(this.now.build.metadata.item(item).key(keys));
  }

  /** The bytes under a raw key, in hex, or `null`. */
  rawStorage(key: string | Uint8Array): string | null {
    const value = this.now.state.get(toBytes(key, undefined, "The key"));
    return value ? hex(value) : null;
  }

  /** The bytes under a key of the node's offchain storage, in hex, or `null`. */
  offchainStorage(key: string | Uint8Array): string | null {
    const value = this.now.offchain.get(hex(toBytes(key, undefined, "The key")));
    return value ? hex(value) : null;
  }

  constant<Name extends keyof R["constants"] & string>(name: Name): R["constants"][Name] {
    return this.now.build.metadata.constant(name);
  }

  /** The events of the block so far. */
  events(): R["event"][];
  /** The fields of each event of this name in the block so far. */
  events<Name extends keyof R["events"] & string>(name: Name): R["events"][Name]["fields"][];
  events(name?: string): Value[] {
    return name === undefined ? blocks.eventsOf(this.now) : fieldsOfEvents(this.now, name);
  }

  /** Calls a runtime API, such as `AuraApi.slotDuration`. Its writes are dropped. */
  api<Name extends keyof R["apis"] & string>(
    method: Name,
    ...args: R["apis"][Name]["args"]
  ): R["apis"][Name]["result"] {
    return this.now.build.api(method, args, this.now.state, this.invocation);
  }

  /** Calls a pallet's view function, such as `Auction.highestBid`. */
  view<Name extends keyof R["views"] & string>(
    name: Name,
    ...args: R["views"][Name]["args"]
  ): R["views"][Name]["result"] {
    const { build, state } = this.now;
    const call = build.caller(state, { ...this.invocation, subject: name });
    return callView(build.metadata, call, name, args);
  }

  private stored(item: string, keys: readonly unknown[] = []): Value {
    return this.now.build.metadata.item(item).get(this.now.state, keys);
  }

  private weighed<T extends Omit<Outcome, "weight">>(
    rest: T,
    records: readonly WeightRecord[],
  ): T & Pick<Outcome, "weight"> {
    const outcome = withHidden(rest, "weight", weightOfCall(records));
    this.watcher?.onOutcome(outcome);
    return outcome;
  }

  private startOn(parent: Moment, hash: string, options: BlockOptions): Moment {
    const inherentData = { ...this.options.inherentData, ...options.inherentData };
    return blocks.startBlock(
      parent,
      hash,
      { ...options, inherentData },
      this.invocationFor(options),
    );
  }

  private invocationFor({
    allowFailures = this.options.allowFailures,
  }: FailureOptions): Invocation {
    return { ...this.invocation, allowFailures };
  }

  /** Moves to where `call` led, and returns the events that are new. */
  private moveTo(next: Moment, call: Value): Value[] {
    if (next === this.now) return [];
    checkUnfinished(next, this.invocation);
    const seen: number = this.stored("System.EventCount");
    this.now = { ...next, isPlanted: next.isPlanted || plantsStorage(call) };
    return this.stored("System.EventCount") === seen ? [] : this.events().slice(seen);
  }

  private transactionOf(sending: Sending): Transaction {
    const [first, call, ...args] = sending;
    if (call !== undefined)
      return makeTransaction(
        this.now,
        first as Sender,
        this.now.build.metadata.encodeCall(call, args),
      );
    if (isRecord(first) && typeof first.extrinsic === "string") return first as Transaction;
    throw new TypeError("Give a transaction from sign() or runOffchainWorkers().");
  }
}

function loggingTo(logs: LogRecord[], onWeight?: Watcher["onWeight"]): Invocation {
  const onLog = (record: LogRecord): void => {
    const weight = weightInLog(record);
    if (weight) onWeight?.(weight);
    else logs.push(record);
  };
  return { signatureCache, logLevel: "trace", onLog };
}

function succeeded<T extends Outcome>(call: string, outcome: T): T {
  if (outcome.error) throw new CallError(call, outcome.error, outcome.failure);
  return outcome;
}

function nameOf({ call }: Transaction): string {
  return call ? variantName(call) : "The transaction";
}
