import { BuildError, type Place } from "./errors.js";

/** Numbers pallets, calls or variants: each has the index that it states, or the previous plus one. */
export class Indices {
  private readonly holders = new Map<number, string>();
  private next = 0;

  assign(name: string, stated: number | undefined, place: Place): number {
    const index = stated ?? this.next;
    if (index > 255) {
      const cause = `${name} has the index ${index}, but an index is one byte.`;
      throw new BuildError("index-too-large", place, cause, "Give it a free index from 0 to 255.");
    }
    const holder = this.holders.get(index);
    if (holder !== undefined) {
      const how = stated === undefined ? " (the previous one plus one)" : "";
      const cause = `${name} has the index ${index}${how}, and so has ${holder}.`;
      throw new BuildError(
        "index-repeated",
        place,
        cause,
        `Give it a free index, such as ${this.free()}.`,
      );
    }
    this.holders.set(index, name);
    this.next = index + 1;
    return index;
  }

  /** Passes over an index, which stays free for one that is stated. */
  skip(stated: number | undefined): void {
    this.next = (stated ?? this.next) + 1;
  }

  private free(): number {
    const above = Math.max(...this.holders.keys()) + 1;
    return above <= 255
      ? above
      : [...Array(256).keys()].findIndex((index) => !this.holders.has(index));
  }
}
