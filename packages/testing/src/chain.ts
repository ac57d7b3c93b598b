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
import { causeOf, listening } from "./failures.js";
import { checkUnfinished, DISPATCH } from "./importer.js";
import { runWorkers, type WorkerOptions } from "./offchain.js";
import { CHAIN_OPTIONS, RUNTIME_OPTIONS } from "./options.js";
import type { ChainOptions, FailureOptions, RuntimeOptions } from "./options.js";
import { plantsStorage } from "./storage-checks.js";
import { makeTransaction, type Sender, type Transaction } from "./transactions.js";
import { hex, type Value } from "./values.js";

export interface Outcome {
  /** `null` on success. */
  readonly error: Value;
  /** Present only if the error comes from a failure that a strict pallet contained. */
  readonly failure?: Failure;
  /** The events that this call or transaction added. */
  readonly events: Value[];
}

export interface Dispatched extends Outcome {
  /** The weight that the call reported, or `null`. */
  readonly actualWeight: Value;
  readonly paysFee: boolean;
}

type Sending = [transaction: Transaction] | [sender: Sender, call: string, ...args: unknown[]];

const signatureCache = new SignatureCache();

/** Builds a runtime, or takes it from the cache, and starts a chain on it, inside block 1. */
export async function testChain(options: ChainOptions = {}): Promise<TestChain> {
  checkKeys("testChain", options, CHAIN_OPTIONS);
  const build = await buildRuntime(options);
  return TestChain.start(build, options);
}

/** A chain that is always inside a block. A trap, a fork or an unasked failure leaves it as it was. */
export class TestChain {
  /** What the runtime has logged since the chain was started, forked or reset. */
  readonly logs: LogRecord[] = [];
  private now: Moment;
  private readonly invocation: Invocation;

  private constructor(
    private readonly options: ChainOptions,
    private readonly first: Moment,
  ) {
    this.now = first;
    const { allowFailures, checkStorage } = options;
    this.invocation = { ...loggingTo(this.logs), allowFailures, checkStorage };
  }

  /** @internal */
  static start(build: Moment["build"], options: ChainOptions): TestChain {
    const logs: LogRecord[] = [];
    const chain = new TestChain(options, blocks.firstBlock(build, options, loggingTo(logs)));
    chain.logs.push(...logs);
    return chain;
  }

