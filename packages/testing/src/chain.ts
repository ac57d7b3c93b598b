import { SignatureCache, type LogRecord } from "@subsembly/host";
import { assertFails } from "./assertions.js";
import * as blocks from "./blocks.js";
import type { Block, BlockOptions, Moment } from "./blocks.js";
import { buildRuntime, type Invocation } from "./build.js";
import { CallError } from "./errors.js";
import { CODE_KEY } from "./genesis.js";
import { checkKeys, variantName } from "./names.js";
import { runWorkers, type WorkerOptions } from "./offchain.js";
import { CHAIN_OPTIONS, RUNTIME_OPTIONS } from "./options.js";
import type { ChainOptions, RuntimeOptions } from "./options.js";
import { storageItem } from "./storage.js";
import { makeTransaction, type Sender, type Transaction } from "./transactions.js";
import { toBytes } from "./values/encode.js";
import { hex, isRecord, join, type Value } from "./values/plain.js";

export interface Outcome {
  /** `null` on success. */
  readonly error: Value;
  /** The events that this call or transaction added. */
  readonly events: Value[];
}

export interface Dispatched extends Outcome {
  /** The weight that the call reported, or `null`. */
  readonly actualWeight: Value;
  readonly paysFee: boolean;
}

type Sending = [transaction: Transaction] | [sender: Sender, call: string, ...args: unknown[]];

const DISPATCH = "TestKitApi.dispatch";
const signatureCache = new SignatureCache();

/** Builds a runtime, or takes it from the cache, and starts a chain on it, inside block 1. */
export async function testChain(options: ChainOptions = {}): Promise<TestChain> {
  checkKeys("testChain", options, CHAIN_OPTIONS);
  const build = await buildRuntime(options);
  return TestChain.start(build, options);
}

/** A chain that is always inside a block. A method that throws a trap leaves it as it was. */
export class TestChain {
  /** What the runtime has logged since the chain was started, forked or reset. */
  readonly logs: LogRecord[] = [];
  private now: Moment;
  private readonly invocation = loggingTo(this.logs);

  private constructor(
    private readonly options: ChainOptions,
    private readonly first: Moment,
  ) {
    this.now = first;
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
    const input = join([
      build.encode(build.inputOf(DISPATCH, 0), caller, "The origin"),
      build.encodeCall(call, args),
    ]);
    const options = { ...this.invocation, subject: call };
    const [next, { outcome, ...cost }] = blocks.step(this.now, DISPATCH, input, options);
    return { error: outcome.Err ?? null, events: this.moveTo(next), ...cost };
  }

  /** A real transaction, which is not yet sent. */
  sign(sender: Sender, call: string, ...args: unknown[]): Transaction {
    return makeTransaction(this.now, sender, this.now.build.encodeCall(call, args));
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
    const [next, error] = blocks.applyExtrinsic(this.now, transaction.extrinsic, options);
    return { error, events: this.moveTo(next) };
  }

  /**
   * Judges a transaction as the pool does, and returns its priority, tags and longevity.
   * @throws CallError
   */
  validate(transaction: Transaction, source: "External" | "Local" | "InBlock" = "External"): Value {
    const { extrinsic } = this.transactionOf([transaction]);
    const args = [source, extrinsic, this.storage("System.ParentHash")];
    const validity = this.api("TaggedTransactionQueue.validateTransaction", ...args);
    if (validity.Err) throw new CallError(nameOf(transaction), validity.Err);
    return validity.Ok;
  }

  /** Asserts that `action` fails with this error, and leaves all storage as it was. */
  assertFails(error: Value, action: () => unknown): void {
    assertFails(error, action, () => this.now);
  }

  /** Ends the block, which it returns, and starts the next. */
  nextBlock(options: BlockOptions = {}): Block {
    checkKeys("nextBlock", options, blocks.BLOCK_OPTIONS);
    const [ended, block] = blocks.endBlock(this.now, this.invocation);
    this.now = this.startOn(ended, block.hash, options);
    return block;
  }

  /** Moves on by `count` blocks, and returns those that ended. */
  advance(count: number): Block[] {
    if (!Number.isSafeInteger(count) || count < 0)
      throw new TypeError(`advance takes a count of blocks, and got ${count}.`);
    return Array.from({ length: count }, () => this.nextBlock());
  }

  /** Ends the block, runs the offchain workers on it, and returns what they submitted. */
  runOffchainWorkers(options: WorkerOptions = {}): Transaction[] {
    checkKeys("runOffchainWorkers", options, ["isValidator", "keys"]);
    const [ended, block] = blocks.endBlock(this.now, this.invocation);
    const [worked, submitted] = runWorkers(ended, block, options, this.invocation);
    this.now = this.startOn(worked, block.hash, {});
    return submitted;
  }

  /** Ends the block, and starts the next on a build with these changes and a higher version. */
  async upgrade(changes: RuntimeOptions = {}): Promise<void> {
    checkKeys("upgrade", changes, RUNTIME_OPTIONS);
    const specVersion = this.now.build.runtime.version.specVersion + 1;
    const version = { ...this.options.version, specVersion, ...changes.version };
    const { code } = await buildRuntime({ ...this.options, ...changes, version });
    const [ended, block] = blocks.endBlock(this.now, this.invocation);
    const state = ended.state.with([[CODE_KEY, code]]);
    this.now = this.startOn({ ...ended, state }, block.hash, {});
  }

  /** The value of `Pallet.Item`, else its default, else `null`. */
  storage(item: string, ...keys: unknown[]): Value {
    return storageItem(this.now.build, item).get(this.now.state, keys);
  }

  /** A map's entries, each as its keys and then its value, in the order of their hashes. */
  entries(item: string, ...firstKeys: unknown[]): Value[][] {
    return storageItem(this.now.build, item).entries(this.now.state, firstKeys);
  }

  /** Writes an entry behind the runtime's back. `undefined` removes it. */
  setStorage(item: string, ...keysAndValue: [...keys: unknown[], value: unknown]): void {
    const keys = keysAndValue.slice(0, -1);
    const state = storageItem(this.now.build, item).set(this.now.state, keys, keysAndValue.at(-1));
    this.now = { ...this.now, state };
  }

  /** The raw key of an entry, in hex. */
  storageKey(item: string, ...keys: unknown[]): string {
    return hex(storageItem(this.now.build, item).key(keys));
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
    return this.now.build.constant(name);
  }

  /** The events of the block so far. */
  events(): Value[] {
    return blocks.eventsOf(this.now);
  }

  /** Calls a runtime API, such as `AuraApi.slotDuration`. Its writes are dropped. */
  api(method: string, ...args: unknown[]): Value {
    return this.now.build.api(method, args, this.now.state, this.invocation);
  }

  private startOn(parent: Moment, hash: string, options: BlockOptions): Moment {
    const inherentData = { ...this.options.inherentData, ...options.inherentData };
    return blocks.startBlock(parent, hash, { ...options, inherentData }, this.invocation);
  }

  /** Returns the events that are new. */
  private moveTo(next: Moment): Value[] {
    const seen: number = this.storage("System.EventCount");
    this.now = next;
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
  if (outcome.error) throw new CallError(call, outcome.error);
  return outcome;
}

function nameOf({ call }: Transaction): string {
  return call ? variantName(call) : "The transaction";
}
