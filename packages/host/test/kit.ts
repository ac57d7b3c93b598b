// Small runtimes written as Wasm text, and a way to script host calls through one.
import createWabt from "wabt";
import { concat, fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { hostFunctions } from "../src/functions/index.js";
import { Overlay, Runtime, State, type CallOptions } from "../src/index.js";

const wabt = await createWabt();

export const NOTHING = new Uint8Array();
export const MEMORY = `(import "env" "memory" (memory 1))`;
export const HEAP_BASE = `(global (export "__heap_base") i32 (i32.const 4096))`;

export function compile(fields: string): Uint8Array {
  const module = wabt.parseWat("test.wat", `(module ${fields})`, { tail_call: true });
  const { buffer } = module.toBinary({});
  module.destroy();
  return buffer;
}

/** Imports a host function as `$` and its name without `ext_` and the version. */
export function importing(name: string): string {
  const [full, { signature }] = hostFunction(name);
  const [, parameters = "", result = ""] = /^\((.*)\)(?: -> (.*))?$/.exec(signature) ?? [];
  const type = `(param ${parameters.replaceAll(",", "")}) (result ${result})`;
  return `(import "env" "${full}" (func $${name} ${type}))`;
}

/** The versions that today's runtimes import, where they are not the first. */
const USUAL_VERSIONS = {
  storage_clear_prefix: 2,
  storage_root: 2,
  trie_blake2_256_ordered_root: 2,
  crypto_sr25519_verify: 2,
  crypto_ecdsa_verify: 2,
  crypto_secp256k1_ecdsa_recover: 2,
  crypto_secp256k1_ecdsa_recover_compressed: 2,
};

/** `name@3` asks for version 3. */
export function hostFunction(name: string) {
  const [, stem, version] = /^(.*?)(?:@(\d))?$/.exec(name) ?? [];
  const found = [...hostFunctions].find(
    ([full]) => full === `ext_${stem}_version_${version ?? USUAL_VERSIONS[stem] ?? 1}`,
  );
  if (!found) throw new Error(`There is no host function ${name}.`);
  return found;
}

export function entry(name: string, body: string): string {
  return `(func (export "${name}") (param $at i32) (param $length i32) (result i64) ${body})`;
}

/** A runtime whose `run` does `body`, with the host functions that it names. */
export function runtimeOf(body: string, fields = ""): Runtime {
  const names = new Set([...body.matchAll(/call \$([\w@]+)/g)].map(([, name = ""]) => name));
  const imports = [...names].map(importing).join("");
  return new Runtime(compile(imports + MEMORY + HEAP_BASE + fields + entry("run", body)));
}

export function span(pointer: number, length: number): string {
  return `(i64.const ${(BigInt(length) << 32n) | BigInt(pointer)})`;
}

/** Text stands for its UTF-8 bytes. Bytes go as a span or a pointer, as the signature says. */
export type Argument = Uint8Array | string | number;
export type HostCall = readonly [name: string, ...Argument[]];

/**
 * Makes the host calls from Wasm, and returns in hex what the last gave: a span's bytes, or an
 * i32's, or the `returns` bytes that it points to.
 */
export function callHost(
  calls: readonly HostCall[],
  storage: State | Overlay = State.empty,
  options: CallOptions & { returns?: number } = {},
): string {
  const data: Uint8Array[] = [];
  let size = 0;
  const push = (argument: Argument, type: string | undefined): string => {
    if (typeof argument === "number") return `(${type}.const ${argument})`;
    const bytes = typeof argument === "string" ? toUtf8(argument) : argument;
    const pointer = `(i32.add (local.get $at) (i32.const ${size}))`;
    data.push(bytes);
    size += bytes.length;
    return type === "i32" ? pointer : spanAt(pointer, bytes.length);
  };
  const steps = calls.map(([name, ...args], index) => {
    const [parameters = "", result] = hostFunction(name)[1].signature.split(" -> ");
    const types = parameters.match(/i\d+/g) ?? [];
    const call = `(call $${name} ${args.map((arg, at) => push(arg, types[at])).join(" ")})`;
    if (index < calls.length - 1) return result ? `(drop ${call})` : call;
    if (result === "i64") return call;
    if (!result) return call + span(0, 0);
    if (options.returns) return spanAt(call, options.returns);
    return `(i32.store (i32.const 0) ${call}) ${span(0, 4)}`;
  });
  return toHex(runtimeOf(steps.join("\n")).call("run", concat(data), storage, options).output);
}

function spanAt(pointer: string, length: number): string {
  return `(i64.or (i64.extend_i32_u ${pointer}) ${span(0, length)})`;
}

export const TRUE = "01000000";
export const FALSE = "00000000";

export function stateOf(entries: Record<string, string | Uint8Array>): State {
  const bytes = (value: string | Uint8Array) => (typeof value === "string" ? toUtf8(value) : value);
  return State.empty.with(Object.entries(entries).map(([k, v]) => [toUtf8(k), bytes(v)]));
}

export function keysOf(storage: State | Overlay): string[] {
  const state = storage instanceof Overlay ? storage.toState() : storage;
  return [...state.entries()].map(([key]) => Buffer.from(key).toString());
}

export function withSection(wasm: Uint8Array, name: string, hex: string): Uint8Array {
  const body = concat([Uint8Array.of(name.length), toUtf8(name), fromHex(hex)]);
  return concat([wasm, Uint8Array.of(0, body.length), body]);
}
