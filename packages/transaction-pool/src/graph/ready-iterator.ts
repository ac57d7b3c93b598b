import type { Ranking } from "../ranking.js";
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
export function iterateReady<Data>(roots: Ranking<ReadyNode<Data>>): ReadyIterator<Data> {
  const candidates = roots.cursor();
  /** Whether each yielded transaction still counts as included. */
  const yielded = new Map<Transaction<Data>, boolean>();

  function isUnlocked(node: ReadyNode<Data>): boolean {
    return node.parents.every((parent) => yielded.get(parent.transaction) === true);
  }

  return {
    next(): IteratorResult<Transaction<Data>> {
      for (let node = candidates.next(); node; node = candidates.next()) {
        if (node.removed || yielded.has(node.transaction) || !isUnlocked(node)) continue;
        yielded.set(node.transaction, true);
        for (const child of node.children.list()) {
          if (isUnlocked(child)) candidates.add(child, child.rank, child.arrival);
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
