// Time outside host functions, from a sampling profiler. A timer around each host call would charge
// its own cost to the runtime that makes the most of them.
import { Session } from "node:inspector/promises";
import { State, type Runtime } from "@subsembly/host";

const INTERVAL_MICROSECONDS = 100;

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.setSamplingInterval", { interval: INTERVAL_MICROSECONDS });

/** V8's name for the runtime's module, read off a trap. The host's hashes are Wasm modules too. */
export function moduleUrlOf(runtime: Runtime): string {
  try {
    runtime.call("Core_execute_block", new Uint8Array(), State.empty);
  } catch (error) {
    const url = /wasm:\/\/wasm\/[^:]+/.exec(((error as Error).cause as Error).stack ?? "")?.[0];
    if (url) return url;
  }
  throw new Error("The runtime gave no stack trace for an empty block.");
}

/** The milliseconds that `run` spends in the module's own code. */
export async function timeInModule(url: string, run: () => void): Promise<number> {
  await session.post("Profiler.start");
  run();
  const { profile } = await session.post("Profiler.stop");
  const own = new Set(
    profile.nodes
      .filter(({ callFrame }) => callFrame.url === url && !isBridge(callFrame.functionName))
      .map(({ id }) => id),
  );
  const { samples = [], timeDeltas = [] } = profile;
  return samples.reduce((sum, id, at) => sum + (own.has(id) ? (timeDeltas[at] ?? 0) : 0), 0) / 1000;
}

/** The code that V8 puts between Wasm and JavaScript is part of the cost of a host call. */
function isBridge(name: string): boolean {
  return /^(wasm-to-js|js-to-wasm)/.test(name);
}
