import type { RankedMap } from "../ranked-map.js";
import type { Transaction } from "../transaction.js";
import type { ReadyNode } from "./ready-queue.js";

/**
 * Ready transactions in the order for a block. The pool may change meanwhile: a transaction that
 * has left is not yielded, and one that has arrived may be left for the next iterator.
 */
export interface ReadyIterator<Data = Uint8Array> extends IterableIterator<Transaction<Data>> {
  /** Skips all that depends on a yielded transaction. The pool does not change. */
  reportInvalid(transaction: Transaction<Data>): void;
}

/** @internal */
export function iterateReady<Data>(roots: RankedMap<ReadyNode<Data>>): ReadyIterator<Data> {
  const candidates = roots.copyHeap();
  /** Whether each yielded transaction still counts as included. */
  const yielded = new Map<Transaction<Data>, boolean>();

  function isUnlocked(node: ReadyNode<Data>): boolean {
    for (const parent of node.parents) if (!yielded.get(parent.transaction)) return false;
    return true;
  }

  return {
    next(): IteratorResult<Transaction<Data>> {
      while (candidates.length > 0) {
        const node = candidates.pop()?.value;
        if (!node || node.removed || yielded.has(node.transaction) || !isUnlocked(node)) continue;
        yielded.set(node.transaction, true);
        for (const child of node.children) {
          const { rank, arrival } = child;
          if (isUnlocked(child)) candidates.push({ rank, arrival, value: child });
        }
        return { done: false, value: node.transaction };
      }
      return { done: true, value: undefined };
    },
    reportInvalid(transaction: Transaction<Data>): void {
      yielded.set(transaction, false);
    },
    [Symbol.iterator](): ReadyIterator<Data> {
      return this;
    },
  };
}
