import TinyQueue from "tinyqueue";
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

function bestFirst<Data>(a: ReadyNode<Data>, b: ReadyNode<Data>): number {
  const { priority, validTill } = a.transaction;
  if (priority !== b.transaction.priority) return priority > b.transaction.priority ? -1 : 1;
  if (validTill !== b.transaction.validTill) return validTill < b.transaction.validTill ? -1 : 1;
  return a.arrival - b.arrival;
}

/** @internal */
export function iterateReady<Data>(roots: Iterable<ReadyNode<Data>>): ReadyIterator<Data> {
  const candidates = new TinyQueue([...roots], bestFirst);
  /** Whether each yielded transaction still counts as included. */
  const yielded = new Map<Transaction<Data>, boolean>();

  function isUnlocked(node: ReadyNode<Data>): boolean {
    for (const parent of node.parents) if (!yielded.get(parent.transaction)) return false;
    return true;
  }

  return {
    next(): IteratorResult<Transaction<Data>> {
      for (let node = candidates.pop(); node; node = candidates.pop()) {
        if (node.removed || yielded.has(node.transaction) || !isUnlocked(node)) continue;
        yielded.set(node.transaction, true);
        for (const child of node.children) if (isUnlocked(child)) candidates.push(child);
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
