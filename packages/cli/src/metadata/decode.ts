// Decodes SCALE by the metadata, as strictly as a runtime does. The SCALE libraries accept input
// that is cut short or too long, which is just what a missed migration leaves behind.
import { toHex } from "../io/hex.js";
import type { Field, Types } from "./types.js";

/** JSON. An integer of 64 bits or more is a string of digits, and bytes are a string of hex. */
export type Value = null | boolean | number | string | Value[] | { [name: string]: Value };

/** Runtimes stop at 256 nested calls, each of which is a few types deep. */
const MAX_DEPTH = 1536;
/** Items of no size take no input, so nothing else would bound their number. */
const MAX_EMPTY_ITEMS = 65_536;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export class DecodeError extends Error {}

/** The value, or why `input` is not exactly one value of the type. */
export function decodeWhole(
  types: Types,
  type: number,
  input: Uint8Array,
): { value: Value } | { fault: string } {
  try {
    const decoder = new Decoder(types, input);
    const value = decoder.read(type);
    decoder.finish();
    return { value };
  } catch (error) {
    if (error instanceof DecodeError) return { fault: error.message };
    throw error;
  }
}

export class Decoder {
  offset = 0;
  private depth = 0;

  constructor(
    private readonly types: Types,
    private readonly input: Uint8Array,
  ) {}

  take(length: number): Uint8Array {
    if (length > this.input.length - this.offset) throw this.tooShort();
    return this.input.subarray(this.offset, (this.offset += length));
  }

  finish(): void {
    if (this.offset === this.input.length) return;
    throw new DecodeError(`only ${this.offset} of its ${this.input.length} bytes are read`);
  }

  read(type: number): Value {
    if (++this.depth > MAX_DEPTH) throw new DecodeError("it is nested too deeply");
    const value = this.value(type);
    this.depth--;
    return value;
  }

  private value(type: number): Value {
    const { tag, value } = this.types.definition(type);
    switch (tag) {
      case "primitive":
        return this.primitive(value.tag);
      case "compact":
        return this.compactOf(value);
      case "sequence":
        return this.items(value, this.length());
      case "array":
        return this.items(value.type, value.len);
      case "variant":
        return this.variant(type);
      case "bitSequence": {
        const bits = bitsOf(this.types.primitive(value.bitStoreType) ?? "u8");
        return toHex(this.take((Math.ceil(this.length() / bits) * bits) / 8));
      }
      default:
        return this.fields(this.types.fields(type) ?? []);
    }
  }

  private fields(fields: readonly Field[]): Value {
    const values = fields.map(({ type }) => this.read(type));
    if (fields[0]?.name === undefined) return values.length > 1 ? values : (values[0] ?? null);
    return Object.fromEntries(fields.map(({ name }, at) => [name, values[at]])) as Value;
  }

  private variant(type: number): Value {
    const index = Number(this.unsigned(1));
    const variant = this.types.variants(type).find((candidate) => candidate.index === index);
    if (!variant) throw new DecodeError(`${this.types.name(type)} has no variant ${index}`);
    if (this.types.shortName(type) === "Option") return this.fields(variant.fields);
    return variant.fields.length > 0
      ? { [variant.name]: this.fields(variant.fields) }
      : variant.name;
  }

  private items(type: number, count: number): Value {
    if (this.types.primitive(type) === "u8") return toHex(this.take(count));
    if (count > this.input.length - this.offset + MAX_EMPTY_ITEMS) throw this.tooShort();
    const items: Value[] = [];
    while (items.length < count) items.push(this.read(type));
    return items;
  }

  private primitive(name: string): Value {
    if (name === "str") return this.text();
    if (name === "char") return Number(this.unsigned(4));
    if (name === "bool") {
      const byte = this.unsigned(1);
      if (byte > 1n) throw new DecodeError(`${byte} is not a bool`);
      return byte === 1n;
    }
    const bits = bitsOf(name);
    const value = this.unsigned(bits / 8);
    return integer(name.startsWith("i") ? BigInt.asIntN(bits, value) : value, bits);
  }

  private text(): string {
    const bytes = this.take(this.length());
    try {
      return utf8.decode(bytes);
    } catch {
      throw new DecodeError("a string is not UTF-8");
    }
  }

  private compactOf(type: number): Value {
    const name = this.types.primitive(this.types.unwrapped(type));
    return name === undefined ? null : integer(this.compact(bitsOf(name)), bitsOf(name));
  }

  private length(): number {
    return Number(this.compact(32));
  }

  private compact(bits: number): bigint {
    const first = Number(this.unsigned(1));
    const mode = first & 3;
    const size = mode === 3 ? (first >> 2) + 4 : 2 ** mode - 1;
    const rest = this.unsigned(size);
    const value = mode === 3 ? rest : (rest << 6n) | BigInt(first >> 2);
    const least = [0n, 1n << 6n, 1n << 14n][mode] ?? 1n << BigInt(Math.max(30, 8 * size - 8));
    if (value < least) throw new DecodeError("a compact number is not in its shortest form");
    if (value >> BigInt(bits) > 0n) throw new DecodeError(`${value} does not fit ${bits} bits`);
    return value;
  }

  private unsigned(size: number): bigint {
    return this.take(size).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
  }

  private tooShort(): DecodeError {
    return new DecodeError(`it ends too soon, at byte ${this.input.length}`);
  }
}

function bitsOf(primitive: string): number {
  return Number(primitive.slice(1)) || 8;
}

function integer(value: bigint, bits: number): Value {
  return bits > 32 ? value.toString() : Number(value);
}
