// Reads a chain spec, plain or raw.
import { isInteger, isSafeNumber, LosslessNumber, parse, stringify } from "lossless-json";
import { fromHex, type Hex } from "../bytes.js";
import { ChainSpecError } from "../errors.js";
import { decodeText, isObject, parseJson, type JsonObject } from "./json.js";

export const MAX_CHAIN_SPEC_BYTES: number = 256 * 1024 * 1024;

const CODE_KEY = "3a636f6465";
const LAST_BLOCK = 2 ** 32 - 1;
const READ_FIELDS = ["name", "id", "chainType", "properties", "genesis"];

const OLDER_PLAIN_FORM =
  "this is the older plain form, which only the chain's own node can read. Convert it there, with build-spec --chain FILE --raw.";

/** Forms of genesis that are real, but from which no state can be built here. */
const OTHER_FORMS = new Map([
  ["runtime", OLDER_PLAIN_FORM],
  ["runtimeAndCode", OLDER_PLAIN_FORM],
  [
    "stateRootHash",
    "this is a light client's spec, which has no state or code. Use the chain's full spec.",
  ],
]);

export type ChainSpecGenesis =
  /** All storage but the code. */
  | {
      readonly type: "raw";
      readonly entries: readonly (readonly [Uint8Array, Uint8Array])[];
      /** The child tries, if there are any, by their keys without `:child_storage:default:`. */
      readonly children?: readonly (readonly [
        Uint8Array,
        readonly (readonly [Uint8Array, Uint8Array])[],
      ])[];
    }
  /** JSON for the runtime: all of its config, or what differs from its defaults. */
  | { readonly type: "config" | "patch"; readonly json: string };

export interface ChainSpec {
  readonly name: string;
  readonly id: string;
  /** `Development`, `Local`, `Live` or `{ Custom: name }`. */
  readonly chainType: string | { readonly Custom: string };
  /** An integer above 2^53 is a bigint. */
  readonly properties: Readonly<Record<string, unknown>>;
  /** The other fields at the top, such as `bootNodes`, unchecked. A number may be a `LosslessNumber`. */
  readonly rest: Readonly<Record<string, unknown>>;
  readonly code: Uint8Array;
  readonly genesis: ChainSpecGenesis;
  /**
   * Code by block number, in rising order, if there is any. A node runs it on the state of that
   * block and later ones, while the stored code has the same `specVersion`. It is in `rest` too.
   */
  readonly codeSubstitutes?: readonly (readonly [block: number, code: Uint8Array])[];
}

/**
 * Reads the content of a spec's file. As a node does, it passes over unknown fields at the top.
 * @throws ChainSpecError
 */
export function parseChainSpec(content: Uint8Array | string): ChainSpec {
  if (content.length > MAX_CHAIN_SPEC_BYTES) {
    throw new ChainSpecError(`A chain spec has at most ${MAX_CHAIN_SPEC_BYTES} bytes.`);
  }
  const text = typeof content === "string" ? content.replace(/^\uFEFF/, "") : decodeText(content);
  const isRaw = (value: unknown): boolean =>
    isObject(value) && isObject(value.genesis) && "raw" in value.genesis;
  const spec = object(parseJson(text, isRaw), "The spec");
  return {
    name: string(spec.name, "name"),
    id: string(spec.id, "id"),
    chainType: chainType(spec.chainType ?? "Live"),
    properties: withOrdinaryNumbers(object(spec.properties ?? {}, "properties")),
    rest: Object.fromEntries(Object.entries(spec).filter(([name]) => !READ_FIELDS.includes(name))),
    ...readGenesis(object(spec.genesis, "genesis")),
    ...readSubstitutes(object(spec.codeSubstitutes ?? {}, "codeSubstitutes")),
  };
}

function readSubstitutes(byBlock: JsonObject): Pick<ChainSpec, "codeSubstitutes"> {
  const found = Object.entries(byBlock).map(([key, code]) => {
    if (!/^\+?\d+$/.test(key) || Number(key) > LAST_BLOCK) {
      const what = /^0x[\da-f]{64}$/i.test(key) ? ", as nodes no longer take a hash" : "";
      throw expected(`a block's number${what}`, key, "A key of codeSubstitutes");
    }
    return [Number(key), bytes(code, `codeSubstitutes.${key}`)] as const;
  });
  return found.length > 0 ? { codeSubstitutes: found.sort(([a], [b]) => a - b) } : {};
}

