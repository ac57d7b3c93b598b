import {
  Runtime,
  RuntimeTrapError,
  type CallOptions,
  type Overlay,
  type State,
} from "@subsembly/host";
import { readCode, TEMPLATE } from "./projects.js";
import type { Bytes } from "./scale.js";

export const code: Bytes = readCode(
  process.env.RUNTIME_WASM || TEMPLATE,
  "Run `pnpm build`, or set RUNTIME_WASM.",
);

/** The runtime under test. */
export const runtime: Runtime = new Runtime(code);

/** A call's output or its trap, as a value. */
export type Outcome =
  | { readonly output: Bytes; readonly trap?: undefined; readonly peakPages: number }
  | { readonly output?: undefined; readonly trap: string; readonly peakPages: number };

export function attempt(
  target: Runtime,
  api: string,
  input: Bytes,
  storage: State | Overlay,
  options?: CallOptions,
): Outcome {
  try {
    return target.call(api, input, storage, options);
  } catch (error) {
    if (error instanceof RuntimeTrapError)
      return { trap: error.reason, peakPages: error.peakPages };
    throw error;
  }
}
