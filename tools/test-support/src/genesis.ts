import { ScaleReader } from "@subsembly/chain/internal";
import { Overlay, State, type Runtime } from "@subsembly/host";
import { merge, parseJson } from "@subsembly/host/internal";
import { stringify } from "lossless-json";
import { attempt } from "./runtimes.js";
import { prefixed, utf8, type Bytes } from "./scale.js";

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
  const error =
    output?.[0] === 1 ? new ScaleReader(output.subarray(1), "The refusal").text() : undefined;
  return { state: overlay.toState(), error, trap, peakPages };
}

/** Merges a patch as a node does, and pretty-prints the result. Numbers keep all their digits. */
export function mergeJson(base: string, patch: string): string {
  return stringify(merge(parseJson(base), parseJson(patch)), null, 2) ?? "";
}
