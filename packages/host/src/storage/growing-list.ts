import { encodeCompact, Reader } from "../scale.js";

/** Room at the front of the buffer for the longest `Compact<u32>`. */
const COUNT_ROOM = 5;

/**
 * An encoded `Vec` that takes an item in amortised O(item). A list shares its buffer with the one
 * that it grew from, which stays valid: going back to that one undoes the append.
 */
export class GrowingList {
  private constructor(
    private readonly buffer: Uint8Array,
    private readonly end: number,
    private readonly count: number,
  ) {}

  /** A value that does not start with a count is taken for an empty list, as a node takes it. */
  static from(encoded: Uint8Array | undefined): GrowingList {
    const empty = new GrowingList(new Uint8Array(COUNT_ROOM), COUNT_ROOM, 0);
    if (!encoded) return empty;
    const reader = new Reader(encoded);
    let count: number;
    try {
      count = reader.compact();
    } catch {
      return empty;
    }
    return empty.extend(encoded.subarray(reader.offset), count);
  }

  append(item: Uint8Array): GrowingList {
    return this.extend(item, 1);
  }

  /** The encoding, as a view that the next use of this list or a relative may overwrite. */
  view(): Uint8Array {
    const count = encodeCompact(this.count);
    this.buffer.set(count, COUNT_ROOM - count.length);
    return this.buffer.subarray(COUNT_ROOM - count.length, this.end);
  }

  private extend(items: Uint8Array, added: number): GrowingList {
    const end = this.end + items.length;
    let buffer = this.buffer;
    if (end > buffer.length) {
      buffer = new Uint8Array(end * 2);
      buffer.set(this.buffer.subarray(0, this.end));
    }
    buffer.set(items, this.end);
    return new GrowingList(buffer, end, (this.count + added) >>> 0);
  }
}
