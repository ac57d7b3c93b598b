// Checks the parameters of a request, given by position or by name.
import { compactNumber } from "@polkadot-api/substrate-bindings";
import { fromHex, type Hex } from "@subsembly/chain/internal";
import { CODE, invalidParams, RpcError } from "./errors.js";

/** Checks one value. `path` names it in an error. */
export interface Param<T> {
  (value: unknown, path: string): T;
  readonly otherName?: string;
}
export type Shape = Record<string, Param<unknown>>;
export type Parsed<S extends Shape> = { [Name in keyof S]: ReturnType<S[Name]> };

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function expected(what: string, value: unknown, path: string): RpcError {
  const shown = typeof value === "string" ? JSON.stringify(value.slice(0, 80)) : kindOf(value);
  return invalidParams(`${path}: expected ${what}, found ${shown}.`);
}

function kindOf(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return "an array";
  return isObject(value) ? "an object" : String(value);
}

export function parseParams<S extends Shape>(shape: S, params: unknown): Parsed<S> {
  if (!Array.isArray(params)) return fields(shape)(respelt(shape, params ?? {}), "");
  const names = Object.keys(shape);
  // Some clients pad the list with nulls.
  if (params.findLastIndex((value) => value !== null) >= names.length) {
    throw invalidParams(`Expected at most ${names.length} parameters, found ${params.length}.`);
  }
  return fields(shape)(Object.fromEntries(names.map((name, at) => [name, params[at]])), "");
}

/** Substrate's server takes each name in snake_case too. */
function respelt(shape: Shape, params: unknown): unknown {
  if (!isObject(params)) return params;
  const names = new Map<string, unknown>();
  for (const [given, value] of Object.entries(params)) {
    const camel = given.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const [name = given] =
      Object.entries(shape).find(([own, { otherName }]) => [own, otherName].includes(camel)) ?? [];
    if (names.has(name)) throw invalidParams(`${name}: it is given twice, in two spellings.`);
    names.set(name, value);
  }
  return Object.fromEntries(names);
}

/** For a parameter that Substrate's nodes know by another name. */
export function alsoNamed<T>(otherName: string, parse: Param<T>): Param<T> {
  return Object.assign((value: unknown, path: string) => parse(value, path), { otherName });
}

export function fields<S extends Shape>(shape: S): Param<Parsed<S>> {
  return (value, path) => {
    if (!isObject(value)) throw expected("an object", value, path || "params");
    const inside = (name: string): string => (path ? `${path}.${name}` : name);
    const unknown = Object.keys(value).find((name) => !Object.hasOwn(shape, name));
    if (unknown !== undefined) {
      const known = Object.keys(shape).join(", ") || "none";
      throw invalidParams(
        `${inside(unknown.slice(0, 80))}: unknown, where these are known: ${known}.`,
      );
    }
    const entries = Object.entries(shape);
    return Object.fromEntries(
      entries.map(([name, parse]) => [name, parse(value[name], inside(name))]),
    ) as Parsed<S>;
  };
}

export function optional<T>(parse: Param<T>): Param<T | undefined> {
  return (value, path) => (value == null ? undefined : parse(value, path));
}

export function list<T>(parse: Param<T>): Param<T[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw expected("an array", value, path);
    return value.map((item, index) => parse(item, `${path}[${index}]`));
  };
}

export function oneOf<const Name extends string>(...names: Name[]): Param<Name> {
  return (value, path) => {
    if (!names.includes(value as Name)) throw expected(`one of ${names.join(", ")}`, value, path);
    return value as Name;
  };
}

export const anything: Param<unknown> = (value) => value;

export const text: Param<string> = (value, path) => {
  if (typeof value !== "string") throw expected("a string", value, path);
  return value;
};

export const flag: Param<boolean> = (value, path) => {
  if (typeof value !== "boolean") throw expected("true or false", value, path);
  return value;
};

/** A number, or one in hex. */
export const whole: Param<number> = (value, path) => {
  const number = typeof value === "string" && /^0x[\da-f]+$/i.test(value) ? Number(value) : value;
  if (typeof number !== "number" || !Number.isSafeInteger(number) || number < 0) {
    throw expected("a whole number", value, path);
  }
  return number;
};

/** As on a Substrate node, the `0x` may be left out. */
export const bytes: Param<Uint8Array> = (value, path) => {
  const digits = typeof value === "string" ? value.replace(/^0x/, "") : "?";
  if (digits.length % 2 !== 0 || /[^\da-f]/i.test(digits)) {
    throw expected("bytes in hex", value, path);
  }
  return fromHex(`0x${digits}`);
};

export const hash: Param<Hex> = (value, path) => {
  const digits = typeof value === "string" ? /^(?:0x)?([\da-fA-F]{64})$/.exec(value)?.[1] : null;
  if (!digits) throw expected("a hash of 32 bytes in hex", value, path);
  return `0x${digits.toLowerCase()}`;
};

/** Why some bytes are not one extrinsic, if they are not. The runtime judges what is inside. */
export function framingFault(extrinsic: Uint8Array): string | undefined {
  try {
    const length = compactNumber.dec(extrinsic.slice(0, 5));
    const prefix = compactNumber.enc(length);
    const isShortest = prefix.every((byte, index) => byte === extrinsic[index]);
    const found = extrinsic.length - prefix.length;
    if (!isShortest) return "its length is not in its shortest form";
    return found === length ? undefined : `its length is given as ${length}, but is ${found}`;
  } catch {
    return "it does not start with its length";
  }
}

export const extrinsic: Param<Uint8Array> = (value, path) => {
  const encoded = bytes(value, path);
  const fault = framingFault(encoded);
  if (fault) throw new RpcError(CODE.badFormat, `Extrinsic has invalid format: ${fault}`);
  return encoded;
};
