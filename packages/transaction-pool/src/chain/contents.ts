import { CycleDetectedError, ImmediatelyDroppedError, PoolError } from "../errors.js";
import { BasePool, type Effects } from "../graph/base-pool.js";
import { Ranking, type Slot } from "../ranking.js";
import type { Hash, Tag, Transaction } from "../transaction.js";
import { Bans } from "./bans.js";
import type { Settings } from "./options.js";
import { Reporter, type StatusListener, type TransactionStatus } from "./reporter.js";
import type { Unvalidated } from "./validator.js";

/** One submission. It is outside the graph while its place there awaits a validation. */
export interface Entry extends Unvalidated {
  readonly listener: StatusListener | undefined;
  /** The last status reported. There is none until the submission is accepted. */
  status?: TransactionStatus["type"];
  /** Its place by expiry, while it is in the graph. */
  expirySlot?: Slot<Transaction>;
}

/** Keeps the graph, the bans and the reports in step. All of it is synchronous. */
export class Contents {
  /** The one that has gone longest without a validation comes first. */
  readonly entries = new Map<Hash, Entry>();
  readonly reporter = new Reporter();
  readonly bans: Bans;
  readonly #settings: Settings;
  readonly #byExpiry = new Ranking<Transaction>();
  graph = new BasePool();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.bans = new Bans(settings.banTime, settings.now);
  }

  /** False once the entry has left, even if the same extrinsic has been submitted again. */
  has(entry: Entry): boolean {
    return this.entries.get(entry.hash) === entry;
  }

  /** Puts an entry in the graph, or returns why not, and leaves it to the caller to end it. */
  place(entry: Entry, transaction: Transaction): PoolError | undefined {
    const { readyLimit, futureLimit, rejectFuture } = this.#settings;
    let imported;
    try {
      const allowFuture = !rejectFuture || entry.status !== undefined;
      imported = this.graph.import(transaction, { allowFuture });
    } catch (error) {
      if (!(error instanceof PoolError)) throw error;
      if (error instanceof CycleDetectedError) {
        this.endAll(error.removed, { type: "dropped", reason: error.data });
      }
      return error;
    }
    // Making room for one that can never fit would empty the queue for nothing.
    const limit = imported.queue === "ready" ? readyLimit : futureLimit;
    if (transaction.bytes > limit.bytes) {
      this.#evict(this.graph.removeSubtree([entry.hash]), entry);
    }
    this.#announce(imported, entry, imported.queue);
    if (!this.graph.isImported(entry.hash)) return new ImmediatelyDroppedError();
    this.#byExpiry.remove(entry.expirySlot);
    entry.expirySlot = this.#byExpiry.add(transaction, transaction.validTill);
    return undefined;
  }

  /** Returns the entries that this took out of the graph without ending them. */
  prune(tags: Iterable<Tag>): Entry[] {
    const outcome = this.graph.pruneTags(tags);
    this.#announce({ ...outcome, failed: [] });
    return this.#suspend(outcome.pruned.concat(outcome.failed));
  }

  /** Takes a transaction and its dependents out of the graph without ending them. */
  withdraw(hash: Hash): Entry[] {
    return this.#suspend(this.graph.removeSubtree([hash]));
  }

  expire(blockNumber: number): void {
    let next;
    while ((next = this.#byExpiry.lowest(BigInt(blockNumber)))) {
      this.bans.add(next.hash);
      this.remove(next.hash, "invalid", `Its longevity ended at block ${next.validTill}.`);
    }
  }

  /** Ends an accepted transaction and its dependents, and returns their hashes. */
  remove(hash: Hash, type: "invalid" | "dropped", reason: string): Hash[] {
    if (!this.entries.get(hash)?.status) return [];
    const dependents = this.graph.removeSubtree([hash]).filter((other) => other.hash !== hash);
    this.end(hash, { type, reason });
    this.endAll(dependents, { type, reason: `It depends on ${hash}, which was removed.` });
    return [hash, ...dependents.map((dependent) => dependent.hash)];
  }

  /** Forgets an entry. The caller takes it out of the graph. */
  end(hash: Hash, status: TransactionStatus): void {
    const entry = this.entries.get(hash);
    this.reporter.report(entry?.listener, status);
    this.entries.delete(hash);
    this.#byExpiry.remove(entry?.expirySlot);
  }

  endAll(transactions: readonly { hash: Hash }[], status: TransactionStatus): void {
    for (const { hash } of transactions) this.end(hash, status);
  }

  /** Ends a transaction that lost its place, and names the winner if there is one. */
  endOutbid({ hash, provides }: Transaction, reason: string): void {
    const by = provides.map((tag) => this.graph.readyByTag(tag)).find(Boolean)?.hash;
    this.end(hash, by === undefined ? { type: "dropped", reason } : { type: "usurped", by });
  }

  /** Ends every accepted entry, and forgets the bans and the pruned tags. */
  clear(status: TransactionStatus): void {
    const accepted = [...this.entries.values()].filter((entry) => entry.status);
    this.endAll(accepted, status);
    this.graph = new BasePool();
    this.bans.clear();
  }

  #suspend(transactions: Transaction[]): Entry[] {
    const entries = transactions.flatMap(({ hash }) => this.entries.get(hash) ?? []);
    for (const { expirySlot } of entries) this.#byExpiry.remove(expirySlot);
    return entries;
  }

  /** Enforces the limits, and reports where everything that moved has ended up. */
  #announce(effects: Effects, newcomer?: Entry, queue?: "ready" | "future"): void {
    const { readyLimit, futureLimit, onReady } = this.#settings;
    for (const loser of effects.removed) {
      this.endOutbid(loser, "A transaction that it depends on was replaced.");
    }
    this.endAll(effects.failed, { type: "dropped", reason: "It would replace its own ancestor." });
    this.#evict(this.graph.enforceLimits(readyLimit, futureLimit), newcomer);

    const placed = newcomer && queue && this.graph.isImported(newcomer.hash);
    if (placed) this.#move(newcomer, queue);
    const promoted = effects.promoted.flatMap(({ hash }) => this.entries.get(hash) ?? []);
    for (const entry of promoted) this.#move(entry, "ready");
    if (promoted.length > 0 || (placed && queue === "ready")) this.reporter.queue(onReady);
  }

  #evict(transactions: Transaction[], newcomer: Entry | undefined): void {
    for (const { hash } of transactions) {
      this.bans.add(hash);
      if (hash !== newcomer?.hash) this.end(hash, { type: "dropped", reason: "The pool is full." });
    }
  }

  #move(entry: Entry, type: "ready" | "future"): void {
    if (entry.status !== type) this.reporter.report(entry.listener, { type });
    entry.status = type;
  }
}
