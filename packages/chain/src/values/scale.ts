// polkadot-api's SCALE codecs, held to what a runtime accepts. By themselves they read input that is
// cut short, too long or not in its shortest form, which is just what a missed migration leaves.
import * as scale from "@polkadot-api/substrate-bindings";
import type { Codec } from "@polkadot-api/substrate-bindings";
import { DecodeError } from "../errors.js";

const { u8, u16, u32, u64, u128, u256, i8, i16, i32, i64, i128, i256 } = scale;
const INTEGERS = { u8, u16, u32, u64, u128, u256, i8, i16, i32, i64, i128, i256, char: u32 };

export interface IntegerType {
  readonly bits: number;
  readonly isSigned: boolean;
  /** It gives a number up to 32 bits, and a bigint above that. */
  readonly codec: Codec<number | bigint>;
}

export const integerTypes: ReadonlyMap<string, IntegerType> = new Map(
  Object.entries(INTEGERS).map(([name, codec]) => [
    name,
    {
      bits: Number(name.slice(1)) || 32,
      isSigned: name.startsWith("i"),
      codec: codec as Codec<number | bigint>,
    },
  ]),
);

/** The library's own view of its input, which each codec moves on. */
type Input = Uint8Array & { i: number };

const asInput = scale.createDecoder((input) => input as Input);
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Reads one part after another. Each method throws a `DecodeError` that names `subject`. */
export class ScaleReader {
  private readonly input: Input;
  private readonly bytes: Uint8Array;

  constructor(
    bytes: Uint8Array,
    private readonly subject: string,
  ) {
    // The library reads a view's whole buffer.
    this.bytes = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    this.input = asInput(this.bytes);
  }

  get offset(): number {
    return this.input.i;
  }

  get remaining(): number {
    return this.bytes.length - this.input.i;
  }

  /** A byte that is still to be read. */
  peek(ahead = 0): number | undefined {
    return this.bytes[this.input.i + ahead];
  }

  /** A view of what has been read since `offset` was `start`. */
  since(start: number): Uint8Array {
    return this.bytes.subarray(start, this.input.i);
  }

  take(length: number): Uint8Array {
    this.need(length);
    return this.bytes.subarray(this.input.i, (this.input.i += length));
  }

  byte(): number {
    this.need(1);
    return u8.dec(this.input);
  }

  integer({ bits, codec }: IntegerType): number | bigint {
    this.need(bits / 8);
    return codec.dec(this.input);
  }

  bool(): boolean {
    const byte = this.byte();
    if (byte > 1) throw this.refusal(`${byte} is not a bool`);
    return byte === 1;
  }

  compact(bits: number): bigint {
    const first = this.peek() ?? 0;
    // One byte is by far the most usual, and is always in its shortest form.
    if (first % 4 === 0) return BigInt(this.byte() >> 2);
    const length = first % 4 < 3 ? 2 ** (first % 4) : (first >> 2) + 5;
    this.need(length);
    const value = scale.compact.dec(this.input);
    if (value < leastCompact(length)) {
      throw this.refusal("a compact number is not in its shortest form");
    }
    if (value >= 2n ** BigInt(bits)) throw this.refusal(`${value} does not fit ${bits} bits`);
    return BigInt(value);
  }

  length(): number {
    return Number(this.compact(32));
  }

  /** Bytes that come after their count. */
  prefixed(): Uint8Array {
    return this.take(this.length());
  }

  text(): string {
    const bytes = this.prefixed();
    try {
      return utf8.decode(bytes);
    } catch {
      throw this.refusal("a string is not UTF-8");
    }
  }

  /** It allocates for the items that are there, whatever their count claims. */
  list<T>(read: () => T): T[] {
    const count = this.length();
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  need(length: number): void {
    if (length <= this.remaining) return;
    throw this.refusal(`the bytes end early, at byte ${this.bytes.length}`);
  }

  finish(): void {
    if (this.remaining === 0) return;
    throw this.refusal(`only ${this.offset} of its ${this.bytes.length} bytes are read`);
  }

  refusal(fault: string): DecodeError {
    return new DecodeError(this.subject, fault);
  }
}

/** The smallest number that needs so many bytes as a compact, for two bytes or more. */
function leastCompact(length: number): number | bigint {
  if (length > 5) return 1n << BigInt(8 * (length - 2));
  return length === 2 ? 2 ** 6 : length === 4 ? 2 ** 14 : 2 ** 30;
}

export function withLength(bytes: Uint8Array): Uint8Array {
  return scale.Bytes().enc(bytes);
}

/** @throws DecodeError */
export function withoutLength(bytes: Uint8Array, subject: string): Uint8Array {
  const reader = new ScaleReader(bytes, subject);
  const inner = reader.prefixed();
  reader.finish();
  return new Uint8Array(inner);
}

/** A `Vec` of items that are encoded already. */
export function listOf(items: readonly Uint8Array[]): Uint8Array {
  return new Uint8Array(Buffer.concat([scale.compact.enc(items.length), ...items]));
}
