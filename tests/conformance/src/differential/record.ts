// Turns a difference into a small scenario, with FRAME's answer, that needs no Rust build to run.
import { Overlay, type State } from "@subsembly/host";
import { attempt } from "@subsembly/test-support/runtimes";
import { equal, toHex } from "@subsembly/test-support/scale";
import { keyOf } from "@subsembly/test-support/storage";
import { storageOf, type Scenario } from "../vectors.js";
import { Difference, Overlays, type Twins } from "./twins.js";

export function recordScenario(twins: Twins, difference: Difference, name: string): Scenario {
  const { api, input, note } = difference;
  const state = shrink(twins, difference);
  const overlay = new Overlay(state);
  const { output } = attempt(twins.frame, api, input, overlay, twins.options);
  const changes = overlay
    .changes()
    .filter(([key, value]) => !equal(value, state.get(key)))
    .map(([key, value]) => [toHex(key), value ? toHex(value) : null] as const);
  const answer = output
    ? { output: toHex(output), changes: Object.fromEntries(changes) }
    : { traps: true };
  return {
    name,
    about: note,
    genesis: storageOf(state),
    steps: [{ note, api, on: "current", input: toHex(input), ...answer, keep: !!output }],
  };
}

/** Drops each key without which the runtimes still differ, and FRAME still ends the same way. */
function shrink(twins: Twins, { api, input, note, state: original }: Difference): State {
  const ending = (state: State): string => {
    const { output } = attempt(twins.frame, api, input, state, twins.options);
    return output ? (api === "BlockBuilder_finalize_block" ? "header" : toHex(output)) : "trap";
  };
  const differs = (state: State): boolean => {
    try {
      const keep = (): boolean => api !== "TaggedTransactionQueue_validate_transaction";
      twins.call(api, input, new Overlays(state), note, { keep });
      return false;
    } catch (error) {
      if (error instanceof Difference) return true;
      throw error;
    }
  };
  let state = original();
  const wanted = ending(state);
  for (const [key] of [...state.entries()]) {
    // Without this key every block is an upgrade, whose weight the idle pallets add to.
    if (equal(key, keyOf("System.LastRuntimeUpgrade"))) continue;
    const smaller = state.with([[key, undefined]]);
    if (ending(smaller) === wanted && differs(smaller)) state = smaller;
  }
  return state;
}
