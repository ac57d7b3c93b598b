// From SCALE to JavaScript, by the metadata, as strictly as a runtime decodes.
import { toHex } from "../bytes.js";
import type { Case, Cases } from "../metadata/cases.js";
import type { Field, Types } from "../metadata/types.js";
import type { Notation, Value } from "./notation.js";
import { integerTypes, type ScaleReader } from "./scale.js";

/** Runtimes stop at 256 nested calls, each of which is a few types deep. */
const MAX_DEPTH = 1536;
/** Items of no size take no input, so nothing else would bound their number. */
const MAX_EMPTY_ITEMS = 65_536;
const ACCOUNT_LENGTH = 32;

/** All of the metadata that a value's encoding depends on. */
export interface Schema {
  readonly types: Types;
  readonly cases: Cases;
}

/** Reads values one after another. It loops where it could map, which leaves stack for the depth. */
export class Decoder {
  private readonly types: Types;
  private depth = 0;

  constructor(
    private readonly schema: Schema,
    private readonly reader: ScaleReader,
    private readonly notation: Notation,
  ) {
    this.types = schema.types;
  }

  /** @throws DecodeError */
  read(type: number): Value {
    if (++this.depth > MAX_DEPTH) throw this.reader.refusal("it is nested too deeply");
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
        return this.compact(value);
      case "sequence":
        return this.items(value, this.reader.length());
      case "array":
        return this.items(value.type, value.len);
      case "variant": {
        const variant = this.notation.joinsNames ? this.joinedVariant(type) : this.variant(type);
        return this.notation.variant ? this.notation.variant(type, variant) : variant;
      }
      case "bitSequence": {
        const bits = integerTypes.get(this.types.primitive(value.bitStoreType) ?? "")?.bits ?? 8;
        return toHex(this.reader.take((Math.ceil(this.reader.length() / bits) * bits) / 8));
      }
      default:
        return this.struct(type);
    }
  }

  private primitive(name: string): Value {
    const integer = integerTypes.get(name);
    if (!integer) return name === "bool" ? this.reader.bool() : this.reader.text();
    const value = this.reader.integer(integer);
    return typeof value === "bigint" ? this.notation.large(value) : value;
  }

  /** A compact number, as a value of the type that it stands for. */
  private compact(type: number): Value {
    const bits = integerTypes.get(this.types.primitive(this.types.unwrapped(type)) ?? "")?.bits;
    if (bits === undefined) return null;
    const number = this.reader.compact(bits);
    const value = bits > 32 ? this.notation.large(number) : Number(number);
    return this.notation.joinsNames ? this.wrapped(type, value) : value;
  }

  private wrapped(type: number, value: Value): Value {
    const fields = this.types.fields(type) ?? [];
    return fields[0] ? this.record(fields, [this.wrapped(fields[0].type, value)]) : value;
  }

  private items(type: number, count: number): Value {
    if (this.types.primitive(type) === "u8")
      return (this.notation.bytes ?? toHex)(this.reader.take(count));
    this.reader.need(count - MAX_EMPTY_ITEMS);
    const items: Value[] = [];
    while (items.length < count) items.push(this.read(type));
    return items;
  }

  private struct(type: number): Value {
    const start = this.reader.offset;
    const value = this.fields(this.types.fields(type) ?? []);
    const { account } = this.notation;
    const isKey =
      this.reader.offset - start === ACCOUNT_LENGTH &&
      /^(AccountId32|Public)$/.test(this.types.shortName(type) ?? "");
    return account && isKey ? account(this.reader.since(start)) : value;
  }

  private fields(fields: readonly Field[]): Value {
    const values: Value[] = [];
    for (const { type } of fields) values.push(this.read(type));
    return this.record(fields, values);
  }

  private record(fields: readonly Field[], values: Value[]): Value {
    if (fields[0]?.name === undefined) return values.length > 1 ? values : (values[0] ?? null);
    return Object.fromEntries(
      fields.map(({ name = "" }, at) => [this.notation.field(name), values[at]]),
    );
  }

  private variant(type: number): Value {
    const index = this.reader.byte();
    const found = this.types.variants(type).find((candidate) => candidate.index === index);
    if (!found) throw this.reader.refusal(`${this.types.name(type)} has no variant ${index}`);
    const value = this.fields(found.fields);
    if (this.types.insideOption(type) !== undefined) return value;
    return found.fields.length > 0 ? { [found.name]: value } : found.name;
  }

  private joinedVariant(type: number): Value {
    const { reader, types } = this;
    const start = reader.offset;
    const { name, tag, fields, length } = this.caseAhead(type);
    reader.take(tag.length);
    const value = this.fields(fields);
    if (length) reader.take(Math.max(0, start + length - reader.offset));
    if (types.optional(type) !== undefined || (name === "Id" && types.isAddress(type)))
      return value;
    return fields.every((field) => types.isEmpty(field.type)) ? name : { [name]: value };
  }

  private caseAhead(type: number): Case {
    const { reader } = this;
    const cases = this.schema.cases.of(type);
    const found = cases.find(({ tag }) => tag.every((byte, at) => reader.peek(at) === byte));
    if (found) return found;
    const depth = cases.find(({ tag }) => tag[0] === reader.peek())?.tag.length ?? 1;
    throw reader.refusal(`${this.types.name(type)} has no variant ${reader.take(depth).join(".")}`);
  }
}
