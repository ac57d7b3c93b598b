// The head of the chain, and all that moves it.
import { randomBytes, randomInt } from "node:crypto";
import {
  authorBlock,
  checkImport,
  codeHashOf,
  earliestTime,
  ForkError,
  hashOf,
  NUMBER,
  slotDurationOf,
  trieVersionOf,
  tryExtrinsic,
  turnedBack,
  type AuthoredBlock,
  type Candidate,
  type Candidates,
  type Hex,
  type Opening,
} from "@subsembly/chain/internal";
import { Keystore, type State, type StorageChange } from "@subsembly/host";
import type { LoggedFailure } from "@subsembly/host/internal";
import { TransactionPool, type Transaction } from "@subsembly/transaction-pool";
import type { Block, Database, DerivedBlock } from "../database/database.js";
import { DevNodeError, messageOf, refusalText } from "../errors.js";
import type { Reporter } from "../report/reporter.js";
import type { NodeExecutor } from "./node-executor.js";
import { runOffchainWorkers } from "./offchain.js";
import { differingIn, writtenBy, type Touched } from "./touched.js";
import { Validator } from "./validator.js";

export interface HeadChange {
  readonly block: Block;
  /** False if the chain went back, went to another branch, or skipped numbers. */
  readonly isChild: boolean;
  readonly hasNewCode: boolean;
  /** Whether the block left code that has not yet run. */
  readonly isUpgrade: boolean;
  readonly touched: Touched;
}

export interface SealRequest {
  /** In place of the pool's. If one cannot be included, no block is made. */
  readonly transactions?: readonly Uint8Array[];
  /** How many to take from the pool, at most. */
  readonly most?: number;
  /** Written before the block starts. */
  readonly forced?: readonly StorageChange[];
  /** The block's time, from which the clock then runs on. */
  readonly time?: number;
  /** The block's number, which may skip some. */
  readonly number?: number;
}

/** What came of a try at a block: none was needed, or one was made, with or without transactions. */
export type Progress = "none" | "empty" | "some";

interface Snapshot {
  readonly block: Block;
  readonly clockOffset: number;
}

export class Chain {
  readonly pool: TransactionPool;
  readonly keystore: Keystore = new Keystore(() => randomBytes(32));
  /** Called when a transaction becomes ready. */
  onReady: () => void = () => {};
  /** Whether the last try at a block would have forked the chain. A block or a revert clears it. */
  isStopped = false;
  private readonly validator: Validator;
  private readonly listeners = new Set<(change: HeadChange) => void>();
  private readonly snapshots = new Map<number, Snapshot>();
  /** For each block that was made while the clock was not the machine's. */
  private readonly clockOffsets = new Map<Hex, number>();
  private readonly hashes = new WeakMap<Uint8Array, Hex>();
  private lastSnapshot = 0;
  private clockOffset = 0;
  private isClosed = false;

  constructor(
    readonly database: Database,
    readonly executor: NodeExecutor,
    readonly reporter: Reporter,
  ) {
    this.validator = new Validator(database, executor, (extrinsic, reason) =>
      reporter.dropped(this.hashOf(extrinsic), reason),
    );
    this.pool = new TransactionPool({
      head: database.head,
      hash: (extrinsic) => this.hashOf(extrinsic),
      validate: (extrinsic, source, at) => this.validator.validate(extrinsic, source, at),
      now: Date.now,
      // As on Substrate's own development chains: a mended transaction may be sent again at once.
      banTime: 0,
      onReady: () => this.onReady(),
    });
  }

