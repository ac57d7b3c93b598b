// Strict SCALE decoding. AssemblyScript cannot catch an exception, so the first fault is recorded
// and every later read gives zero: a caller reads a whole value, then checks `failed` once.
import { Bytes } from "./bytes";
import { loadU128, u128 } from "./u128";

/** FRAME's limit on nested calls and vectors. */
export const MAX_DEPTH: u32 = 256;

@final
export class Reader {
  private readonly start: usize;
  private readonly end: usize;
  private cursor: usize;
  private depth: u32 = 0;
  private fault: string | null = null;
  private faultOffset: u32 = 0;

  constructor(input: Bytes) {
    this.start = input.pointer;
    this.cursor = input.pointer;
    this.end = input.pointer + input.length;
  }

  get failed(): bool {
    return changetype<usize>(this.fault) != 0;
  }

  /** The first fault and its place, or the empty string. */
  get error(): string {
    const fault = this.fault;
    return fault ? fault + ", at byte " + u128.from(this.faultOffset).toString() : "";
  }

  /** How many bytes have been read. */
  get offset(): u32 {
    return <u32>(this.cursor - this.start);
  }

  get remaining(): u32 {
    return <u32>(this.end - this.cursor);
  }

  /** Refuses the input. Only the first cause is kept. */
  fail(cause: string): void {
    if (this.failed) return;
    this.fault = cause;
    this.faultOffset = this.offset;
    this.cursor = this.end;
  }

  /** Refuses the input unless all of it has been read. */
  finish(): void {
    if (this.remaining != 0) this.fail("bytes are left over");
  }

  /** Enters a nested value. When this returns false the input is refused: read no further. */
  descend(): bool {
    if (++this.depth > MAX_DEPTH) this.fail("values are nested more than 256 deep");
    return !this.failed;
  }

  ascend(): void {
    this.depth--;
  }

  /** A fixed-width integer of up to 64 bits. */
  int<T>(): T {
    if (isReference<T>()) ERROR("Reader.int gives an integer, and no object.");
    const at = this.cursor;
    return this.skip(<u32>sizeof<T>()) ? load<T>(at) : <T>0;
  }

  u128(): u128 {
    const at = this.cursor;
    return this.skip(16) ? loadU128(at) : u128.zero();
  }

  bool(): bool {
    const byte = this.int<u8>();
    if (byte > 1) this.fail("expected a byte of 0 or 1");
    return byte == 1;
  }

  /** A compact that fits the unsigned type `T`, in its shortest form. */
  compact<T>(): T {
    const head: u32 = this.int<u8>();
    const value = (head & 3) == 3 ? this.longCompact(head, 8).low : <u64>this.shortCompact(head);
    if (<u64>(<T>value) != value) this.fail("a compact number is too large for its type");
    return this.failed ? <T>0 : <T>value;
  }

  compactU128(): u128 {
    const head: u32 = this.int<u8>();
    return (head & 3) == 3 ? this.longCompact(head, 16) : u128.from(this.shortCompact(head));
  }

  /** The length of a vector whose items take at least `itemSize` bytes, all of which are there. */
  length(itemSize: u32): u32 {
    const length = this.compact<u32>();
    if (<u64>length * itemSize <= <u64>this.remaining) return length;
    this.fail("a length claims more than the input holds");
    return 0;
  }

  /** Exactly `length` bytes, not copied. */
  raw(length: u32): Bytes {
    const at = this.cursor;
    return length != 0 && this.skip(length) ? new Bytes(at, length) : Bytes.empty();
  }

  /** Bytes behind a length prefix, not copied. */
  bytes(): Bytes {
    return this.raw(this.length(1));
  }

  string(): string {
    const text = this.bytes().toText();
    if (text.isNone) this.fail("a string is not valid UTF-8");
    return text.valueOr("");
  }

  /** What has been read since `offset` had the given value, not copied. */
  since(offset: u32): Bytes {
    assert(offset <= this.offset, "A Reader was asked for bytes that it has not read.");
    return new Bytes(this.start + offset, this.offset - offset);
  }

  @inline
  private skip(length: u32): bool {
    if (length > this.remaining) {
      this.fail("the input ends too soon");
      return false;
    }
    this.cursor += length;
    return true;
  }

  private shortCompact(head: u32): u32 {
    const mode = head & 3;
    if (mode == 0) return head >> 2;
    let word = head | ((<u32>this.int<u8>()) << 8);
    if (mode == 2) word |= (<u32>this.int<u16>()) << 16;
    const smallest: u32 = mode == 1 ? 1 << 6 : 1 << 14;
    if (word >> 2 < smallest) this.fail("a compact number is longer than it need be");
    return this.failed ? 0 : word >> 2;
  }

  private longCompact(head: u32, maxSize: u32): u128 {
    const size = (head >> 2) + 4;
    if (size > maxSize) this.fail("a compact number is too large for its type");
    const at = this.cursor;
    if (!this.skip(size)) return u128.zero();
    let low: u64 = 0;
    let high: u64 = 0;
    for (let i: u32 = 0; i < size; i++) {
      const byte = <u64>load<u8>(at + i);
      if (i < 8) low |= byte << (8 * i);
      else high |= byte << (8 * (i - 8));
    }
    const overlong = size == 4 ? low < 1 << 30 : load<u8>(at + size - 1) == 0;
    if (!overlong) return new u128(low, high);
    this.fail("a compact number is longer than it need be");
    return u128.zero();
  }
}
