// All of a spec but its genesis.
import type { ChainSpec } from "@subsembly/host";
import { isObject, type JsonObject } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";
import { BOOT_NODE_FORM, isBootNode, isFolderName, type SpecFlags } from "./flags.js";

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
    codeSubstitutes: base.rest.codeSubstitutes ?? {},
  };
  check(isFolderName(fields.id), "id", "a name that a folder can have");
  check(Array.isArray(fields.bootNodes), "bootNodes", "an array");
  (fields.bootNodes as unknown[]).forEach((address, at) =>
    check(isBootNode(address), `bootNodes[${at}]`, BOOT_NODE_FORM),
  );
  check(Array.isArray(fields.telemetryEndpoints ?? []), "telemetryEndpoints", "an array or null");
  check(typeof (fields.protocolId ?? "") === "string", "protocolId", "a string or null");
  check(isObject(fields.codeSubstitutes), "codeSubstitutes", "an object");
  const others = Object.entries(base.rest).filter(([name]) => !Object.hasOwn(fields, name));
  return { ...fields, ...Object.fromEntries(others) };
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
