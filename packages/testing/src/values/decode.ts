// From SCALE to plain JavaScript.
import { fromBufferToBase58 } from "@polkadot-api/substrate-bindings";
import { camelCase, hex, type Field, type Value } from "./plain.js";
import type { Types } from "./types.js";

const toSs58 = fromBufferToBase58(42);

export function addressOf(publicKey: Uint8Array): string {
  // The library's cache reads from the start of the buffer, so a view must be copied.
  return toSs58(new Uint8Array(publicKey));
}

/** Reads values one after another. `subject` names the bytes in an error. */
export class Decoder {
  private at = 0;

  constructor(
    private readonly types: Types,
    private readonly bytes: Uint8Array,
    private readonly subject: string,
  ) {}

  /** Reads a value that takes all the bytes that are left. */
  whole(id: number): Value {
    const value = this.value(id);
    if (this.at < this.bytes.length) throw this.refusal("bytes are left over");
    return value;
  }

  take(count: number): Uint8Array {
    if (count > this.bytes.length - this.at) throw this.refusal("the bytes end early");
    return this.bytes.subarray(this.at, (this.at += count));
  }

  compact(): bigint {
    const first = this.bytes[this.at] ?? 0;
    if (first % 4 < 3) return littleEndian(this.take(2 ** (first % 4))) >> 2n;
    return littleEndian(this.take((first >> 2) + 5).subarray(1));
  }

  value(id: number): Value {
    const { def, path } = this.types.get(id);
    switch (def.tag) {
      case "primitive":
        return this.primitive(def.value.tag);
      case "compact":
        return this.types.isEmpty(def.value) ? null : this.widen(def.value, this.compact());
      case "sequence":
        return this.list(def.value, Number(this.compact()));
      case "array":
        return this.list(def.value.type, def.value.len);
      case "tuple":
        return this.fields(def.value.map((type) => ({ type, name: undefined })));
      case "composite": {
        const start = this.at;
        const value = this.fields(def.value);
        const isKey = /^(AccountId32|Public)$/.test(path.at(-1) ?? "") && this.at - start === 32;
        return isKey ? addressOf(this.bytes.subarray(start, this.at)) : value;
      }
      case "variant":
        return this.variant(id);
      default:
        throw this.refusal("the kit cannot read a type in it");
    }
  }

  private primitive(primitive: string): Value {
    if (primitive === "bool") return this.take(1)[0] === 1;
    if (primitive === "str") return Buffer.from(this.take(Number(this.compact()))).toString();
    const bits = Number(primitive.slice(1));
    const unsigned = littleEndian(this.take(bits / 8));
    const number = primitive.startsWith("u") ? unsigned : BigInt.asIntN(bits, unsigned);
    return bits > 32 ? number : Number(number);
  }

  /** A compact number, as a value of the type that it stands for. */
  private widen(id: number, number: bigint): Value {
    const fixed = Uint8Array.from({ length: 32 }, (_, at) =>
      Number((number >> BigInt(8 * at)) & 255n),
    );
    return new Decoder(this.types, fixed, this.subject).value(id);
  }

  private list(item: number, count: number): Value {
    if (this.types.isByte(item)) return hex(this.take(count));
    if (count > this.bytes.length && !this.types.isEmpty(item))
      throw this.refusal("the bytes end early");
    return Array.from({ length: count }, () => this.value(item));
  }

  private fields(fields: readonly Pick<Field, "name" | "type">[]): Value {
    const values = fields.map(({ type }) => this.value(type));
    if (fields[0]?.name === undefined) return values.length > 1 ? values : (values[0] ?? null);
    return Object.fromEntries(fields.map(({ name = "" }, at) => [camelCase(name), values[at]]));
  }

  private variant(id: number): Value {
    const found = this.types
      .casesOf(id)
      .find(({ tag }) => tag.every((byte, at) => this.bytes[this.at + at] === byte));
    if (!found) throw this.refusal("no variant has this index");
    this.take(found.tag.length);
    const value = this.fields(found.fields);
    if (this.types.optional(id) !== undefined) return value;
    if (this.types.isAddress(id) && found.name === "Id") return value;
    return found.fields.every(({ type }) => this.types.isEmpty(type))
      ? found.name
      : { [found.name]: value };
  }

  private refusal(cause: string): Error {
    return new Error(`${this.subject} does not decode: ${cause}, at byte ${this.at}.`);
  }
}

function littleEndian(bytes: Uint8Array): bigint {
  return bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
}
