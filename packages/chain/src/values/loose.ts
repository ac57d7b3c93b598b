// Encodes values that come as JSON or YAML, in the forms that Chopsticks and polkadot.js take. Those
// two turn a wrong value into zeros, and this refuses it.
import { DecodeError, ValueError } from "../errors.js";
import type { Field } from "../metadata/types.js";
import { bareName, looselyNamed } from "../names.js";
import { Decoder } from "./decode.js";
import { Encoder, variantParts } from "./encode.js";
import { mismatch, toBytes } from "./leaves.js";
import { isRecord, LITERAL } from "./notation.js";
import { integerTypes, ScaleReader } from "./scale.js";

const NUMBER = /^(-?\d{1,80}|0x[\da-f]{1,64})$/i;
const MAX_DEPTH = 256;

/**
 * Beyond the plain form: a field that is left out is zero, a number may be digits or hex in a string,
 * a name may have any case, and hex in place of a struct, a list or an enum is its encoding.
 */
export class LooseEncoder extends Encoder {
  private depth = 0;

  override value(type: number, value: unknown, where: string): Uint8Array {
    if (this.depth === MAX_DEPTH) throw new ValueError(`${where} is nested too deeply.`);
    this.depth++;
    try {
      if (isHex(value) && this.hasParts(type)) return this.encoded(type, value, where);
      return super.value(
        type,
        value === undefined ? this.zero(type) : this.listed(type, value),
        where,
      );
    } finally {
      this.depth--;
    }
  }

  override fields(fields: readonly Field[], value: unknown, where: string): Uint8Array {
    const [only, more] = fields;
    const isBare = only?.name !== undefined && !more && !isRecord(value) && !Array.isArray(value);
    return super.fields(fields, isBare ? [value] : value, where);
  }

  /** Hex that must be one whole value of the type. */
  encoded(type: number, hex: string, where: string): Uint8Array {
    const bytes = toBytes(hex, undefined, where);
    try {
      const reader = new ScaleReader(bytes, where);
      new Decoder(this.schema, reader, LITERAL).read(type);
      reader.finish();
      return bytes;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const name = this.types.name(type);
      throw new ValueError(`${where} is hex, which must be an encoded ${name}: ${error.fault}.`);
    }
  }

  protected override primitive(name: string, value: unknown, where: string): Uint8Array {
    if (name === "bool" && (value === 0 || value === 1)) return Uint8Array.of(value);
    if (!integerTypes.has(name) || typeof value === "bigint" || Number.isSafeInteger(value))
      return super.primitive(name, value, where);
    if (typeof value === "string" && NUMBER.test(value))
      return super.primitive(name, BigInt(value), where);
    throw mismatch(where, "a whole number with all its digits", value);
  }

  protected override inOrder(
    names: string[],
    record: Record<string, unknown>,
    where: string,
  ): unknown[] {
    const given = new Map<string, unknown>();
    for (const [key, value] of Object.entries(record)) {
      const name = looselyNamed(`${where} has no field`, key, names, String);
      if (given.has(name)) throw new ValueError(`${where}.${name} is given twice.`);
      given.set(name, value);
    }
    return names.map((name) => given.get(name));
  }

  protected override variant(type: number, value: unknown, where: string): Uint8Array {
    const inner = this.types.insideOption(type);
    const isSome = isRecord(value) && Object.keys(value).join() === "Some";
    if (inner !== undefined && !isSome) return this.option(inner, value, where);
    if (this.types.isAddress(type) && !isRecord(value)) return super.variant(type, value, where);

    const variants = this.types.variants(type);
    const numbered = variants.find(({ index }) => index === value);
    const [name, fields] = numbered ? [numbered.name, undefined] : variantParts(value, where);
    const own = variants.find((variant) => bareName(variant.name) === bareName(name));
    const found = own
      ? { ...own, tag: [own.index] }
      : looselyNamed(`${where} has no variant`, name, this.schema.cases.of(type));
    const given = fields ?? (fields === null ? null : zeroFields(found.fields));
    return this.case(found, given, `${where}.${found.name}`);
  }

  /** Whether hex has no meaning of its own for the type, as it has for a number or for bytes. */
  private hasParts(type: number): boolean {
    const inner = this.types.unwrapped(type);
    const { tag, value } = this.types.definition(inner);
    if (tag === "sequence" || tag === "array")
      return this.types.primitive(tag === "array" ? value.type : value) !== "u8";
    if (tag === "primitive" || tag === "compact") return false;
    return this.types.insideOption(inner) === undefined && !this.types.isAddress(inner);
  }

  /** A `BTreeMap` may be an object. */
  private listed(type: number, value: unknown): unknown {
    const isMap = this.types.shortName(type) === "BTreeMap" && isRecord(value);
    return isMap ? Object.entries(value) : value;
  }

  /** One level of the type's zero. Its parts are left out in turn. */
  private zero(type: number): unknown {
    const { tag, value } = this.types.definition(type);
    switch (tag) {
      case "primitive":
        return value.tag === "str" ? "" : 0;
      case "sequence":
        return [];
      case "array":
        return new Array<undefined>(value.len);
      case "variant":
        if (this.types.insideOption(type) !== undefined) return null;
        return { [value[0]?.name ?? ""]: undefined };
      default:
        return zeroFields(this.types.fields(type) ?? [{ type }]);
    }
  }
}

function zeroFields(fields: readonly Field[]): unknown {
  return fields.length === 1 && fields[0]?.name === undefined
    ? undefined
    : fields.map(() => undefined);
}

export function isHex(value: unknown): value is string {
  return typeof value === "string" && value.startsWith("0x");
}
