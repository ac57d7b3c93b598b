import type { Hex } from "../bytes.js";

/** Up to this many new keys are spliced in one by one. More than that are sorted in. */
const SPLICE_LIMIT = 16;

/** A set of keys that is put in order only when asked, as most blocks never ask. */
export class SortedKeys {
  private readonly known = new Set<Hex>();
  private sorted: Hex[] = [];
  private unsorted: Hex[] = [];

  add(key: Hex): void {
    if (this.known.has(key)) return;
    this.known.add(key);
    this.unsorted.push(key);
  }

  /** The keys that are `start` or later, in order. Add no new key while reading them. */
  *from(start: Hex): Generator<Hex> {
    if (this.unsorted.length > SPLICE_LIMIT) this.sorted = this.sorted.concat(this.unsorted).sort();
    else for (const key of this.unsorted) this.sorted.splice(this.positionOf(key), 0, key);
    this.unsorted = [];
    for (let index = this.positionOf(start); ; index++) {
      const key = this.sorted[index];
      if (key === undefined) return;
      yield key;
    }
  }

  private positionOf(key: Hex): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.sorted[middle] ?? key) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
