// From plain JavaScript to SCALE. A value that does not fit is refused, never bent to fit.
import { inspect } from "node:util";
import { compact, getSs58AddressInfo, str } from "@polkadot-api/substrate-bindings";
import { named } from "../names.js";
import { camelCase, fromHex, isRecord, join, type Field } from "./plain.js";
import type { Types } from "./types.js";

/** `where` names the value in an error, as in `Balances.transferAll.dest`. */
export function encode(types: Types, id: number, value: unknown, where: string): Uint8Array {
  const { def } = types.get(id);
  switch (def.tag) {
    case "primitive":
      return encodePrimitive(def.value.tag, value, where);
    case "compact": {
      const fixed = encode(types, def.value, value, where);
      const number = fixed.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
      return fixed.length === 0 ? fixed : compact.enc(number);
    }
    case "sequence":
      return encodeList(types, def.value, undefined, value, where);
    case "array":
      return encodeList(types, def.value.type, def.value.len, value, where);
    case "tuple": {
      const fields = def.value.map((type) => ({ type, name: undefined }));
      return encodeFields(types, fields, value, where);
    }
    case "composite":
      return encodeFields(types, def.value, value, where);
    case "variant":
      return encodeVariant(types, id, value, where);
    default:
      throw new TypeError(`${where} has a type that the kit cannot encode.`);
  }
}

/** Named fields come as an object, or in order as an array. A lone unnamed field is its value. */
export function encodeFields(
  types: Types,
  fields: readonly Pick<Field, "name" | "type">[],
  value: unknown,
  where: string,
): Uint8Array {
  const [first] = fields;
  if (first && first.name === undefined && fields.length === 1)
    return encode(types, first.type, value, where);
  const names = fields.map(({ name }, at) => (name === undefined ? String(at) : camelCase(name)));
  let values = value ?? [];
  if (isRecord(values) && first?.name !== undefined) {
    const record = values;
    for (const key of Object.keys(record)) named(`${where} has no field`, key, names, String);
    values = names.map((name) => (Object.hasOwn(record, name) ? record[name] : undefined));
  }
  if (!Array.isArray(values) || values.length !== fields.length) {
    const listed = first?.name === undefined ? "" : ` (${names.join(", ")})`;
    throw mismatch(
      where,
      `${fields.length} value${fields.length === 1 ? "" : "s"}${listed}`,
      value,
    );
  }
  const items: unknown[] = values;
  return join(
    fields.map(({ type }, at) => encode(types, type, items[at], `${where}.${names[at]}`)),
  );
}

function encodeVariant(types: Types, id: number, value: unknown, where: string): Uint8Array {
  const inner = types.optional(id);
  if (inner !== undefined)
    return value === null
      ? Uint8Array.of(0)
      : join([Uint8Array.of(1), encode(types, inner, value, where)]);
  if (types.isAddress(id) && !isRecord(value))
    return join([Uint8Array.of(0), toBytes(value, 32, where)]);

  const [entry, extra] =
    typeof value === "string"
      ? [[value, null] as const]
      : isRecord(value)
        ? Object.entries(value)
        : [];
  if (!entry || extra) throw mismatch(where, 'a variant, as "Name" or { Name: fields }', value);
  const { tag, fields, name } = named(`${where} has no variant`, entry[0], types.casesOf(id));
  return join([Uint8Array.from(tag), encodeFields(types, fields, entry[1], `${where}.${name}`)]);
}

function encodeList(
  types: Types,
  item: number,
  length: number | undefined,
  value: unknown,
  where: string,
): Uint8Array {
  const withCount = (count: number, body: Uint8Array): Uint8Array =>
    length === undefined ? join([compact.enc(count), body]) : body;
  if (types.isByte(item) && !Array.isArray(value)) {
    const bytes = toBytes(value, length, where);
    return withCount(bytes.length, bytes);
  }
  if (!Array.isArray(value) || value.length !== (length ?? value.length))
    throw mismatch(where, length === undefined ? "an array" : `an array of ${length}`, value);
  const items = Array.from(value, (each, at) => encode(types, item, each, `${where}[${at}]`));
  return withCount(items.length, join(items));
}

/** Bytes, `0x` and hex digits, or text. An address stands for its key where 32 bytes are due. */
export function toBytes(value: unknown, length: number | undefined, where: string): Uint8Array {
  let bytes: Uint8Array | undefined =
    value instanceof Uint8Array ? new Uint8Array(value) : undefined;
  if (typeof value === "string" && value.startsWith("0x")) {
    if (!/^0x[\da-f]*$/i.test(value) || value.length % 2 !== 0)
      throw mismatch(where, "pairs of hex digits after 0x", value);
    bytes = fromHex(value);
  } else if (typeof value === "string") {
    const address = length === 32 ? getSs58AddressInfo(value) : undefined;
    bytes = address?.isValid ? address.publicKey : new TextEncoder().encode(value);
  }
  if (bytes && bytes.length === (length ?? bytes.length)) return bytes;
  const forms = "as hex, text or a Uint8Array";
  const expected = length === 32 ? "an address or 32 bytes" : `${length ?? "some"} bytes, ${forms}`;
  throw mismatch(where, expected, value);
}

export function encodePrimitive(primitive: string, value: unknown, where: string): Uint8Array {
  if (primitive === "bool") {
    if (typeof value !== "boolean") throw mismatch(where, "true or false", value);
    return Uint8Array.of(Number(value));
  }
  if (primitive === "str") {
    if (typeof value !== "string") throw mismatch(where, "a string", value);
    return str.enc(value);
  }
  if (typeof value !== "bigint" && !Number.isSafeInteger(value))
    throw mismatch(where, "a whole number, as a bigint from 2^53 up", value);
  const bits = Number(primitive.slice(1));
  const number = BigInt(value as bigint | number);
  const narrow = primitive.startsWith("u") ? BigInt.asUintN : BigInt.asIntN;
  if (narrow(bits, number) !== number)
    throw mismatch(where, `a number that fits ${primitive}`, value);
  return Uint8Array.from({ length: bits / 8 }, (_, at) =>
    Number((number >> BigInt(8 * at)) & 255n),
  );
}

function mismatch(where: string, expected: string, value: unknown): TypeError {
  const shown = inspect(value, { breakLength: Infinity, maxStringLength: 80, maxArrayLength: 8 });
  return new TypeError(`${where} takes ${expected}, and got ${shown}.`);
}
