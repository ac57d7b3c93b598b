import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { State } from "@subsembly/host";
import { fromHex, toHex } from "@subsembly/test-support/scale";

/** Keys and values, in hex. */
export type Storage = Record<string, string>;

export interface Step {
  readonly note: string;
  readonly api: string;
  readonly on: "current" | "parent";
  readonly input: string;
  readonly output?: string;
  readonly traps?: boolean;
  readonly keep: boolean;
  readonly changes?: Record<string, string | null>;
  readonly events?: readonly string[];
}

export interface Scenario {
  readonly name: string;
  readonly about: string;
  readonly genesis: Storage;
  readonly steps: readonly Step[];
}

export interface GenesisCase {
  readonly note: string;
  readonly json: string;
  readonly storage?: Storage;
  readonly refused?: boolean;
}

const PACKAGE = path.join(import.meta.dirname, "..");

export function readVector(name: string): string {
  return readFileSync(path.join(PACKAGE, "frame-vectors", name), "utf8");
}

export function readScenarios(folder: string, pattern: RegExp): Scenario[] {
  return readdirSync(path.join(PACKAGE, folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => JSON.parse(readFileSync(path.join(PACKAGE, folder, name), "utf8")) as Scenario);
}

export const scenarios: Scenario[] = readScenarios("frame-vectors", /^\d\d-.*\.json$/);
export const genesisCases = JSON.parse(readVector("genesis.json")) as GenesisCase[];

export function stateOf(storage: Storage): State {
  return State.empty.with(
    Object.entries(storage).map(([key, value]) => [fromHex(key), fromHex(value)]),
  );
}

export function storageOf(state: State): Storage {
  return Object.fromEntries([...state.entries()].map(([key, value]) => [toHex(key), toHex(value)]));
}

/** Gives each step the state that it runs on. `run` returns the state after the step. */
export async function replay(
  scenario: Scenario,
  run: (step: Step, state: State, place: string) => State | Promise<State>,
): Promise<void> {
  let current = stateOf(scenario.genesis);
  let parent = current;
  for (const [index, step] of scenario.steps.entries()) {
    if (step.api === "Core_initialize_block") parent = current;
    const place = `step ${index}, ${step.api} (${step.note})`;
    const next = await run(step, step.on === "parent" ? parent : current, place);
    if (step.keep) current = next;
  }
}
