// The little of SCALE that crosses the boundary between host and runtime.
import { concat, fromUtf8 } from "./bytes.js";

export function encodeU32(value: number): Uint8Array {
  return Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);
}

const SHORT_COMPACTS = Array.from({ length: 1 << 6 }, (_, value) => Uint8Array.of(value << 2));

/** The result must not be changed. A trie's nodes need so many short ones that those are shared. */
export function encodeCompact(value: number): Uint8Array {
  if (value < 1 << 6) return SHORT_COMPACTS[value] as Uint8Array;
  if (value < 1 << 14) return Uint8Array.of((value << 2) | 1, value >>> 6);
  if (value < 1 << 30) return encodeU32((value << 2) | 2);
  return Uint8Array.of(3, ...encodeU32(value));
}

export function encodeBytes(bytes: Uint8Array): Uint8Array {
  return concat([encodeCompact(bytes.length), bytes]);
}

export function encodeOption(encoded: Uint8Array | undefined): Uint8Array {
  return encoded ? concat([Uint8Array.of(1), encoded]) : Uint8Array.of(0);
}

/** Reads from the front of some bytes, and throws where Rust's decoder would fail. */
export class Reader {
  offset = 0;

  constructor(private readonly input: Uint8Array) {}

  get remaining(): number {
    return this.input.length - this.offset;
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) {
      throw new Error(`expected ${length} bytes at offset ${this.offset}, found ${this.remaining}`);
    }
    return this.input.subarray(this.offset, (this.offset += length));
  }

  u8(): number {
    return this.unsigned(1);
  }

  u32(): number {
    return this.unsigned(4);
  }

  /** A `Compact<u32>`, in its shortest form only. */
  compact(): number {
    const start = this.offset;
    const first = this.u8();
    const mode = first & 3;
    if (mode === 0) return first >>> 2;
    const value = mode === 3 ? this.u32() : (first >>> 2) + this.unsigned(mode === 1 ? 1 : 3) * 64;
    const least = mode === 1 ? 1 << 6 : mode === 2 ? 1 << 14 : 1 << 30;
    if (value < least || (mode === 3 && first !== 3)) {
      throw new Error(`the compact number at offset ${start} is overlong or above 32 bits`);
    }
    return value;
  }

  bytes(): Uint8Array {
    return this.take(this.compact());
  }

  string(): string {
    return fromUtf8(this.bytes());
  }

  vec<T>(read: (reader: Reader) => T): T[] {
    const items: T[] = [];
    for (let left = this.compact(); left > 0; left--) items.push(read(this));
    return items;
  }

  option<T>(read: (reader: Reader) => T): T | undefined {
    const tag = this.u8();
    if (tag > 1)
      throw new Error(`expected an option tag at offset ${this.offset - 1}, found ${tag}`);
    return tag === 1 ? read(this) : undefined;
  }

  /** A little-endian integer of up to 6 bytes. */
  unsigned(length: number): number {
    if (length > this.remaining) this.take(length);
    let value = 0;
    for (let at = length - 1; at >= 0; at--)
      value = value * 256 + (this.input[this.offset + at] ?? 0);
    this.offset += length;
    return value;
  }
}
