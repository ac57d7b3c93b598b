import {
  AlreadyImportedError,
  CycleDetectedError,
  FutureRejectedError,
  TooLowPriorityError,
} from "../errors.js";
import type { SmallSet } from "../small-set.js";
import type { Hash, Limit, PoolStatus, Tag, Transaction } from "../transaction.js";
import { FutureQueue, type Waiting } from "./future-queue.js";
import { iterateReady, type ReadyIterator } from "./ready-iterator.js";
import { ReadyQueue } from "./ready-queue.js";

/** What an operation did to other transactions. None is listed twice. */
export interface Effects<Data = Uint8Array> {
  /** Moved from future to ready, in this order. */
  readonly promoted: Transaction<Data>[];
  /** Left the pool: outbid for a tag, or dependent on one that was. */
  readonly removed: Transaction<Data>[];
  /** Left the pool: futures that provide a pruned tag, or whose promotion made a cycle. */
  readonly failed: Transaction<Data>[];
}

export interface Imported<Data = Uint8Array> extends Effects<Data> {
  readonly queue: "ready" | "future";
}

export interface Pruned<Data = Uint8Array> extends Effects<Data> {
  /** The ready providers of the tags, and their ancestors that nothing else depended on. */
  readonly pruned: Transaction<Data>[];
}

/** The graph of validated transactions: those ready for a block, and those that wait for a tag. */
export class BasePool<Data = Uint8Array> {
  readonly #ready = new ReadyQueue<Data>();
  readonly #future = new FutureQueue<Data>();
  readonly #rejectFuture: boolean;
  /** A transaction validated just before a block still requires the tags of that block. */
  #recentlyPruned: [Set<Tag>, Set<Tag>] = [new Set(), new Set()];

  constructor({ rejectFuture = false }: { rejectFuture?: boolean } = {}) {
    this.#rejectFuture = rejectFuture;
  }

