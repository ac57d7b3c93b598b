// What in a chain's first state keeps a node from starting, or from ever making a block.
import { toHex, toUtf8 } from "../bytes.js";
import { ChainSpecError, messageOf } from "../errors.js";
import type { Runtime } from "../runtime.js";
import { Reader } from "../scale.js";
import type { State } from "../storage/state.js";
import type { ChainSpec } from "./chain-spec.js";

const CHILD_STORAGE = toHex(toUtf8(":child_storage:"));
const MAX_TOTAL_WEIGHT = 2n ** 64n - 1n;
/** BABE's configuration has four `u64`s before its authorities. */
const BABE_AUTHORITIES_AT = 32;

/**
 * Each fault is one or two sentences. The runtime is asked, so this holds for a raw spec too.
 * @throws ChainSpecError, RuntimeTrapError
 */
export function genesisFaults({ genesis }: ChainSpec, runtime: Runtime, state: State): string[] {
  const ask = (method: string, read: (reader: Reader) => string[]): string[] => {
    if (!runtime.hasExport(method)) return [];
    const { output } = runtime.call(method, new Uint8Array(), state);
    try {
      return read(new Reader(output));
    } catch (cause) {
      const message = `The output of ${method} does not decode: ${messageOf(cause)}.`;
      throw new ChainSpecError(message, { cause });
    }
  };
  return [
    ...(genesis.type === "raw" ? childRootFaults(genesis.entries) : []),
    ...ask("AuraApi_authorities", (reader) =>
      reader.compact() > 0
        ? []
        : [
            "The spec has no Aura authority, so its chain could never make a block. Give --validator to subsembly spec, or set aura.authorities in a patch.",
          ],
    ),
    ...ask("BabeApi_configuration", (reader) => {
      reader.take(BABE_AUTHORITIES_AT);
      return reader.compact() > 0
        ? []
        : ["The spec has no BABE authority, so its chain could never make a block."];
    }),
    ...ask("GrandpaApi_grandpa_authorities", (reader) => voterFaults(reader.vec(readWeight))),
  ];
}

function childRootFaults(entries: readonly (readonly [Uint8Array, Uint8Array])[]): string[] {
  return entries
    .map(([key]) => toHex(key))
    .filter((key) => key.startsWith(CHILD_STORAGE))
    .map(
      (key) =>
        `genesis.raw.top.0x${key}: a node works out the root of a child trie itself. Remove this key, and put the child's entries in childrenDefault.`,
    );
}

function readWeight(voter: Reader): bigint {
  voter.take(32);
  return Buffer.from(voter.take(8)).readBigUInt64LE();
}

function voterFaults(weights: readonly bigint[]): string[] {
  if (weights.length === 0) {
    return [
      "The spec has no GRANDPA authority, and a node does not start without one. Give --validator to subsembly spec, or set grandpa.authorities in a patch.",
    ];
  }
  if (weights.reduce((sum, weight) => sum + weight) > MAX_TOTAL_WEIGHT) {
    return [
      `The weights of the GRANDPA authorities add up to more than ${MAX_TOTAL_WEIGHT}, which a node refuses.`,
    ];
  }
  return weights.flatMap((weight, at) =>
    weight > 0n
      ? []
      : [
          `GRANDPA authority ${at + 1} of ${weights.length} has the weight 0, and a node does not start with that. Give it 1, or remove it.`,
        ],
  );
}
