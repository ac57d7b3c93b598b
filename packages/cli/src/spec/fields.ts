// All of a spec but its genesis.
import { toHex } from "@subsembly/chain/internal";
import type { ChainSpec } from "@subsembly/host";
import { fieldFaults, type JsonObject } from "@subsembly/host/internal";
import { CommandError, refuseAll } from "../errors.js";
import { isFolderName, type SpecFlags } from "./flags.js";

/** What nodes read, besides the fields of `ChainSpec`. The second row is for parachains. */
const KNOWN = [
  ...["bootNodes", "telemetryEndpoints", "protocolId", "forkId", "codeSubstitutes"],
  ...["relay_chain", "para_id", "relayChain", "paraId"],
  ...["forkBlocks", "badBlocks", "lightSyncState", "consensusEngine"],
];

const NUMERIC_PROPERTIES = ["ss58Format", "tokenDecimals"];

type Check = (isRight: boolean, path: string, expected: string) => void;

/** The fields of `base`, with those that the flags set. Unknown ones are kept. */
export function specFields(base: ChainSpec, flags: Partial<SpecFlags>, source: string): JsonObject {
  const check: Check = (isRight, path, expected) => {
    if (!isRight) throw new CommandError(`${source}: ${path}: expected ${expected}.`);
  };
  const { tokenSymbol, tokenDecimals } = flags;
  const properties = {
    ...base.properties,
    ...(tokenDecimals !== undefined && { tokenDecimals }),
    ...(tokenSymbol !== undefined && { tokenSymbol }),
  };
  const fields = {
    name: flags.name ?? base.name,
    id: flags.id ?? base.id,
    chainType: flags.chainType ?? base.chainType,
    bootNodes: flags.bootNode ?? base.rest.bootNodes ?? [],
    telemetryEndpoints: base.rest.telemetryEndpoints ?? null,
    protocolId: base.rest.protocolId ?? null,
    properties: tidyProperties(properties, check),
    codeSubstitutes: Object.fromEntries(
      (base.codeSubstitutes ?? []).map(([block, code]) => [block, toHex(code)]),
    ),
  };
  check(isFolderName(fields.id), "id", "a name that a folder can have");
  const others = Object.entries(base.rest).filter(([name]) => !Object.hasOwn(fields, name));
  const all = { ...fields, ...Object.fromEntries(others) };
  refuseAll(source, fieldFaults({ ...base, rest: all }));
  return all;
}

/** The first fault of the addresses that are to become a spec's `bootNodes`. */
export function bootNodeFault(bootNodes: readonly string[]): string | undefined {
  return fieldFaults({ rest: { bootNodes } })[0];
}

export function unknownFields({ rest }: ChainSpec): string[] {
  return Object.keys(rest).filter((name) => !KNOWN.includes(name));
}

/** Sorted, and with a number where wallets look for one. A chain with several tokens has lists. */
function tidyProperties(properties: JsonObject, check: Check): JsonObject {
  const numeric = (value: unknown, path: string): unknown => {
    if (value === null) return value;
    if (Array.isArray(value)) return value.map((item, at) => numeric(item, `${path}[${at}]`));
    check(typeof value !== "object" && /^\d{1,5}$/.test(String(value)), path, "a whole number");
    return Number(value);
  };
  const names = Object.keys(properties).sort();
  return Object.fromEntries(
    names.map((name) => [
      name,
      NUMERIC_PROPERTIES.includes(name)
        ? numeric(properties[name], `properties.${name}`)
        : properties[name],
    ]),
  );
}
