import TinyQueue from "tinyqueue";

export interface Slot<Value> {
  readonly rank: bigint;
  readonly arrival: number;
  /** Emptied on deletion, so that a slot left in the heap keeps no transaction alive. */
  value: Value | undefined;
}

function byRank(a: Slot<unknown>, b: Slot<unknown>): number {
  if (a.rank === b.rank) return a.arrival - b.arrival;
  return a.rank < b.rank ? -1 : 1;
}

/**
 * A map that finds its value of lowest rank, the oldest on a tie, in amortised logarithmic time.
 * Deleted slots stay in the heap until they surface or outnumber the others.
 */
export class RankedMap<Value> {
  readonly #slots = new Map<string, Slot<Value>>();
  #heap = new TinyQueue<Slot<Value>>([], byRank);
  #arrivals = 0;

  get size(): number {
    return this.#slots.size;
  }

  get(key: string): Value | undefined {
    return this.#slots.get(key)?.value;
  }

  set(key: string, value: Value, rank = 0n, arrival = this.#arrivals++): void {
    this.delete(key);
    const slot = { rank, arrival, value };
    this.#slots.set(key, slot);
    this.#heap.push(slot);
  }

  delete(key: string): void {
    const slot = this.#slots.get(key);
    if (!slot) return;
    slot.value = undefined;
    this.#slots.delete(key);
    if (this.#heap.length > 2 * this.#slots.size + 16) {
      this.#heap = new TinyQueue([...this.#slots.values()], byRank);
    }
  }

  lowest(): Value | undefined {
    while (this.#heap.length > 0 && this.#heap.peek()?.value === undefined) this.#heap.pop();
    return this.#heap.peek()?.value;
  }

  /** A heap for the caller to consume. A slot is empty if its key is deleted, even later. */
  copyHeap(): TinyQueue<Slot<Value>> {
    this.lowest();
    // The array is in heap order already, so it is copied with no comparison.
    const copy = new TinyQueue<Slot<Value>>([], byRank);
    copy.data = this.#heap.data.slice();
    copy.length = this.#heap.length;
    return copy;
  }

  /** In order of insertion. */
  *values(): IterableIterator<Value> {
    for (const { value } of this.#slots.values()) yield value as Value;
  }
}
