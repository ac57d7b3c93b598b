import type { HostFunctions } from "./functions/call-context.js";
import { hostFunctions } from "./functions/index.js";
import { Runtime } from "./runtime.js";

/**
 * A runtime that may also import these functions, which no node has.
 * @throws InvalidRuntimeError
 */
export function extendedRuntime(code: Uint8Array, functions: HostFunctions): Runtime {
  const all = new Map([...hostFunctions, ...Object.entries(functions)]);
  return new Runtime(code, { provide: (name) => all.get(name) });
}
