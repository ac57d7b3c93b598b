import TinyQueue from "tinyqueue";

interface Ranked {
  readonly rank: bigint;
  readonly arrival: number;
}

/** A value's place in a ranking. Its owner keeps it, so that a removal needs no look-up. */
export interface Slot<Value> extends Ranked {
  /** Emptied on removal, so that a slot left behind keeps no transaction alive. */
  value: Value | undefined;
}

function byRank(a: Ranked, b: Ranked): number {
  if (a.rank === b.rank) return a.arrival - b.arrival;
  return a.rank < b.rank ? -1 : 1;
}

function isFilled(slot: Slot<unknown>): boolean {
  return slot.value !== undefined;
}

/**
 * Finds its value of lowest rank, the oldest on a tie, in amortised logarithmic time. New slots go
 * to a heap, and move to a sorted run when many are about to be read in order, since taking the
 * first of a run costs nothing. Empty slots stay until they surface or outnumber the others.
 */
export class Ranking<Value> {
  #heap = new TinyQueue<Slot<Value>>([], byRank);
  /** Cursors share it, so it is replaced and never changed. */
  #run: readonly Slot<Value>[] = [];
  #runStart = 0;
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
    if (this.#heap.length + this.#run.length > 2 * --this.#size + 16) {
      this.#replace(this.#run.filter(isFilled), this.#heap.data.filter(isFilled));
    }
  }

  /** With `limit`, only a value of that rank or lower, which spares clearing the slots above it. */
  lowest(limit?: bigint): Value | undefined {
    for (;;) {
      const [inRun, inHeap] = [this.#run[this.#runStart], this.#heap.peek()];
      const slot = inRun && (!inHeap || byRank(inRun, inHeap) < 0) ? inRun : inHeap;
      if (!slot || (limit !== undefined && slot.rank > limit)) return undefined;
      if (isFilled(slot)) return slot.value;
      if (slot === inRun) this.#runStart++;
      else this.#heap.pop();
    }
  }

  /** The values of this moment, in order. One that is removed later is passed over. */
  cursor(): Cursor<Value> {
    if (this.#heap.length > this.#run.length) {
      this.#replace(this.#run.concat(this.#heap.data).filter(isFilled).sort(byRank), []);
    }
    this.lowest();
    return new Cursor(this.#run, this.#runStart, this.#heap.data.slice());
  }

  #replace(run: Slot<Value>[], heap: Slot<Value>[]): void {
    this.#run = run;
    this.#runStart = 0;
    this.#heap = new TinyQueue(heap, byRank);
  }
}

/** A slot that may come next, and its place in the heap. */
interface Reached<Value> extends Ranked {
  readonly slot: Pick<Slot<Value>, "value">;
  readonly at: number;
}

/**
 * Reads a run and a heap in order without changing them. The heap's next slot is always a child of
 * one that has been read, so a step costs the logarithm of how many were read.
 */
export class Cursor<Value> {
  readonly #run: readonly Slot<Value>[];
  #runAt: number;
  readonly #heap: readonly Slot<Value>[];
  readonly #frontier = new TinyQueue<Reached<Value>>([], byRank);

  constructor(run: readonly Slot<Value>[], runStart: number, heap: readonly Slot<Value>[]) {
    this.#run = run;
    this.#runAt = runStart;
    this.#heap = heap;
    this.#reach(0);
  }

  /** Adds a value for this cursor alone. */
  add(value: Value, rank: bigint, arrival: number): void {
    this.#frontier.push({ rank, arrival, slot: { value }, at: this.#heap.length });
  }

  next(): Value | undefined {
    for (let slot = this.#nextSlot(); slot; slot = this.#nextSlot()) {
      if (slot.value !== undefined) return slot.value;
    }
    return undefined;
  }

  #nextSlot(): Pick<Slot<Value>, "value"> | undefined {
    const [inRun, reached] = [this.#run[this.#runAt], this.#frontier.peek()];
    if (!reached || (inRun && byRank(inRun, reached) < 0)) {
      this.#runAt++;
      return inRun;
    }
    this.#frontier.pop();
    this.#reach(2 * reached.at + 1);
    this.#reach(2 * reached.at + 2);
    return reached.slot;
  }

  #reach(at: number): void {
    const slot = this.#heap[at];
    if (slot) this.#frontier.push({ rank: slot.rank, arrival: slot.arrival, slot, at });
  }
}
