import TinyQueue from "tinyqueue";

interface Ranked {
  readonly rank: bigint;
  readonly arrival: number;
}

/** A value's place in a ranking. Its owner keeps it, so that a removal needs no look-up. */
export interface Slot<Value> extends Ranked {
  /** Emptied on removal, so that a slot left in the heap keeps no transaction alive. */
  value: Value | undefined;
}

function byRank(a: Ranked, b: Ranked): number {
  if (a.rank === b.rank) return a.arrival - b.arrival;
  return a.rank < b.rank ? -1 : 1;
}

/**
 * Finds its value of lowest rank, the oldest on a tie, in amortised logarithmic time. Empty slots
 * stay in the heap until they surface or outnumber the others.
 */
export class Ranking<Value> {
  #heap = new TinyQueue<Slot<Value>>([], byRank);
  #size = 0;
  #arrivals = 0;

  add(value: Value, rank = 0n, arrival = this.#arrivals++): Slot<Value> {
    const slot = { rank, arrival, value };
    this.#heap.push(slot);
    this.#size++;
    return slot;
  }

  /** Does nothing if there is no slot, or if it is empty already. */
  remove(slot: Slot<Value> | undefined): void {
    if (slot?.value === undefined) return;
    slot.value = undefined;
    if (this.#heap.length > 2 * --this.#size + 16) {
      const filled = this.#heap.data.filter(({ value }) => value !== undefined);
      this.#heap = new TinyQueue(filled, byRank);
    }
  }

  /** With `limit`, only a value of that rank or lower, which spares clearing the slots above it. */
  lowest(limit?: bigint): Value | undefined {
    for (let slot = this.#heap.peek(); slot; slot = this.#heap.peek()) {
      if (limit !== undefined && slot.rank > limit) break;
      if (slot.value !== undefined) return slot.value;
      this.#heap.pop();
    }
    return undefined;
  }

  /** The values of this moment, in order. One that is removed later is passed over. */
  cursor(): Cursor<Value> {
    this.lowest();
    return new Cursor(this.#heap.data.slice());
  }
}

/**
 * Reads a heap in order without changing it: next is always a child of a slot that has been read.
 * So a step costs the logarithm of how many were read, however many there are.
 */
export class Cursor<Value> {
  readonly #heap: readonly Slot<Value>[];
  readonly #frontier = new TinyQueue<Ranked & { slot: Pick<Slot<Value>, "value">; at: number }>(
    [],
    byRank,
  );

  constructor(heap: readonly Slot<Value>[]) {
    this.#heap = heap;
    this.#reach(0);
  }

  /** Adds a value for this cursor alone. */
  add(value: Value, rank: bigint, arrival: number): void {
    this.#frontier.push({ rank, arrival, slot: { value }, at: this.#heap.length });
  }

  next(): Value | undefined {
    for (let next = this.#frontier.pop(); next; next = this.#frontier.pop()) {
      this.#reach(2 * next.at + 1);
      this.#reach(2 * next.at + 2);
      if (next.slot.value !== undefined) return next.slot.value;
    }
    return undefined;
  }

  #reach(at: number): void {
    const slot = this.#heap[at];
    if (slot) this.#frontier.push({ rank: slot.rank, arrival: slot.arrival, slot, at });
  }
}
