/**
 * A set, in order of insertion, that holds a single value without a hash table. Most sets in the
 * graph have one value or none, and a `Set` takes several times the memory.
 */
export class SmallSet<Value extends object | string> {
  #only: Value | undefined;
  #many: Set<Value> | undefined;

  get size(): number {
    return this.#many?.size ?? (this.#only === undefined ? 0 : 1);
  }

  has(value: Value): boolean {
    return this.#many?.has(value) ?? this.#only === value;
  }

  add(value: Value): this {
    if (this.#many) this.#many.add(value);
    else if (this.#only === undefined) this.#only = value;
    else if (this.#only !== value) {
      this.#many = new Set([this.#only, value]);
      this.#only = undefined;
    }
    return this;
  }

  delete(value: Value): void {
    if (this.#only === value) this.#only = undefined;
    else this.#many?.delete(value);
  }

  every(test: (value: Value) => boolean): boolean {
    if (!this.#many) return this.#only === undefined || test(this.#only);
    for (const value of this.#many) if (!test(value)) return false;
    return true;
  }

  /** A copy, which later changes do not reach. */
  list(): Value[] {
    if (this.#many) return [...this.#many];
    return this.#only === undefined ? [] : [this.#only];
  }
}
