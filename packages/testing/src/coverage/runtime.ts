import { Runtime } from "@subsembly/host";
import { extendedRuntime } from "@subsembly/host/internal";
import type { Entry } from "../cache.js";
import { REACH, recorderOf } from "./recording.js";

/** Loads a build. If it has probes, what they tell is recorded. */
export function runtimeOf({ wasm, lines }: Entry): Runtime {
  if (!lines) return new Runtime(wasm);
  const reach = recorderOf(lines);
  const run = (_: unknown, probe: number): number => reach(probe);
  return extendedRuntime(wasm, { [REACH]: { signature: "(i32) -> i32", run } });
}
