import type { Limit, Transaction } from "../src/index.js";

type Tx = Transaction<null>;

const shares = (a: readonly string[], b: readonly string[]) => a.some((tag) => b.includes(tag));
const bytesOf = (list: Tx[]) => list.reduce((sum, { bytes }) => sum + bytes, 0);
const exceeds = (list: Tx[], limit: Limit) =>
  list.length > limit.count || bytesOf(list) > limit.bytes;

/** The README's rules with no index: lists in order of arrival, whole scans and recursion. */
export class NaivePool {
  ready: Tx[] = [];
  future: Tx[] = [];
  edges: [parent: Tx, child: Tx][] = [];
  needs = new Map<Tx, readonly string[]>();
  prunes: string[][] = [];

  /** Returns the queue, or the code of the refusal. */
  import(tx: Tx) {
    if ([...this.ready, ...this.future].some(({ hash }) => hash === tx.hash)) return 1013;
    const recent = this.prunes.slice(-2).flat();
    this.needs.set(
      tx,
      tx.requires.filter((tag) => !recent.includes(tag)),
    );
    if (this.lacksNothing(tx)) return this.insert(tx) ?? this.unlock(tx, tx) ?? "ready";
    this.future.push(tx);
    return "future";
  }

  order(invalid: string[] = []) {
    const done: Tx[] = [];
    const counts = (tx: Tx) => done.includes(tx) && !invalid.includes(tx.hash);
    for (;;) {
      const [best] = this.ready
        .filter((tx) => !done.includes(tx) && this.parents(tx).every(counts))
        .sort((a, b) => Number(b.priority - a.priority || a.validTill - b.validTill));
      if (!best) return done;
      done.push(best);
    }
  }

  removeSubtree(hashes: string[]) {
    const named = [...this.ready, ...this.future].filter(({ hash }) => hashes.includes(hash));
    this.drop(named.flatMap((tx) => this.subtree(tx)));
  }

  enforceLimits(ready: Limit, future: Limit) {
    while (exceeds(this.ready, ready)) {
      this.drop(this.subtree(this.ready.toSorted((a, b) => Number(a.priority - b.priority))[0]));
    }
    while (exceeds(this.future, future)) this.future.shift();
  }

  pruneTags(tags: string[]) {
    this.prunes.push(tags);
    this.drop(this.future.filter((tx) => shares(tx.provides, tags)));
    const pruned = tags.flatMap((tag) => this.providers([tag]).flatMap((tx) => this.prune(tx)));
    const woken = tags.flatMap((tag) => this.needing(tag));
    const settled = [...tags, ...pruned.flatMap((tx) => tx.provides)];
    for (const tx of this.future) {
      this.needs.set(
        tx,
        this.needs.get(tx)!.filter((tag) => !settled.includes(tag)),
      );
    }
    for (const tx of woken) if (this.take(tx) && !this.insert(tx)) this.unlock(tx, tx);
    return pruned;
  }

  status() {
    const { ready, future } = this;
    return {
      ready: ready.length,
      readyBytes: bytesOf(ready),
      future: future.length,
      futureBytes: bytesOf(future),
    };
  }

  private providers = (tags: readonly string[]) =>
    this.ready.filter((tx) => shares(tx.provides, tags));
  private parents = (tx: Tx) => this.edges.filter((edge) => edge[1] === tx).map((edge) => edge[0]);
  private children = (tx: Tx) => this.edges.filter((edge) => edge[0] === tx).map((edge) => edge[1]);
  private subtree = (tx: Tx): Tx[] => [tx, ...this.children(tx).flatMap(this.subtree)];
  private needing = (tag: string) => this.future.filter((tx) => this.needs.get(tx)!.includes(tag));
  private lacksNothing = (tx: Tx) =>
    this.needs.get(tx)!.every((tag) => this.providers([tag]).length > 0);

  private drop(list: Tx[]) {
    this.ready = this.ready.filter((tx) => !list.includes(tx));
    this.future = this.future.filter((tx) => !list.includes(tx));
    this.edges = this.edges.filter((edge) => !edge.some((tx) => list.includes(tx)));
  }

  private take(tx: Tx) {
    if (!this.future.includes(tx) || !this.lacksNothing(tx)) return false;
    this.drop([tx]);
    return true;
  }

  private prune(tx: Tx): Tx[] {
    const parents = this.parents(tx);
    this.drop([tx]);
    const childless = parents.filter((parent) => this.children(parent).length === 0);
    return [tx, ...childless.flatMap((parent) => this.prune(parent))];
  }

  private insert(tx: Tx) {
    const [rivals, parents] = [this.providers(tx.provides), this.providers(tx.requires)];
    const sum = rivals.reduce((total, { priority }) => total + priority, 0n);
    if (rivals.length > 0 && tx.priority <= sum) return 1014;
    if (rivals.flatMap(this.subtree).some((below) => parents.includes(below))) return 1015;
    for (const child of rivals.flatMap(this.children)) this.edges.push([tx, child]);
    const partly = rivals.filter(({ provides }) =>
      provides.some((tag) => !tx.provides.includes(tag)),
    );
    this.drop([...rivals, ...partly.flatMap(this.subtree)]);
    for (const parent of parents) this.edges.push([parent, tx]);
    this.ready.push(tx);
  }

  private unlock(provider: Tx, first: Tx): 1015 | undefined {
    for (const tx of provider.provides.flatMap(this.needing).filter(this.lacksNothing).reverse()) {
      if (!this.take(tx)) continue;
      const refusal = this.insert(tx);
      if (refusal === 1015 && shares(tx.provides, first.provides)) {
        this.drop(this.subtree(first));
        return 1015;
      }
      if (!refusal && this.unlock(tx, first)) return 1015;
    }
  }
}