  isImported(hash: Hash): boolean {
    return (this.#ready.get(hash) ?? this.#future.get(hash)) !== undefined;
  }

  /**
   * Adds a transaction and promotes the futures that it unlocks. A refusal changes nothing, but
   * for what a `CycleDetectedError` lists.
   */
  import(
    transaction: Transaction<Data>,
    { allowFuture = !this.#rejectFuture }: { allowFuture?: boolean } = {},
  ): Imported<Data> {
    if (this.isImported(transaction.hash)) throw new AlreadyImportedError(transaction.hash);
    const [last, beforeLast] = this.#recentlyPruned;
    const needs = transaction.requires.filter((tag) => !last.has(tag) && !beforeLast.has(tag));
    if (!this.#providesAll(needs)) {
      if (!allowFuture) throw new FutureRejectedError();
      this.#future.insert(transaction, needs);
      return { queue: "future", promoted: [], removed: [], failed: [] };
    }

    const displaced = this.#ready.insert(transaction);
    if (!Array.isArray(displaced)) throw displaced;
    const effects: Effects<Data> = { promoted: [], removed: displaced, failed: [] };
    if (!this.#promoteAfter(transaction, effects)) {
      throw new CycleDetectedError(effects.removed.concat(effects.failed));
    }
    return { queue: "ready", ...effects, promoted: this.#stillReady(effects.promoted) };
  }

  /** Dependencies first; then by higher priority, earlier expiry and earlier arrival. */
  ready(): ReadyIterator<Data> {
    return iterateReady(this.#ready.roots);
  }

  /** Oldest first. */
  futures(): Transaction<Data>[] {
    return this.#future.all();
  }

  /** Looks in both queues, and gives one answer for each hash. */
  byHashes(hashes: readonly Hash[]): (Transaction<Data> | undefined)[] {
    return hashes.map((hash) => this.#ready.get(hash) ?? this.#future.get(hash));
  }

  readyByHash(hash: Hash): Transaction<Data> | undefined {
    return this.#ready.get(hash);
  }

  /** The ready transaction that provides a tag. */
  readyByTag(tag: Tag): Transaction<Data> | undefined {
    return this.#ready.providerOf(tag);
  }

  /** Removes the ready of lowest priority, with dependents, and the oldest futures, until all fit. */
  enforceLimits(ready: Limit, future: Limit): Transaction<Data>[] {
    return this.#shrink(this.#ready, ready).concat(this.#shrink(this.#future, future));
  }

  /** Removes ready transactions with their ready dependents, and futures by exact hash. */
  removeSubtree(hashes: readonly Hash[]): Transaction<Data>[] {
    return hashes.flatMap((hash) => this.#future.remove(hash) ?? this.#ready.removeSubtree(hash));
  }

  clearFuture(): Transaction<Data>[] {
    return this.removeSubtree(this.futures().map(({ hash }) => hash));
  }

  /** Notes that the chain now provides these tags. Their providers go and their dependents stay. */
  pruneTags(tags: Iterable<Tag>): Pruned<Data> {
    const settled = new Set(tags);
    this.#recentlyPruned = [settled, this.#recentlyPruned[0]];
    const list = [...settled];
    const failed = this.removeSubtree(
      list.flatMap((tag) => this.#future.providing(tag)).map(({ hash }) => hash),
    );
    const pruned = list.flatMap((tag) => this.#ready.prune(tag));
    const woken = list.flatMap((tag) => this.#future.settle(tag));
    for (const { provides } of pruned) for (const tag of provides) this.#future.settle(tag);

    const effects: Effects<Data> = { promoted: [], removed: [], failed };
    for (const waiting of woken) {
      const { transaction } = waiting;
      if (!this.#take(waiting) || !this.#promote(transaction, effects)) continue;
      if (!this.#promoteAfter(transaction, effects)) failed.push(transaction);
    }
    return { pruned, ...effects, promoted: this.#stillReady(effects.promoted) };
  }

  status(): PoolStatus {
    return {
      ready: this.#ready.size,
      readyBytes: this.#ready.bytes,
      future: this.#future.size,
      futureBytes: this.#future.bytes,
    };
  }

  #providesAll(tags: readonly Tag[] | SmallSet<Tag>): boolean {
    return tags.every((tag) => this.#ready.providerOf(tag) !== undefined);
  }

  #stillReady(transactions: Transaction<Data>[]): Transaction<Data>[] {
    return transactions.filter(({ hash }) => this.#ready.get(hash));
  }

  /** Takes a transaction out of the future queue, if it is still there and lacks nothing. */
  #take({ transaction, needs }: Waiting<Data>): boolean {
    return this.#providesAll(needs) && this.#future.remove(transaction.hash) !== undefined;
  }

  #promote(transaction: Transaction<Data>, effects: Effects<Data>): boolean {
    const displaced = this.#ready.insert(transaction);
    if (!Array.isArray(displaced)) {
      effects[displaced instanceof TooLowPriorityError ? "removed" : "failed"].push(transaction);
      return false;
    }
    effects.promoted.push(transaction);
    for (const loser of displaced) effects.removed.push(loser);
    return true;
  }

  /**
   * Promotes all that `first` unlocks, the last unlocked first. If one of them outbids `first`,
   * on which they all depend, they are removed with it and the result is false.
   */
  #promoteAfter(first: Transaction<Data>, effects: Effects<Data>): boolean {
    const stack = this.#unlockedBy(first);
    for (let waiting = stack.pop(); waiting; waiting = stack.pop()) {
      if (!this.#take(waiting)) continue;
      const { transaction } = waiting;
      if (this.#promote(transaction, effects)) {
        for (const next of this.#unlockedBy(transaction)) stack.push(next);
      } else if (
        effects.failed.at(-1) === transaction &&
        transaction.provides.some((tag) => this.#ready.providerOf(tag) === first)
      ) {
        for (const dependent of this.#ready.removeSubtree(first.hash)) {
          if (dependent !== first) effects.removed.push(dependent);
        }
        return false;
      }
    }
    return true;
  }

  #unlockedBy({ provides }: Transaction<Data>): Waiting<Data>[] {
    if (this.#future.size === 0) return [];
    return provides
      .flatMap((tag) => this.#future.needing(tag))
      .filter(({ needs }) => this.#providesAll(needs));
  }

  #shrink(queue: ReadyQueue<Data> | FutureQueue<Data>, limit: Limit): Transaction<Data>[] {
    const removed: Transaction<Data>[] = [];
    while (queue.size > limit.count || queue.bytes > limit.bytes) {
      const worst = queue.worst();
      if (!worst) break;
      for (const transaction of this.removeSubtree([worst.hash])) removed.push(transaction);
    }
    return removed;
  }
}