function readGenesis(genesis: JsonObject): Pick<ChainSpec, "code" | "genesis"> {
  const [only = "", ...others] = Object.keys(genesis);
  const otherForm = others.length === 0 && OTHER_FORMS.get(only);
  if (otherForm) throw new ChainSpecError(`genesis.${only}: ${otherForm}`);
  object(genesis, "genesis", ["raw", "runtimeGenesis"]);
  if (eitherOf(genesis, "genesis", "raw", "runtimeGenesis") === "raw") return readRaw(genesis.raw);
  const path = "genesis.runtimeGenesis";
  const plain = object(genesis.runtimeGenesis, path, ["code", "patch", "config"]);
  const type = eitherOf(plain, path, "patch", "config");
  const json = stringify(object(plain[type], `${path}.${type}`), null, 2) ?? "{}";
  return { code: bytes(plain.code, `${path}.code`), genesis: { type, json } };
}

function readRaw(value: unknown): Pick<ChainSpec, "code" | "genesis"> {
  if (isObject(value) && "children" in value) {
    throw new ChainSpecError(
      'genesis.raw: this is an older raw form, which nodes no longer read. Write it as {"top": {…}, "childrenDefault": {…}}.',
    );
  }
  // The oldest specs have the two as a pair, which a node still reads.
  const isPair = Array.isArray(value) && value.length === 2;
  const named = isPair ? { top: value[0] as unknown, childrenDefault: value[1] as unknown } : value;
  const { top, childrenDefault } = object(named, "genesis.raw", ["top", "childrenDefault"]);
  const storage = byHexKey(top, "genesis.raw.top", bytes);
  const code = storage.get(CODE_KEY);
  if (!code) throw new ChainSpecError(`genesis.raw.top has no runtime, under 0x${CODE_KEY}.`);
  storage.delete(CODE_KEY);
  const children = entriesOf(
    byHexKey(childrenDefault ?? {}, "genesis.raw.childrenDefault", (child, path) =>
      entriesOf(byHexKey(child, path, bytes)),
    ),
  );
  const entries = entriesOf(storage);
  return { code, genesis: { type: "raw", entries, ...(children.length > 0 && { children }) } };
}

function byHexKey<T>(
  value: unknown,
  path: string,
  read: (value: unknown, path: string) => T,
): Map<Hex, T> {
  const found = new Map<Hex, T>();
  for (const [key, item] of Object.entries(object(value, path))) {
    found.set(digits(key, `A key of ${path}`), read(item, `${path}.${key.slice(0, 200)}`));
  }
  return found;
}

function entriesOf<T>(map: Map<Hex, T>): (readonly [Uint8Array, T])[] {
  return Array.from(map, ([key, value]) => [fromHex(key), value]);
}

function bytes(value: unknown, path: string): Uint8Array {
  return fromHex(digits(value, path));
}

function chainType(value: unknown): ChainSpec["chainType"] {
  if (value === "Development" || value === "Local" || value === "Live") return value;
  if (isObject(value) && typeof value.Custom === "string") return { Custom: value.Custom };
  throw expected('"Development", "Local", "Live" or {"Custom": NAME}', value, "chainType");
}

function withOrdinaryNumbers(value: JsonObject): JsonObject {
  const ordinary = (text: string): number | bigint =>
    isInteger(text) && !isSafeNumber(text) ? BigInt(text) : Number(text);
  return parse(stringify(value) ?? "{}", null, ordinary) as JsonObject;
}

function eitherOf<const Name extends string>(
  value: JsonObject,
  path: string,
  ...names: Name[]
): Name {
  const [name, other] = names.filter((each) => each in value);
  if (name && !other) return name;
  throw new ChainSpecError(`${path}: expected either "${names.join('" or "')}".`);
}

function object(value: unknown, path: string, known?: readonly string[]): JsonObject {
  if (!isObject(value)) throw expected("an object", value, path);
  const unknown = known && Object.keys(value).find((name) => !known.includes(name));
  if (unknown === undefined) return value;
  throw new ChainSpecError(
    `${path}.${unknown}: unknown, where these are known: ${known?.join(", ")}.`,
  );
}

function string(value: unknown, path: string): string {
  if (typeof value !== "string") throw expected("a string", value, path);
  return value;
}

/** The digits of bytes in hex, in lower case. */
function digits(value: unknown, path: string): string {
  const hex = typeof value === "string" ? value.replace(/^0x/i, "") : "?";
  if (hex.length % 2 !== 0 || /[^\da-f]/i.test(hex)) throw expected("bytes in hex", value, path);
  return hex.toLowerCase();
}

function expected(what: string, value: unknown, path: string): ChainSpecError {
  let found = Array.isArray(value) ? "an array" : isObject(value) ? "an object" : "nothing";
  if (typeof value === "string")
    found = JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  else if (value instanceof LosslessNumber || (value !== undefined && Object(value) !== value)) {
    found = String(value);
  }
  return new ChainSpecError(`${path}: expected ${what}, found ${found}.`);
}
