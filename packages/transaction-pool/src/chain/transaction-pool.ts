import {
  AlreadyImportedError,
  ImmediatelyDroppedError,
  InvalidTransactionError,
  PoolError,
  TemporarilyBannedError,
} from "../errors.js";
import type { ReadyIterator } from "../graph/ready-iterator.js";
import type { Hash, PoolStatus, Tag, Transaction, TransactionSource } from "../transaction.js";
import { Contents, type Entry } from "./contents.js";
import { withDefaults, type Settings, type TransactionPoolOptions } from "./options.js";
import type { StatusListener } from "./reporter.js";
import { Revalidation } from "./revalidation.js";
import { Validator, type Unvalidated, type Verdict } from "./validator.js";
import type { BlockRef } from "./validity.js";

export interface SubmitOptions {
  /** `external` by default. */
  readonly source?: TransactionSource;
  /** First called before `submit` resolves, and never if it rejects. */
  readonly onStatus?: StatusListener;
}

/** A pool for one chain with no forks: it validates, bans, expires and reports. */
export class TransactionPool {
  readonly #settings: Settings;
  readonly #contents: Contents;
  readonly #validator: Validator;
  readonly #revalidation: Revalidation;

  constructor(options: TransactionPoolOptions) {
    this.#settings = withDefaults(options);
    this.#contents = new Contents(this.#settings);
    this.#validator = new Validator(options.validate, options.head);
    this.#revalidation = new Revalidation(this.#contents, this.#validator);
  }

  /** Validates an extrinsic and adds it. Rejects with a `PoolError`. */
  async submit(extrinsic: Uint8Array, options: SubmitOptions = {}): Promise<Hash> {
    const { bans, entries, reporter } = this.#contents;
    const hash = this.#settings.hash(extrinsic);
    if (entries.has(hash)) throw new AlreadyImportedError(hash);
    if (bans.has(hash)) throw new TemporarilyBannedError(hash);
    if (extrinsic.length > this.#settings.readyLimit.bytes) throw new ImmediatelyDroppedError();

    const { source = "external", onStatus } = options;
    const entry: Entry = {
      hash,
      data: extrinsic,
      source,
      listener: onStatus,
      status: undefined,
      expirySlot: undefined,
    };
    entries.set(hash, entry);
    await this.#validator.check(entry, (verdict) =>
      reporter.after(() => this.#admit(entry, verdict)),
    );
    return hash;
  }

  ready(): ReadyIterator {
    return this.#contents.graph.ready();
  }

  futures(): Transaction[] {
    return this.#contents.graph.futures();
  }

  /** The ready transaction that provides a tag. */
  readyByTag(tag: Tag): Transaction | undefined {
    return this.#contents.graph.readyByTag(tag);
  }

  status(): PoolStatus {
    return this.#contents.graph.status();
  }

  /**
   * Keeps the results of validation back while a block is authored, so that nothing in it is
   * replaced or evicted meanwhile. The returned function ends the hold, as do `blockImported` and
   * `reset`. No `submit` that reaches the runtime resolves before then.
   */
  hold(): () => void {
    return this.#validator.hold();
  }

  /** Bans a transaction that the runtime refused in a block, and removes it with its dependents. */
  removeInvalid(hash: Hash, reason: string): Hash[] {
    const contents = this.#contents;
    contents.bans.add(hash);
    return contents.reporter.after(() => contents.remove(hash, "invalid", reason));
  }

  /** Drops transactions with their dependents, and returns the hashes of all. It bans none. */
  remove(hashes: readonly Hash[]): Hash[] {
    const contents = this.#contents;
    return contents.reporter.after(() =>
      hashes.flatMap((hash) => contents.remove(hash, "dropped", "It was removed on request.")),
    );
  }

  /**
   * Moves to a child of the head. Pruning, expiry and their reports are done on return; the promise
   * is for the work that needs the runtime. The first `inherents` extrinsics are passed over.
   */
  blockImported(block: BlockRef, extrinsics: readonly Uint8Array[], inherents = 0): Promise<void> {
    const contents = this.#contents;
    const included = extrinsics
      .slice(inherents)
      .map((data): Unvalidated => ({ hash: this.#settings.hash(data), data, source: "inBlock" }));
    const pooled = contents.graph.byHashes(included.map(({ hash }) => hash));
    const strangers = included.filter((_, index) => !pooled[index]);
    const parent = this.#validator.head;
    const head = { hash: block.hash, number: block.number };
    this.#validator.head = head;
    this.#validator.endHolds();

    return contents.reporter.after(() => {
      included.forEach(({ hash }, index) => {
        contents.bans.add(hash);
        contents.end(hash, { type: "inBlock", block: head, index: inherents + index });
      });
      const unsure = this.#prune(pooled.flatMap((transaction) => transaction?.provides ?? []));
      contents.expire(head.number);
      return this.#maintain(unsure, strangers, parent);
    });
  }

  /** Reports `finalized` for what was included in blocks up to this number. */
  blockFinalized(number: number): void {
    const { reporter } = this.#contents;
    reporter.after(() => reporter.finalize(number));
  }

  /** Validates everything again, for when the state or the code changed outside a block. */
  revalidate(): Promise<void> {
    const { entries } = this.#contents;
    this.#validator.distrustPending();
    return this.#revalidation.run([...entries.values()].filter((entry) => entry.status));
  }

  /** Empties the pool when the chain goes back. A submission under way is validated at `head`. */
  reset(head: BlockRef): void {
    const contents = this.#contents;
    const status = { type: "dropped", reason: "The chain was reverted." } as const;
    this.#validator.reset(head);
    contents.reporter.after(() => {
      contents.clear(status);
      contents.reporter.revert(head.number, status);
    });
  }

  #admit(entry: Entry, verdict: Verdict): void {
    const contents = this.#contents;
    // A block included it during its validation, and the listener has been told.
    if (!contents.has(entry)) return;
    const refusal = verdict instanceof PoolError ? verdict : contents.place(entry, verdict);
    if (!refusal) return;
    contents.entries.delete(entry.hash);
    if (refusal instanceof InvalidTransactionError) contents.bans.add(entry.hash);
    throw refusal;
  }

  /** Returns those that were pruned without being included. Only the runtime knows their fate. */
  #prune(tags: Tag[]): Entry[] {
    this.#validator.notePruned(new Set(tags));
    return this.#contents.prune(tags);
  }

  async #maintain(unsure: Entry[], strangers: Unvalidated[], parent: BlockRef): Promise<void> {
    const { head } = this.#validator;
    const conflicting = await this.#validator.tagsOf(strangers, parent, (tags) =>
      tags.length > 0 ? this.#contents.reporter.after(() => this.#prune(tags)) : [],
    );
    await this.#revalidation.run(unsure.concat(conflicting ?? []));
    if (this.#validator.head === head) {
      await this.#revalidation.batch(this.#settings.revalidationBatch);
    }
  }
}
