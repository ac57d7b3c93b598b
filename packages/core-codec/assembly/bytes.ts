import { compareMemory, copyMemory, equalMemory } from "./memory";
import { Option } from "./option";
import { isUtf8 } from "./utf8";

const HEX_DIGITS = "0123456789abcdef";

/**
 * An immutable run of bytes, encoded as `Vec<u8>`. Slices share memory, and `==` compares content.
 * @builtin bytes
 */
export class Bytes {
  /** Views raw memory, unchecked. Pallets use the static methods instead. */
  constructor(
    readonly pointer: usize,
    readonly length: u32,
  ) {}

  static empty(): Bytes {
    return changetype<Bytes>(memory.data(8, 8));
  }

  /** `length` copies of one byte. */
  static repeat(byte: u8, length: u32): Bytes {
    const pointer = heap.alloc(length);
    memory.fill(pointer, byte, length);
    return new Bytes(pointer, length);
  }

  static fromArray(bytes: u8[]): Bytes {
    return copyOf(bytes.dataStart, bytes.length);
  }

  /** The UTF-8 form of `text`. A lone surrogate becomes U+FFFD. */
  static fromText(text: string): Bytes {
    const buffer = String.UTF8.encode(text, false, String.UTF8.ErrorMode.REPLACE);
    return new Bytes(changetype<usize>(buffer), buffer.byteLength);
  }

  /** Reads hex of either case, with or without `0x`. */
  static fromHex(text: string): Option<Bytes> {
    if (text.length % 2 != 0) return Option.none<Bytes>();
    const start = text.charCodeAt(0) == 0x30 && text.charCodeAt(1) == 0x78 ? 2 : 0;
    const length = (text.length - start) / 2;
    const pointer = heap.alloc(length);
    for (let i = 0; i < length; i++) {
      const high = hexValue(text.charCodeAt(start + 2 * i));
      const low = hexValue(text.charCodeAt(start + 2 * i + 1));
      if (high < 0 || low < 0) return Option.none<Bytes>();
      store<u8>(pointer + i, high * 16 + low);
    }
    return Option.some(new Bytes(pointer, length));
  }

  /** The byte at `index`. Traps past the end. */
  at(index: u32): u8 {
    assert(index < this.length, "A byte was read past the end of its Bytes.");
    return load<u8>(this.pointer + index);
  }

  /** The bytes from `start` up to `end`, not copied. Traps past the end. */
  slice(start: u32, end: u32): Bytes {
    assert(start <= end && end <= this.length, "A slice lies outside its Bytes.");
    return new Bytes(this.pointer + start, end - start);
  }

  /** The same content in memory of its own. */
  copy(): Bytes {
    return copyOf(this.pointer, this.length);
  }

  concat(other: Bytes): Bytes {
    const length = this.length + other.length;
    const pointer = heap.alloc(length);
    copyMemory(pointer, this.pointer, this.length);
    copyMemory(pointer + this.length, other.pointer, other.length);
    return new Bytes(pointer, length);
  }

  startsWith(prefix: Bytes): bool {
    if (prefix.length > this.length) return false;
    return equalMemory(this.pointer, prefix.pointer, prefix.length);
  }

  /** Lexicographic order: negative, zero or positive. */
  compare(other: Bytes): i32 {
    const order = compareMemory(this.pointer, other.pointer, min(this.length, other.length));
    return order != 0
      ? order
      : <i32>(this.length > other.length) - <i32>(this.length < other.length);
  }

  toArray(): u8[] {
    const array = new Array<u8>(this.length);
    copyMemory(array.dataStart, this.pointer, this.length);
    return array;
  }

  /** The text that these bytes spell, if they are valid UTF-8. */
  toText(): Option<string> {
    if (!isUtf8(this.pointer, this.length)) return Option.none<string>();
    return Option.some(String.UTF8.decodeUnsafe(this.pointer, this.length));
  }

  /** Lower-case hex, with `0x`. */
  toHex(): string {
    const ascii = heap.alloc(2 * this.length);
    for (let i: u32 = 0; i < this.length; i++) {
      const byte = this.at(i);
      store<u8>(ascii + 2 * i, HEX_DIGITS.charCodeAt(byte >> 4));
      store<u8>(ascii + 2 * i + 1, HEX_DIGITS.charCodeAt(byte & 15));
    }
    return "0x" + String.UTF8.decodeUnsafe(ascii, 2 * this.length);
  }

  toString(): string {
    return this.toHex();
  }

  @operator("==")
  static equal(left: Bytes | null, right: Bytes | null): bool {
    if (!left) return !right;
    if (!right) return false;
    return left.length == right.length && left.startsWith(right);
  }

  @operator("!=")
  static notEqual(left: Bytes | null, right: Bytes | null): bool {
    return !Bytes.equal(left, right);
  }
}

/** Raw memory, copied. */
export function copyOf(source: usize, length: u32): Bytes {
  const pointer = heap.alloc(length);
  copyMemory(pointer, source, length);
  return new Bytes(pointer, length);
}

/** The value of a hex digit's character code, or -1. */
export function hexValue(code: i32): i32 {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1;
}
