import { Ranking, type Slot } from "../ranking.js";
import { SmallSet } from "../small-set.js";
import type { Hash, Tag, Transaction } from "../transaction.js";

export interface Waiting<Data> {
  readonly transaction: Transaction<Data>;
  /**
   * The required tags that the chain has not provided. A tag that a ready transaction provides
   * stays here, since that transaction may yet be removed.
   */
  readonly needs: SmallSet<Tag>;
  /** Its place by age. */
  readonly slot: Slot<Transaction<Data>>;
}

class TagIndex<Value extends object> {
  readonly #values = new Map<Tag, SmallSet<Value>>();

  get(tag: Tag): Value[] {
    return this.#values.get(tag)?.list() ?? [];
  }

  add(tag: Tag, value: Value): void {
    this.#values.set(tag, (this.#values.get(tag) ?? new SmallSet<Value>()).add(value));
  }

  delete(tag: Tag, value: Value): void {
    const values = this.#values.get(tag);
    values?.delete(value);
    if (values?.size === 0) this.#values.delete(tag);
  }
}

/** The transactions that wait for a tag. They may conflict with each other. */
export class FutureQueue<Data> {
  readonly #waiting = new Map<Hash, Waiting<Data>>();
  readonly #byAge = new Ranking<Transaction<Data>>();
  readonly #byNeed = new TagIndex<Waiting<Data>>();
  readonly #byProvision = new TagIndex<Transaction<Data>>();
  bytes = 0;

  get size(): number {
    return this.#waiting.size;
  }

  get(hash: Hash): Transaction<Data> | undefined {
    return this.#waiting.get(hash)?.transaction;
  }

  /** The oldest. */
  worst(): Transaction<Data> | undefined {
    return this.#byAge.lowest();
  }

  all(): Transaction<Data>[] {
    return Array.from(this.#waiting.values(), ({ transaction }) => transaction);
  }

  needing(tag: Tag): Waiting<Data>[] {
    return this.#byNeed.get(tag);
  }

  providing(tag: Tag): Transaction<Data>[] {
    return this.#byProvision.get(tag);
  }

  insert(transaction: Transaction<Data>, needs: readonly Tag[]): void {
    const waiting = { transaction, needs: new SmallSet<Tag>(), slot: this.#byAge.add(transaction) };
    this.#waiting.set(transaction.hash, waiting);
    for (const tag of needs) {
      waiting.needs.add(tag);
      this.#byNeed.add(tag, waiting);
    }
    for (const tag of transaction.provides) this.#byProvision.add(tag, transaction);
    this.bytes += transaction.bytes;
  }

  /** Notes that the chain provides a tag, and returns those that needed it. */
  settle(tag: Tag): Waiting<Data>[] {
    const settled = this.needing(tag);
    for (const waiting of settled) {
      waiting.needs.delete(tag);
      this.#byNeed.delete(tag, waiting);
    }
    return settled;
  }

  remove(hash: Hash): Transaction<Data> | undefined {
    const waiting = this.#waiting.get(hash);
    if (!waiting) return undefined;
    const { transaction, needs, slot } = waiting;
    this.#byAge.remove(slot);
    this.#waiting.delete(hash);
    for (const tag of needs.list()) this.#byNeed.delete(tag, waiting);
    for (const tag of transaction.provides) this.#byProvision.delete(tag, transaction);
    this.bytes -= transaction.bytes;
    return transaction;
  }
}
