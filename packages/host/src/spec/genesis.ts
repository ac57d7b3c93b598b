// Builds the first state of a chain, through the runtime's GenesisBuilder API.
import { stringify } from "lossless-json";
import { copy, toHex, toUtf8 } from "../bytes.js";
import { ChainSpecError, messageOf } from "../errors.js";
import { Runtime } from "../runtime.js";
import { encodeBytes, encodeOption, Reader } from "../scale.js";
import { Overlay } from "../storage/overlay.js";
import { State } from "../storage/state.js";
import type { ChainSpec } from "./chain-spec.js";
import { merge, parseJson } from "./json.js";

const CODE = toUtf8(":code");
/** The 8-byte BLAKE2b hash of `GenesisBuilder`. */
const GENESIS_BUILDER_API = "0xfbc577b9d747efd6";

/** The runtime read a genesis config, and would not build a state from it. */
export class GenesisRefusedError extends ChainSpecError {
  constructor(readonly reason: string) {
    super(`The runtime refused the genesis: ${reason}`);
  }
}

/** Until 2024 the API had other names and no presets. Its version stayed 1, so only the exports tell. */
function isBeforePresets(runtime: Runtime): boolean {
  return (
    runtime.hasExport("GenesisBuilder_build_config") &&
    !runtime.hasExport("GenesisBuilder_build_state")
  );
}

function load(code: Uint8Array): Runtime {
  return new Runtime(code, { stubUnknownImports: true });
}

/**
 * The spec of a chain that starts from one of the runtime's presets.
 * @param runtime `code`, if it is loaded already.
 * @throws ChainSpecError, InvalidRuntimeError, RuntimeTrapError
 */
export function presetChainSpec(code: Uint8Array, preset: string, runtime = load(code)): ChainSpec {
  const json = readPreset(runtime, preset);
  if (json === undefined) {
    const names = presetNames(runtime);
    const known = names.length > 0 ? `It has "${names.join('", "')}".` : "It has none.";
    throw new ChainSpecError(`The runtime has no preset "${preset}". ${known}`);
  }
  const isDevelopment = preset === "development";
  return {
    name: preset.replaceAll("_", " ").replace(/\b\w/g, (letter) => letter.toUpperCase()),
    id: isDevelopment ? "dev" : preset,
    chainType: isDevelopment ? "Development" : "Local",
    properties: {},
    rest: {},
    code,
    genesis: { type: "patch", json },
  };
}

/**
 * The state of block 0, with the code in it.
 * @param runtime The spec's code, if it is loaded already.
 * @throws ChainSpecError, InvalidRuntimeError, RuntimeTrapError
 */
export function buildGenesis(
  { code, genesis }: Pick<ChainSpec, "code" | "genesis">,
  runtime = load(code),
): State {
  const overlay = new Overlay(State.empty);
  if (genesis.type === "raw") {
    for (const [key, value] of genesis.entries) overlay.set(key, value);
    for (const [child, entries] of genesis.children ?? []) {
      const writes = overlay.child(toHex(child));
      for (const [key, value] of entries) writes.write(toHex(key), copy(value));
    }
  } else {
    const base = genesis.type === "patch" ? readPreset(runtime, undefined) : undefined;
    const config = merge(base && parseJson(base), parseJson(genesis.json));
    const input = encodeBytes(toUtf8(stringify(config, null, 2) ?? ""));
    const method = isBeforePresets(runtime) ? "build_config" : "build_state";
    const refusal = ask(runtime, method, input, overlay, (reader) =>
      reader.option(() => reader.string()),
    );
    if (refusal !== undefined) throw new GenesisRefusedError(refusal);
  }
  overlay.set(CODE, code);
  return overlay.toState(runtime.version.systemVersion === 0 ? 0 : 1);
}

export function presetNames(runtime: Runtime): string[] {
  if (isBeforePresets(runtime)) return [];
  return ask(runtime, "preset_names", new Uint8Array(), State.empty, (reader) =>
    reader.vec(() => reader.string()),
  );
}

/** The JSON of a preset, or with no name that of the defaults. */
export function readPreset(runtime: Runtime, name: string | undefined): string | undefined {
  if (isBeforePresets(runtime)) {
    if (name !== undefined) return undefined;
    return ask(runtime, "create_default_config", new Uint8Array(), State.empty, (reader) =>
      reader.string(),
    );
  }
  const input = encodeOption(name === undefined ? undefined : encodeBytes(toUtf8(name)));
  return ask(runtime, "get_preset", input, State.empty, (reader) =>
    reader.option(() => reader.string()),
  );
}

function ask<T>(
  runtime: Runtime,
  name: string,
  input: Uint8Array,
  storage: State | Overlay,
  read: (reader: Reader) => T,
): T {
  if (!runtime.version.apis.some(([id]) => id === GENESIS_BUILDER_API)) {
    throw new ChainSpecError(
      "The runtime has no GenesisBuilder API, so it needs a raw chain spec.",
    );
  }
  if (!runtime.hasExport(`GenesisBuilder_${name}`)) {
    throw new ChainSpecError(
      `The runtime's GenesisBuilder API has no ${name}, so it needs a raw chain spec.`,
    );
  }
  const { output } = runtime.call(`GenesisBuilder_${name}`, input, storage);
  try {
    return read(new Reader(output));
  } catch (cause) {
    const message = `The output of GenesisBuilder_${name} does not decode: ${messageOf(cause)}.`;
    throw new ChainSpecError(message, { cause });
  }
}