  get blockNumber(): number {
    return this.storage("System.Number");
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
  fork(): TestChain {
    return new TestChain(this.options, this.now);
  }

  /** A new chain on the same runtime, from another genesis. */
  restart(genesis: Omit<ChainOptions, keyof RuntimeOptions>): TestChain {
    checkKeys("restart", genesis, CHAIN_OPTIONS.slice(RUNTIME_OPTIONS.length));
    return TestChain.start(this.first.build, { ...this.options, ...genesis });
  }

  /**
   * Runs a call through the call filter, with no signature, fee or nonce.
   * @param origin An account, `"Root"`, `"None"`, or a pallet's own, as `{ "Pallet.Name": fields }`.
   * @throws CallError
   */
  dispatch(origin: Value, call: string, ...args: unknown[]): Dispatched {
    return succeeded(call, this.tryDispatch(origin, call, ...args));
  }

  /** As `dispatch`, but a failure is returned. */
  tryDispatch(origin: Value, call: string, ...args: unknown[]): Dispatched {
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
    const options = { ...this.invocation, subject: call };
    const [next, { outcome, ...cost }, logged] = blocks.step(this.now, options, (_, run) =>
      callApi(build.metadata, run, DISPATCH, input),
    );
    const taken = { Dispatch: { ...encoded, failed: Boolean(outcome.Err) } };
    const events = this.moveTo(blocks.withStep(next, taken), { [call]: args });
    return { ...blocks.verdictOf(build, outcome.Err, logged), events, ...cost };
  }

  /** A real transaction, which is not yet sent. */
  sign(sender: Sender, call: string, ...args: unknown[]): Transaction {
    return makeTransaction(this.now, sender, this.now.build.metadata.encodeCall(call, args));
  }

  /**
   * Puts a real transaction in the block. One whose call fails stays there, and pays.
   * @throws CallError
   */
  send(...sending: Sending): Outcome {
    const transaction = this.transactionOf(sending);
    return succeeded(nameOf(transaction), this.trySend(transaction));
  }

  /** As `send`, but a failure or a refusal is returned. */
  trySend(...sending: Sending): Outcome {
    const transaction = this.transactionOf(sending);
    const options = { ...this.invocation, subject: nameOf(transaction) };
    const [next, verdict] = blocks.applyExtrinsic(this.now, transaction.extrinsic, options);
    return { ...verdict, events: this.moveTo(next, transaction.call) };
  }

  /**
   * Judges a transaction as the pool does, and returns its priority, tags and longevity.
   * @throws CallError
   */
  validate(transaction: Transaction, source: "External" | "Local" | "InBlock" = "External"): Value {
    const { extrinsic } = this.transactionOf([transaction]);
    const args = [source, extrinsic, this.storage("System.ParentHash")];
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
  assertFails(error: Value, action: () => unknown): void {
    assertFails(error, action, () => this.now);
  }

  /** Ends the block, which it returns, and starts the next. */
  nextBlock(options: BlockOptions = {}): Block {
    checkKeys("nextBlock", options, blocks.BLOCK_OPTIONS);
    const [ended, block] = blocks.endBlock(this.now, this.invocationFor(options));
    this.now = this.startOn(ended, block.hash, options);
    return block;
  }

  /** Moves on by `count` blocks, and returns those that ended. */
  advance(count: number, options: FailureOptions = {}): Block[] {
    checkKeys("advance", options, ["allowFailures"]);
    if (!Number.isSafeInteger(count) || count < 0)
      throw new TypeError(`advance takes a count of blocks, and got ${count}.`);
    return Array.from({ length: count }, () => this.nextBlock(options));
  }

  /** Ends the block, runs the offchain workers on it, and returns what they submitted. */
  runOffchainWorkers(options: WorkerOptions = {}): Transaction[] {
    checkKeys("runOffchainWorkers", options, ["isValidator", "keys", "allowFailures"]);
    const invocation = this.invocationFor(options);
    const [ended, block] = blocks.endBlock(this.now, invocation);
    const [worked, submitted] = runWorkers(ended, block, options, invocation);
    this.now = this.startOn(worked, block.hash, { allowFailures: options.allowFailures });
    return submitted;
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
  storage(item: string, ...keys: unknown[]): Value {
    return this.now.build.metadata.item(item).get(this.now.state, keys);
  }

  /** A map's entries, each as its keys and then its value, in the order of their hashes. */
  entries(item: string, ...firstKeys: unknown[]): Value[][] {
    return this.now.build.metadata.item(item).entries(this.now.state, firstKeys);
  }

  /** Writes an entry behind the runtime's back. `undefined` removes it. */
  setStorage(item: string, ...keysAndValue: [...keys: unknown[], value: unknown]): void {
    const keys = keysAndValue.slice(0, -1);
    const [key, value] = this.now.build.metadata.item(item).change(keys, keysAndValue.at(-1));
    const planted = { ...this.now, state: this.now.state.with([[key, value]]), isPlanted: true };
    this.now = blocks.withStep(planted, { Write: { key, value: value ?? null } });
  }

  /** The raw key of an entry, in hex. */
  storageKey(item: string, ...keys: unknown[]): string {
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

  constant(name: string): Value {
    return this.now.build.metadata.constant(name);
  }

  /** The events of the block so far. */
  events(): Value[] {
    return blocks.eventsOf(this.now);
  }

  /** Calls a runtime API, such as `AuraApi.slotDuration`. Its writes are dropped. */
  api(method: string, ...args: unknown[]): Value {
    return this.now.build.api(method, args, this.now.state, this.invocation);
  }

  /** Calls a pallet's view function, such as `Auction.highestBid`. */
  view(name: string, ...args: unknown[]): Value {
    const { build, state } = this.now;
    const call = build.caller(state, { ...this.invocation, subject: name });
    return callView(build.metadata, call, name, args);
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
    const seen: number = this.storage("System.EventCount");
    this.now = { ...next, isPlanted: next.isPlanted || plantsStorage(call) };
    return this.storage("System.EventCount") === seen ? [] : this.events().slice(seen);
  }

  private transactionOf(sending: Sending): Transaction {
    const [first, call, ...args] = sending;
    if (call !== undefined) return this.sign(first as Sender, call, ...args);
    if (isRecord(first) && typeof first.extrinsic === "string") return first as Transaction;
    throw new TypeError("Give a transaction from sign() or runOffchainWorkers().");
  }
}

function loggingTo(logs: LogRecord[]): Invocation {
  return { signatureCache, logLevel: "trace", onLog: (record) => logs.push(record) };
}

function succeeded<T extends Outcome>(call: string, outcome: T): T {
  if (outcome.error) throw new CallError(call, outcome.error, outcome.failure);
  return outcome;
}

function nameOf({ call }: Transaction): string {
  return call ? variantName(call) : "The transaction";
}