  /** The listener hears of a block after it is stored. Returns a function that removes it. */
  onHead(listener: (change: HeadChange) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Makes a block, or throws and changes nothing. */
  seal(request: SealRequest = {}): Block {
    const candidates = request.transactions?.map((data) => ({ data })).values();
    const forced = [
      ...(request.forced ?? []),
      ...this.timeChanges(request.time),
      ...this.numberChanges(request.number),
    ];
    const authored = candidates
      ? this.author({ ...request, forced }, candidates)
      : this.authorFromPool({ ...request, forced });
    if (request.transactions?.length) this.checkIncluded(authored);
    const block = this.adopt(authored, forced);
    if (request.time !== undefined) this.clockOffset = request.time - Date.now();
    this.noteClock(block);
    return block;
  }

  /** Makes an empty block that no client has seen. After a revert, the usual one may be an old one. */
  sealUnseen(): Block {
    let authored = this.author({}, [].values());
    while (this.database.block(hashOf(authored.encodedHeader))) {
      const slot = slotDurationOf(this.executor, authored.base);
      authored = this.author({ time: authored.timestamp + 1 + randomInt(slot) }, [].values());
    }
    const block = this.adopt(authored, []);
    this.noteClock(block);
    return block;
  }

  /** Makes a block unless every ready transaction turns out to be invalid. */
  sealReady(most?: number): Progress {
    if (this.pool.status().ready === 0) return "none";
    const authored = this.authorFromPool({ most });
    if (authored.results.length === 0 && !authored.isFull) return "none";
    this.noteClock(this.adopt(authored, []));
    return authored.results.length === 0 ? "empty" : "some";
  }

  /**
   * Tries an extrinsic in a child of `parent`. On the parent's own state, as Substrate tries it, one
   * that was signed at the head would fail: a block's hash is stored only when its child starts.
   */
  dryRun(parent: Block, extrinsic: Uint8Array): Uint8Array {
    return tryExtrinsic(
      this.executor,
      this.opening(parent, this.database.state(parent)),
      extrinsic,
    );
  }

  /** Makes the next block, with no transactions, and throws it away. Throws if it cannot be made. */
  rehearse(): void {
    const { database, executor } = this;
    executor.silently(() => {
      const opening = this.opening(database.head, database.state());
      checkImport(executor, authorBlock(executor, { ...opening, candidates: [].values() }));
    });
  }

  snapshot(): number {
    const { clockOffset } = this;
    this.snapshots.set(++this.lastSnapshot, { block: this.database.head, clockOffset });
    return this.lastSnapshot;
  }

  /** Goes back to a snapshot, and forgets the later ones. False if there is no such snapshot. */
  revert(id: number): boolean {
    const snapshot = this.snapshots.get(id);
    if (!snapshot) return false;
    this.move("Reverted to", () => this.database.setHead(snapshot.block));
    for (const other of this.snapshots.keys()) if (other > id) this.snapshots.delete(other);
    this.clockOffset = snapshot.clockOffset;
    return true;
  }

  /** Goes to any stored block, and to the clock that it was made by. */
  setHead(block: Block): void {
    if (block.hash === this.database.head.hash) return;
    this.move("The head is now", () => this.database.setHead(block));
  }

  /** Goes to the last of some blocks that were saved. */
  restore(blocks: readonly DerivedBlock[]): void {
    this.move("Loaded the state of", () => this.database.insert(blocks));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.validator.close();
    await this.database.close();
  }

  /** @param write Changes the database's head, or throws and changes nothing. */
  private move(verb: string, write: () => void): void {
    if (this.isClosed) throw new DevNodeError("The node is closing.");
    const { database } = this;
    const [previous, before] = [database.head, database.state()];
    write();
    const [block, state] = [database.head, database.state()];
    const hasNewCode = this.hasNewCode(before, state);
    this.clockOffset = this.clockOffsets.get(block.hash) ?? 0;
    this.isStopped = false;
    this.pool.reset(block);
    this.reporter.moved(verb, block, hasNewCode ? state : undefined);
    if (block.hash === previous.hash) return;
    const touched = differingIn(before, state);
    this.announce({ block, isChild: false, hasNewCode, isUpgrade: false, touched });
  }

  private hasNewCode(before: State, after: State): boolean {
    if (codeHashOf(before) !== codeHashOf(after)) return true;
    return this.executor.substituteAt(before) !== this.executor.substituteAt(after);
  }

  private noteClock({ hash }: Block): void {
    if (this.clockOffset !== 0) this.clockOffsets.set(hash, this.clockOffset);
  }

  private now(): number {
    return Date.now() + this.clockOffset;
  }

  private hashOf(extrinsic: Uint8Array): Hex {
    const hash = this.hashes.get(extrinsic) ?? hashOf(extrinsic);
    this.hashes.set(extrinsic, hash);
    return hash;
  }

  private timeChanges(time: number | undefined): StorageChange[] {
    if (time === undefined) return [];
    const state = this.database.state();
    const duration = slotDurationOf(this.executor, state);
    if (time < duration) throw new DevNodeError(`The earliest time of a block is ${duration}.`);
    const isLate = time >= earliestTime(this.database.head, state, duration);
    return isLate ? [] : turnedBack(state, time, duration);
  }

  /** A runtime may check that a block's number follows the one that it stored. */
  private numberChanges(number: number | undefined): StorageChange[] {
    if (number === undefined || number === this.database.head.number + 1) return [];
    const stored = Buffer.alloc(this.database.state().get(NUMBER)?.length === 8 ? 8 : 4);
    stored.writeUInt32LE(number - 1);
    return [[NUMBER, stored]];
  }

  private authorFromPool(request: SealRequest): AuthoredBlock<Transaction> {
    const ready = this.pool.ready();
    const authored = this.author(request, request.most ? firstOf(ready, request.most) : ready);
    for (const [{ hash }, reason] of authored.refused) {
      this.reporter.dropped(hash as Hex, reason);
      this.pool.removeInvalid(hash, reason);
    }
    return authored;
  }

  private author<Item extends Candidate>(
    { forced = [], time, number }: SealRequest,
    candidates: Iterator<Item>,
  ): AuthoredBlock<Item> {
    if (this.isClosed) throw new DevNodeError("The node is closing.");
    const state = this.forcedState(forced);
    const hasForcedCode = codeHashOf(state) !== codeHashOf(this.database.state());
    const { head } = this.database;
    const opening = this.opening(number ? { ...head, number: number - 1 } : head, state, time);
    const failures: LoggedFailure[] = [];
    try {
      return authorBlock(this.executor, { ...opening, candidates, hasForcedCode }, failures);
    } catch (error) {
      this.reporter.failed(failures);
      throw error;
    }
  }

  private opening(parent: Block, state: State, time?: number): Opening {
    const duration = slotDurationOf(this.executor, state);
    const timestamp = time ?? Math.max(this.now(), earliestTime(parent, state, duration));
    if (!Number.isSafeInteger(timestamp)) {
      throw new DevNodeError("The chain's time has passed 2^53 milliseconds.");
    }
    return { parent, state, timestamp, slot: Math.floor(timestamp / duration) };
  }

  private forcedState(forced: readonly StorageChange[]): State {
    const state = this.database.state();
    if (forced.length === 0) return state;
    // The old code may be past loading, and the new code decides how values are stored.
    return state.with(forced, trieVersionOf(this.executor, state.with(forced)));
  }

  private checkIncluded({ refused: [first], isFull }: AuthoredBlock<Candidate>): void {
    if (first) throw new DevNodeError(`${this.hashOf(first[0].data)} was refused: ${first[1]}`);
    if (isFull) throw new DevNodeError("The transactions do not fit in one block.");
  }

  /** A block on a forced state says nothing of the chain as it stands, and so does not stop it. */
  private checkImport(authored: AuthoredBlock<Candidate>, stops: boolean): void {
    try {
      checkImport(this.executor, authored);
      this.isStopped = false;
    } catch (error) {
      if (error instanceof ForkError) {
        this.reporter.forked(error, stops);
        this.isStopped ||= stops;
      }
      throw error;
    }
  }

  private adopt(authored: AuthoredBlock<Candidate>, forced: readonly StorageChange[]): Block {
    this.checkImport(authored, forced.length === 0);
    const [parent, before] = [this.database.head, this.database.state()];
    const hasNewCode = this.hasNewCode(before, authored.state);
    const isUpgrade = codeHashOf(authored.state) !== codeHashOf(authored.base);
    const block = this.database.append(authored);
    const isChild = block.number === parent.number + 1;
    const touched = writtenBy([...forced, ...authored.changes]);

    this.reporter.sealed(block, authored, hasNewCode);
    this.announce({ block, isChild, hasNewCode, isUpgrade, touched });
    void this.pool.blockImported(block, authored.extrinsics, authored.inherents);
    this.pool.blockFinalized(block.number);
    if (hasNewCode || forced.length > 0) void this.pool.revalidate();
    this.runWorkers(block);
    return block;
  }

  private announce(change: HeadChange): void {
    for (const listener of [...this.listeners]) {
      try {
        listener(change);
      } catch (error) {
        this.reporter.say(
          `A subscription missed block #${change.block.number}: ${messageOf(error)}`,
        );
      }
    }
  }

  private runWorkers(block: Block): void {
    try {
      const made = runOffchainWorkers(this, block, () => this.now());
      for (const extrinsic of made) {
        this.pool.submit(extrinsic, { source: "local" }).catch((error: unknown) => {
          this.reporter.say(
            `The pool refused an offchain worker's transaction: ${refusalText(error)}`,
          );
        });
      }
    } catch (error) {
      this.reporter.say(`The offchain workers of #${block.number} failed: ${messageOf(error)}`);
    }
  }
}

/** Ends after `most` of the candidates have been included. */
function firstOf<Item extends Candidate>(all: Candidates<Item>, most: number): Candidates<Item> {
  let left = most;
  return {
    next: () => (left-- > 0 ? all.next() : { done: true, value: undefined }),
    reportInvalid(item) {
      left++;
      all.reportInvalid?.(item);
    },
  };
}
