import { Overlay, State, type Runtime } from "@subsembly/host";
import { attempt } from "./runtimes.js";
import { option, prefixed, unprefixed, utf8, type Bytes } from "./scale.js";

export interface Built {
  /** All that the runtime wrote, even if it then refused. */
  readonly state: State;
  /** The message of an `Err`. */
  readonly error?: string;
  readonly trap?: string;
  readonly peakPages: number;
}

export function buildState(runtime: Runtime, json: string | Bytes): Built {
  const overlay = new Overlay(State.empty);
  const input = prefixed(typeof json === "string" ? utf8(json) : json);
  const { output, trap, peakPages } = attempt(
    runtime,
    "GenesisBuilder_build_state",
    input,
    overlay,
  );
  const error = output?.[0] === 1 ? textOf(output.subarray(1)) : undefined;
  return { state: overlay.toState(), error, trap, peakPages };
}

/** The JSON of a preset, or with no name that of the defaults. */
export function readPreset(runtime: Runtime, name?: string): string | undefined {
  const input = option(name === undefined ? undefined : prefixed(utf8(name)));
  const { output } = runtime.call("GenesisBuilder_get_preset", input, State.empty);
  return output[0] === 1 ? textOf(output.subarray(1)) : undefined;
}

function textOf(encoded: Bytes): string {
  return new TextDecoder("utf-8", { fatal: true }).decode(unprefixed(encoded));
}

/** Merges a patch as a node does, and pretty-prints the result. Numbers keep all their digits. */
export function mergeJson(base: string, patch: string): string {
  const parse = (json: string): unknown =>
    JSON.parse(
      json.replace(/"(?:[^"\\]|\\.)*"|(\d+)/g, (all, n?: string) => (n ? `"#${n}"` : all)),
    );
  return JSON.stringify(merge(parse(base), parse(patch)), null, 2).replace(/"#(\d+)"/g, "$1");
}

function merge(base: unknown, patch: unknown): unknown {
  if (!isObject(base) || !isObject(patch)) return patch;
  const patched = Object.entries(patch).map(([key, value]) => [key, merge(base[key], value)]);
  return { ...base, ...Object.fromEntries(patched) };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
