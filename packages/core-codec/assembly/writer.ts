import { Bytes } from "./bytes";
import { copy32, copyMemory } from "./memory";
import { storeU128, u128 } from "./u128";
import { isUtf8 } from "./utf8";

/** What bytes are written for, which decides how much `faithful.ts` checks. The order matters. */
export const enum Purpose {
  /** For clients, as an event or an API's result is. The bytes need only decode. */
  Report,
  /** A constant or a default in the metadata, which must be served whatever it holds. */
  Describe,
  /** For the runtime to read back, so they must give the same value. */
  Keep,
  /** As `Keep`, inside a value that will be decoded again once it is written. */
  Rebuild,
  /** To compare a value with its decoded copy. */
  Compare,
}

/** Builds SCALE bytes in a buffer that grows as needed. */
@final
export class Writer {
  private start: usize;
  private size: u32 = 0;
  /** @internal */
  purpose: Purpose = Purpose.Report;

  constructor(private capacity: u32 = 96) {
    this.start = heap.alloc(capacity);
  }

  /** All that has been written so far. */
  finish(): Bytes {
    return new Bytes(this.start, this.size);
  }

  /** A fixed-width integer of up to 64 bits. */
  int<T>(value: T): void {
    if (isReference<T>())
      ERROR("Writer.int takes an integer. Of an object it would write the address.");
    store<T>(this.reserve(<u32>sizeof<T>()), value);
  }

  u128(value: u128): void {
    storeU128(this.reserve(16), value);
  }

  bool(value: bool): void {
    this.int<u8>(value ? 1 : 0);
  }

  compact(value: u64): void {
    if (value < 1 << 6) this.int<u8>(<u8>(value << 2));
    else if (value < 1 << 14) this.int<u16>(<u16>((value << 2) | 1));
    else if (value < 1 << 30) this.int<u32>(<u32>((value << 2) | 2));
    else this.longCompact(value, 0);
  }

  compactU128(value: u128): void {
    if (value.high == 0) this.compact(value.low);
    else this.longCompact(value.low, value.high);
  }

  /** Bytes as they are, with no length prefix. */
  raw(bytes: Bytes): void {
    copyMemory(this.reserve(bytes.length), bytes.pointer, bytes.length);
  }

  /** A fixed-size byte array. Traps on another length, which would shift all that follows. */
  fixed(bytes: Bytes, length: u32): void {
    assert(bytes.length == length, "A fixed-size byte array has the wrong length.");
    // Most are accounts and hashes.
    if (length == 32) copy32(this.reserve(32), bytes.pointer);
    else this.raw(bytes);
  }

  /** Bytes behind a length prefix. */
  bytes(bytes: Bytes): void {
    this.compact(bytes.length);
    this.raw(bytes);
  }

  /** UTF-8 has no lone surrogate: one traps under `Codec.encode`, and otherwise becomes U+FFFD. */
  string(text: string): void {
    const isKept = this.purpose >= Purpose.Keep;
    const mode = isKept ? String.UTF8.ErrorMode.WTF8 : String.UTF8.ErrorMode.REPLACE;
    const buffer = String.UTF8.encode(text, false, mode);
    const bytes = new Bytes(changetype<usize>(buffer), buffer.byteLength);
    assert(
      !isKept || isUtf8(bytes.pointer, bytes.length),
      "A string holds half a surrogate pair. Cut it between characters.",
    );
    this.bytes(bytes);
  }

  private longCompact(low: u64, high: u64): void {
    const size = <u32>(high != 0 ? 16 - (clz(high) >> 3) : 8 - (clz(low) >> 3));
    this.int<u8>(<u8>(((size - 4) << 2) | 3));
    this.int<u64>(low);
    this.int<u64>(high);
    this.size -= 16 - size;
  }

  /** Adds `length` bytes to the end, and returns their address. */
  @inline
  private reserve(length: u32): usize {
    const size = this.size;
    if (length > this.capacity - size) this.grow(length);
    this.size = size + length;
    return this.start + size;
  }

  private grow(extra: u32): void {
    // The margin lets a few small fields follow a large one without doubling it.
    const capacity = max(2 * this.capacity, this.size + extra + 256);
    const start = heap.alloc(capacity);
    this.capacity = capacity;
    copyMemory(start, this.start, this.size);
    this.start = start;
    // The compiler reports only stores of references, and a memory scope must also learn that
    // this object, which may be older than the scope, now points at newer memory.
    // @ts-expect-error: the editor's declarations leave out this function of the runtime.
    __link(changetype<usize>(this), start, false);
  }
}
