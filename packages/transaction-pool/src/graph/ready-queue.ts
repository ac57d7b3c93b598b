import { CycleDetectedError, TooLowPriorityError } from "../errors.js";
import { Ranking, type Slot } from "../ranking.js";
import { SmallSet } from "../small-set.js";
import { saturateU64, type Hash, type Tag, type Transaction } from "../transaction.js";

export interface ReadyNode<Data> {
  readonly transaction: Transaction<Data>;
  /** Lowest for the highest priority, and then for the earliest expiry. */
  readonly rank: bigint;
  readonly arrival: number;
  /** The ready transactions that provide what this one requires. */
  readonly parents: SmallSet<ReadyNode<Data>>;
  readonly children: SmallSet<ReadyNode<Data>>;
  /** Its places among the roots, and among all by priority. */
  rootSlot: Slot<ReadyNode<Data>> | undefined;
  prioritySlot: Slot<ReadyNode<Data>> | undefined;
  removed: boolean;
}

/**
 * The transactions whose requirements are met, as a graph with no cycle and one provider for each
 * tag. Walks iterate over a collection as it grows, so a long chain needs no stack.
 */
export class ReadyQueue<Data> {
  /** The nodes with no parent. */
  readonly roots = new Ranking<ReadyNode<Data>>();
  readonly #nodes = new Map<Hash, ReadyNode<Data>>();
  readonly #byPriority = new Ranking<ReadyNode<Data>>();
  readonly #providers = new Map<Tag, ReadyNode<Data>>();
  #arrivals = 0;
  bytes = 0;

  get size(): number {
    return this.#nodes.size;
  }

  get(hash: Hash): Transaction<Data> | undefined {
    return this.#nodes.get(hash)?.transaction;
  }

  providerOf(tag: Tag): Transaction<Data> | undefined {
    return this.#providers.get(tag)?.transaction;
  }

  /** The one of lowest priority, and the oldest on a tie. */
  worst(): Transaction<Data> | undefined {
    return this.#byPriority.lowest()?.transaction;
  }

  /** Returns what the transaction displaced, or why it is refused, in which case nothing changed. */
  insert(
    transaction: Transaction<Data>,
  ): Transaction<Data>[] | TooLowPriorityError | CycleDetectedError<Data> {
    const node: ReadyNode<Data> = {
      transaction,
      rank: transaction.validTill - (transaction.priority << 64n),
      arrival: this.#arrivals++,
      parents: this.#providersOf(transaction.requires),
      children: new SmallSet(),
      rootSlot: undefined,
      prioritySlot: undefined,
      removed: false,
    };
    let displaced: Transaction<Data>[] = [];
    if (transaction.provides.some((tag) => this.#providers.has(tag))) {
      const rivals = this.#providersOf(transaction.provides).list();
      const toBeat = saturateU64(rivals.reduce((sum, one) => sum + one.transaction.priority, 0n));
      if (transaction.priority <= toBeat) {
        return new TooLowPriorityError(toBeat, transaction.priority);
      }
      if (descendsFrom(node, rivals)) return new CycleDetectedError([]);
      displaced = this.#displace(rivals, node);
    }

    for (const parent of node.parents.list()) parent.children.add(node);
    this.#rootIfOrphan(node);
    for (const tag of transaction.provides) this.#providers.set(tag, node);
    this.#nodes.set(transaction.hash, node);
    node.prioritySlot = this.#byPriority.add(node, transaction.priority);
    this.bytes += transaction.bytes;
    return displaced;
  }

  /** Removes a transaction, if it is here, and all that depend on it. */
  removeSubtree(hash: Hash): Transaction<Data>[] {
    const node = this.#nodes.get(hash);
    return node ? this.#removeAll(withDescendants([node])) : [];
  }

  /** Removes the provider of a tag, and each ancestor that nothing else then depends on. */
  prune(tag: Tag): Transaction<Data>[] {
    const provider = this.#providers.get(tag);
    const doomed = provider ? [provider] : [];
    for (const node of doomed) {
      this.#remove(node);
      for (const parent of node.parents.list()) if (parent.children.size === 0) doomed.push(parent);
    }
    return doomed.map((node) => node.transaction);
  }

  #providersOf(tags: readonly Tag[]): SmallSet<ReadyNode<Data>> {
    const providers = new SmallSet<ReadyNode<Data>>();
    for (const tag of tags) {
      const provider = this.#providers.get(tag);
      if (provider) providers.add(provider);
    }
    return providers;
  }

  /** The heir takes over the dependents of each rival whose tags it provides in full. */
  #displace(rivals: ReadyNode<Data>[], heir: ReadyNode<Data>): Transaction<Data>[] {
    const provided = new Set(heir.transaction.provides);
    const doomed = withDescendants(
      rivals.filter((rival) => !rival.transaction.provides.every((tag) => provided.has(tag))),
    );
    for (const rival of rivals) doomed.add(rival);
    for (const child of rivals.flatMap((rival) => rival.children.list())) {
      if (doomed.has(child)) continue;
      child.parents.add(heir);
      heir.children.add(child);
    }
    return this.#removeAll(doomed);
  }

  #rootIfOrphan(node: ReadyNode<Data>): void {
    if (node.parents.size > 0) return;
    node.rootSlot = this.roots.add(node, node.rank, node.arrival);
  }

  #removeAll(nodes: Set<ReadyNode<Data>>): Transaction<Data>[] {
    for (const node of nodes) this.#remove(node);
    return Array.from(nodes, (node) => node.transaction);
  }

  #remove(node: ReadyNode<Data>): void {
    node.removed = true;
    for (const parent of node.parents.list()) parent.children.delete(node);
    for (const child of node.children.list()) {
      child.parents.delete(node);
      this.#rootIfOrphan(child);
    }
    this.roots.remove(node.rootSlot);
    this.#byPriority.remove(node.prioritySlot);
    for (const tag of node.transaction.provides) this.#providers.delete(tag);
    this.#nodes.delete(node.transaction.hash);
    this.bytes -= node.transaction.bytes;
  }
}

function withDescendants<Data>(nodes: ReadyNode<Data>[]): Set<ReadyNode<Data>> {
  const found = new Set(nodes);
  for (const node of found) for (const child of node.children.list()) found.add(child);
  return found;
}

function descendsFrom<Data>(node: ReadyNode<Data>, rivals: ReadyNode<Data>[]): boolean {
  // A parent of every rival is below none of them. So replacing a nonce needs no walk.
  const suspects = node.parents
    .list()
    .filter((parent) => !rivals.every((rival) => rival.parents.has(parent)));
  if (suspects.length === 0) return false;

  // Searching from both ends in step costs no more than the smaller side.
  const below = new Set(rivals);
  const above = new Set(suspects);
  const upwards = above.values();
  for (const lower of below) {
    const upper = upwards.next().value;
    if (!upper) return false;
    if (above.has(lower) || below.has(upper)) return true;
    for (const child of lower.children.list()) below.add(child);
    for (const parent of upper.parents.list()) above.add(parent);
  }
  return false;
}
