// What a node refuses in the fields of a spec that only a node reads.
import { LosslessNumber } from "lossless-json";
import { ChainSpecError, InvalidRuntimeError } from "../errors.js";
import { readRuntimeVersion } from "../runtime.js";
import { checkTelemetryAddress, parseBootNode, type BootNode } from "./addresses.js";
import type { ChainSpec } from "./chain-spec.js";

/** Each fault is a sentence that starts with its path. */
export function fieldFaults({
  rest,
  codeSubstitutes = [],
}: Pick<ChainSpec, "rest" | "codeSubstitutes">): string[] {
  return [
    ...bootNodeFaults(rest.bootNodes ?? []),
    ...telemetryFaults(rest.telemetryEndpoints ?? []),
    ...["protocolId", "forkId"]
      .filter((name) => typeof (rest[name] ?? "") !== "string")
      .map((name) => `${name}: expected a string or null.`),
    ...((rest.consensusEngine ?? null) === null ? [] : ["consensusEngine: expected null."]),
    ...substituteFaults(codeSubstitutes),
  ];
}

function faultsIn(path: string, check: () => unknown): string[] {
  try {
    check();
    return [];
  } catch (error) {
    if (!(error instanceof ChainSpecError || error instanceof InvalidRuntimeError)) throw error;
    const subject = error instanceof InvalidRuntimeError ? `${path} is not a runtime` : path;
    return [`${subject}: ${error.message.replace(/\.$/, "")}.`];
  }
}

function bootNodeFaults(list: unknown): string[] {
  if (!Array.isArray(list)) return ["bootNodes: expected an array."];
  const firsts = new Map<string, BootNode & { at: number }>();
  return list.flatMap((address: unknown, at) =>
    faultsIn(`bootNodes[${at}]`, () => {
      if (typeof address !== "string") throw new ChainSpecError("expected a string");
      const node = parseBootNode(address);
      const first = firsts.get(node.place) ?? { ...node, at };
      firsts.set(node.place, first);
      if (first.peerId === node.peerId) return;
      throw new ChainSpecError(
        `it has the address of bootNodes[${first.at}], but the peer id ${node.peerId} where that has ${first.peerId}`,
      );
    }),
  );
}

function telemetryFaults(list: unknown): string[] {
  if (!Array.isArray(list)) return ["telemetryEndpoints: expected an array or null."];
  return list.flatMap((pair: unknown, at) => {
    const path = `telemetryEndpoints[${at}]`;
    const [address, level] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
    if (typeof address !== "string") {
      return [`${path}: expected an address and a verbosity, such as ["wss://HOST/submit", 0].`];
    }
    const digits =
      typeof level === "number" || level instanceof LosslessNumber ? String(level) : "";
    const isLevel = /^\d+$/.test(digits) && Number(digits) < 256;
    return [
      ...faultsIn(`${path}[0]`, () => checkTelemetryAddress(address)),
      ...(isLevel ? [] : [`${path}[1]: expected a whole number from 0 to 255.`]),
    ];
  });
}

/** A node keeps one substitute for each `specVersion`, and which of two it keeps is left to chance. */
function substituteFaults(substitutes: NonNullable<ChainSpec["codeSubstitutes"]>): string[] {
  const blocks = new Map<number, number>();
  return substitutes.flatMap(([block, code]) =>
    faultsIn(`codeSubstitutes.${block}`, () => {
      const { specVersion } = readRuntimeVersion(code);
      const other = blocks.get(specVersion);
      if (other === undefined) return blocks.set(specVersion, block);
      throw new ChainSpecError(
        `it has specVersion ${specVersion}, as the code for block ${other} has, so nodes would differ in which they run`,
      );
    }),
  );
}
