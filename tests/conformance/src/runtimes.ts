import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import {
  Runtime,
  RuntimeTrapError,
  type CallOptions,
  type Overlay,
  type State,
} from "@subsembly/host";
import type { Bytes } from "./scale.js";

const BUILT = "../../../apps/node-template-runtime/build/runtime.wasm";

export function readCode(file: string, remedy: string): Bytes {
  // pnpm runs a script in its package's folder, and keeps the caller's folder here.
  const resolved = path.resolve(process.env.INIT_CWD ?? ".", file);
  if (!existsSync(resolved)) throw new Error(`There is no runtime at ${resolved}. ${remedy}`);
  return readFileSync(resolved);
}

export const code: Bytes = readCode(
  process.env.RUNTIME_WASM || path.join(import.meta.dirname, BUILT),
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
