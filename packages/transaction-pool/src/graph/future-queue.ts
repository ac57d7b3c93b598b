import { RankedMap } from "../ranked-map.js";
import type { Hash, Tag, Transaction } from "../transaction.js";

export interface Waiting<Data> {
  readonly transaction: Transaction<Data>;
  /**
   * The required tags that the chain has not provided. A tag that a ready transaction provides
   * stays here, since that transaction may yet be removed.
   */
  readonly needs: Set<Tag>;
}

class TagIndex<Value> {
  readonly #values = new Map<Tag, Set<Value>>();

  get(tag: Tag): Value[] {
    const values = this.#values.get(tag);
    return values ? [...values] : [];
  }

  add(tag: Tag, value: Value): void {
    this.#values.set(tag, (this.#values.get(tag) ?? new Set<Value>()).add(value));
  }

  delete(tag: Tag, value: Value): void {
    const values = this.#values.get(tag);
    if (values?.delete(value) && values.size === 0) this.#values.delete(tag);
  }
}

/** The transactions that wait for a tag. They may conflict with each other. */
export class FutureQueue<Data> {
  readonly #waiting = new RankedMap<Waiting<Data>>();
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
    return this.#waiting.lowest()?.transaction;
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
    const waiting = { transaction, needs: new Set(needs) };
    this.#waiting.set(transaction.hash, waiting);
    for (const tag of needs) this.#byNeed.add(tag, waiting);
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
    const { transaction, needs } = waiting;
    this.#waiting.delete(hash);
    for (const tag of needs) this.#byNeed.delete(tag, waiting);
    for (const tag of transaction.provides) this.#byProvision.delete(tag, transaction);
    this.bytes -= transaction.bytes;
    return transaction;
  }
}
