import type { Hash } from "../transaction.js";
import type { BlockRef } from "./validity.js";

/** Nothing follows `finalized`, `usurped`, `dropped` or `invalid`. */
export type TransactionStatus =
  | { readonly type: "future" | "ready" }
  | { readonly type: "inBlock" | "finalized"; readonly block: BlockRef; readonly index: number }
  | { readonly type: "usurped"; readonly by: Hash }
  | { readonly type: "dropped" | "invalid"; readonly reason: string };

export type StatusListener = (status: TransactionStatus) => void;

/** Queues the calls to listeners until the pool is whole again, so that they may use it. */
export class Reporter {
  readonly #calls: (() => void)[] = [];
  #unfinalized: { listener: StatusListener; block: BlockRef; index: number }[] = [];
  #depth = 0;

  /** Runs a change to the pool, and then the calls that it queued. */
  after<Result>(change: () => Result): Result {
    this.#depth++;
    try {
      return change();
    } finally {
      if (this.#depth === 1) {
        for (const call of this.#calls) isolate(call);
        this.#calls.length = 0;
      }
      this.#depth--;
    }
  }

  queue(call: () => void): void {
    this.#calls.push(call);
  }

  report(listener: StatusListener | undefined, status: TransactionStatus): void {
    if (!listener) return;
    this.queue(() => listener(status));
    if (status.type === "inBlock") this.#unfinalized.push({ listener, ...status });
  }

  finalize(number: number): void {
    this.#unfinalized = this.#unfinalized.filter(({ listener, block, index }) => {
      if (block.number <= number) this.report(listener, { type: "finalized", block, index });
      return block.number > number;
    });
  }

  /** Ends the reports on what was included in blocks after this one. */
  revert(number: number, status: TransactionStatus): void {
    this.#unfinalized = this.#unfinalized.filter(({ listener, block }) => {
      if (block.number > number) this.report(listener, status);
      return block.number <= number;
    });
  }
}

/** As with an `EventTarget`, a listener's exception is uncaught, and the other listeners still run. */
function isolate(call: () => void): void {
  try {
    call();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}
