// Builds genesis as a node does: the default config, then a preset, then a patch.
import { CODE, fromHex, isRecord, named } from "@subsembly/chain/internal";
import { Overlay, State } from "@subsembly/host";
import { isObject, merge, parseJson } from "@subsembly/host/internal";
import type { Build } from "./build.js";
import type { ChainOptions } from "./options.js";
import { hex } from "./values.js";

export function buildGenesis(
  build: Build,
  { preset, genesis = {}, accounts = [] }: ChainOptions,
): State {
  if (preset !== undefined) {
    const names: string[] = build.api("GenesisBuilder.presetNames", [], State.empty);
    named("The runtime has no preset", preset, names, String);
  }
  const read = (name: string | null): unknown =>
    parseJson(
      Buffer.from(fromHex(build.api("GenesisBuilder.getPreset", [name], State.empty))).toString(),
    );
  const defaults = read(null);
  for (const key of Object.keys(genesis))
    named("The genesis config has no pallet", key, Object.keys(defaults as object), String);
  const config = merge(merge(defaults, preset === undefined ? {} : read(preset)), genesis);

  const overlay = new Overlay(State.empty);
  const json = new TextEncoder().encode(print(config, "genesis"));
  const result = build.api("GenesisBuilder.buildState", [json], overlay, { subject: "Genesis" });
  if (result !== "Ok") throw new TypeError(result.Err);
  let state = overlay.toState().with([[CODE, build.code]]);

  const item = build.metadata.item("System.Account");
  for (const account of accounts) {
    const info = item.get(state, [account]);
    state = state.with([item.change([account], { ...info, providers: info.providers + 1 })]);
  }
  return state;
}

function print(value: unknown, where: string): string {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
  if (value instanceof Uint8Array) return `"${hex(value)}"`;
  if (Array.isArray(value))
    return `[${Array.from(value, (item, at) => print(item, `${where}[${at}]`)).join()}]`;
  // A number of the runtime's own JSON, with all its digits.
  if (isRecord(value) && !isObject(value)) return String(value);
  if (isRecord(value)) {
    const fields = Object.entries(value).map(
      ([key, field]) => `${JSON.stringify(key)}:${print(field, `${where}.${key}`)}`,
    );
    return `{${fields.join()}}`;
  }
  if (value === null || ["string", "boolean"].includes(typeof value)) return JSON.stringify(value);
  const advice = typeof value === "number" ? " Give a whole number, as a bigint from 2^53 up." : "";
  throw new TypeError(`${where} cannot be ${String(value)}.${advice}`);
}
