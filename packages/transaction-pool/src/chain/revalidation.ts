import { InvalidTransactionError, PoolError } from "../errors.js";
import type { Tag, Transaction } from "../transaction.js";
import type { Contents, Entry } from "./contents.js";
import type { Validator, Verdict } from "./validator.js";

/** The runtime is asked about this many at once, so that its other callers get a turn. */
const GROUP_SIZE = 32;

/** Validates accepted transactions again, and moves or removes them to match. */
export class Revalidation {
  readonly #contents: Contents;
  readonly #validator: Validator;

  constructor(contents: Contents, validator: Validator) {
    this.#contents = contents;
    this.#validator = validator;
  }

  /** Checks those that have gone longest unchecked. The batch of a later block takes over. */
  async batch(size: number): Promise<void> {
    const { head } = this.#validator;
    const due: Entry[] = [];
    for (const entry of this.#contents.entries.values()) {
      if (due.length >= size) break;
      if (this.#contents.graph.isImported(entry.hash)) due.push(entry);
    }
    await this.run(due, () => this.#validator.head === head);
  }

  /** Checks each of these, and each that has to leave the graph on the way. */
  async run(entries: readonly Entry[], isWanted = (): boolean => true): Promise<void> {
    for (let start = 0; start < entries.length && isWanted(); start += GROUP_SIZE) {
      const group = entries.slice(start, start + GROUP_SIZE);
      const withdrawn = await Promise.all(group.map((entry) => this.#check(entry)));
      await this.run(withdrawn.flat());
    }
  }

  async #check(entry: Entry): Promise<Entry[]> {
    const contents = this.#contents;
    if (!contents.has(entry)) return [];
    contents.entries.delete(entry.hash);
    contents.entries.set(entry.hash, entry);
    return this.#validator.check(entry, (verdict) =>
      contents.reporter.after(() => (contents.has(entry) ? this.#apply(entry, verdict) : [])),
    );
  }

  #apply(entry: Entry, verdict: Verdict): Entry[] {
    const contents = this.#contents;
    if (verdict instanceof PoolError) {
      if (verdict instanceof InvalidTransactionError) contents.bans.add(entry.hash);
      contents.remove(entry.hash, "invalid", verdict.data);
      return [];
    }
    if (this.#keepsItsPlace(verdict)) return [];
    const dependents = contents.withdraw(entry.hash).filter((other) => other !== entry);
    const refusal = contents.place(entry, verdict);
    if (refusal) contents.endOutbid(verdict, refusal.data);
    return dependents;
  }

  #keepsItsPlace({ hash, requires, provides }: Transaction): boolean {
    const { graph } = this.#contents;
    const [old] = graph.byHashes([hash]);
    if (!old || !sameTags(provides, old.provides)) return false;
    if (!graph.readyByHash(hash)) return sameTags(requires, old.requires);
    // A ready transaction requires less as blocks include its ancestors.
    return requires.every((tag) => old.requires.includes(tag) && graph.readyByTag(tag));
  }
}

function sameTags(a: readonly Tag[], b: readonly Tag[]): boolean {
  return a.length === b.length && a.every((tag, index) => tag === b[index]);
}
