// From plain JavaScript to SCALE. A value that does not fit is refused, never bent to fit.
import { compact } from "@polkadot-api/substrate-bindings";
import { concat } from "../bytes.js";
import { ValueError } from "../errors.js";
import type { Case } from "../metadata/cases.js";
import type { Field, Types } from "../metadata/types.js";
import { camelCase, named } from "../names.js";
import type { Schema } from "./decode.js";
import { encodePrimitive, mismatch, toBytes } from "./leaves.js";
import { isRecord } from "./notation.js";
import { listOf, withLength } from "./scale.js";

/** `where` names the value in a `ValueError`, as in `Balances.transferAll.dest`. */
export class Encoder {
  protected readonly types: Types;

  constructor(protected readonly schema: Schema) {
    this.types = schema.types;
  }

  value(type: number, value: unknown, where: string): Uint8Array {
    const { tag, value: inner } = this.types.definition(type);
    switch (tag) {
      case "primitive":
        return this.primitive(inner.tag, value, where);
      case "compact": {
        const fixed = this.value(inner, value, where);
        const number = fixed.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
        return fixed.length === 0 ? fixed : compact.enc(number);
      }
      case "sequence":
        return this.list(inner, undefined, value, where);
      case "array":
        return this.list(inner.type, inner.len, value, where);
      case "variant":
        return this.variant(type, value, where);
      case "bitSequence":
        throw new ValueError(`${where} is a sequence of bits, which cannot be given by its parts.`);
      default:
        return this.fields(this.types.fields(type) ?? [], value, where);
    }
  }

  /** Named fields come as an object, or in order as an array. A lone unnamed field is its value. */
  fields(fields: readonly Field[], value: unknown, where: string): Uint8Array {
    const [first] = fields;
    if (first && first.name === undefined && fields.length === 1)
      return this.value(first.type, value, where);
    const names = fields.map(({ name }, at) => (name === undefined ? String(at) : camelCase(name)));
    const isNamed = first?.name !== undefined;
    const values = isNamed && isRecord(value) ? this.inOrder(names, value, where) : (value ?? []);
    if (!Array.isArray(values) || values.length !== fields.length) {
      const count = `${fields.length} value${fields.length === 1 ? "" : "s"}`;
      throw mismatch(where, isNamed ? `${count} (${names.join(", ")})` : count, value);
    }
    return concat(
      ...fields.map(({ type }, at) => this.value(type, values[at], `${where}.${names[at]}`)),
    );
  }

  /** A case with its tag. */
  case({ tag, fields, length = 0 }: Case, value: unknown, where: string): Uint8Array {
    const encoded = concat(Uint8Array.from(tag), this.fields(fields, value, where));
    return concat(encoded, new Uint8Array(Math.max(0, length - encoded.length)));
  }

  protected primitive(name: string, value: unknown, where: string): Uint8Array {
    return encodePrimitive(name, value, where);
  }

  protected inOrder(names: string[], record: Record<string, unknown>, where: string): unknown[] {
    for (const key of Object.keys(record)) named(`${where} has no field`, key, names, String);
    return names.map((name) => (Object.hasOwn(record, name) ? record[name] : undefined));
  }

  protected variant(type: number, value: unknown, where: string): Uint8Array {
    const inner = this.types.optional(type);
    if (inner !== undefined) return this.option(inner, value, where);
    if (this.types.isAddress(type) && !isRecord(value)) {
      const account = named(`${where} has no variant`, "Id", this.schema.cases.of(type));
      return this.case(account, value, where);
    }
    const [name, fields] = variantParts(value, where);
    const found = named(`${where} has no variant`, name, this.schema.cases.of(type));
    return this.case(found, fields, `${where}.${found.name}`);
  }

  protected option(inner: number, value: unknown, where: string): Uint8Array {
    if (value === null) return Uint8Array.of(0);
    return concat(Uint8Array.of(1), this.value(inner, value, where));
  }

  private list(
    item: number,
    length: number | undefined,
    value: unknown,
    where: string,
  ): Uint8Array {
    if (this.types.primitive(item) === "u8" && !Array.isArray(value)) {
      const bytes = toBytes(value, length, where);
      return length === undefined ? withLength(bytes) : bytes;
    }
    if (!Array.isArray(value) || value.length !== (length ?? value.length))
      throw mismatch(where, length === undefined ? "an array" : `an array of ${length}`, value);
    const items = Array.from(value, (each, at) => this.value(item, each, `${where}[${at}]`));
    return length === undefined ? listOf(items) : new Uint8Array(Buffer.concat(items));
  }
}

export function variantParts(value: unknown, where: string): [name: string, fields: unknown] {
  if (typeof value === "string") return [value, null];
  const [entry, extra] = isRecord(value) ? Object.entries(value) : [];
  if (!entry || extra) throw mismatch(where, 'a variant, as "Name" or { Name: fields }', value);
  return entry;
}
