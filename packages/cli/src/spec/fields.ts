// All of a spec but its genesis.
import type { ChainSpec } from "@subsembly/host";
import type { JsonObject } from "@subsembly/host/internal";
import { CommandError } from "../errors.js";
import { BOOT_NODE_FORM, isBootNode, type SpecFlags } from "./flags.js";

/** What nodes read, besides the fields of `ChainSpec`. The second row is for parachains. */
const KNOWN = [
  ...["bootNodes", "telemetryEndpoints", "protocolId", "forkId", "codeSubstitutes"],
  ...["relay_chain", "para_id", "relayChain", "paraId"],
  ...["forkBlocks", "badBlocks", "lightSyncState", "consensusEngine"],
];

/** The fields of `base`, with those that the flags set. Unknown ones are kept. */
export function specFields(base: ChainSpec, flags: SpecFlags): JsonObject {
  const { tokenSymbol, tokenDecimals } = flags;
  const fields = {
    name: flags.name ?? base.name,
    id: flags.id ?? base.id,
    chainType: flags.chainType ?? base.chainType,
    bootNodes: flags.bootNode ?? checkedBootNodes(base.rest.bootNodes ?? [], flags.chain),
    telemetryEndpoints: base.rest.telemetryEndpoints ?? null,
    protocolId: base.rest.protocolId ?? null,
    properties: {
      ...base.properties,
      ...(tokenDecimals !== undefined && { tokenDecimals }),
      ...(tokenSymbol !== undefined && { tokenSymbol }),
    },
    codeSubstitutes: base.rest.codeSubstitutes ?? {},
  };
  const others = Object.entries(base.rest).filter(([name]) => !Object.hasOwn(fields, name));
  return { ...fields, ...Object.fromEntries(others) };
}

export function unknownFields({ rest }: ChainSpec): string[] {
  return Object.keys(rest).filter((name) => !KNOWN.includes(name));
}

function checkedBootNodes(value: unknown, file: string | undefined): unknown[] {
  if (!Array.isArray(value)) throw new CommandError(`${file}: bootNodes: expected an array.`);
  const wrong = value.findIndex((address) => !isBootNode(address));
  if (wrong < 0) return value;
  throw new CommandError(`${file}: bootNodes[${wrong}]: expected ${BOOT_NODE_FORM}.`);
}
