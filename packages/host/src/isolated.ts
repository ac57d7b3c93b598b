// Runs a runtime where there is no chain yet, as a build does. It has memory, hashes and a log.
import type { HostFunction } from "./functions/call-context.js";
import { hostFunctions } from "./functions/index.js";
import { Runtime } from "./runtime.js";

const NEEDS_NO_CHAIN = /^ext_(allocator|hashing|logging|panic_handler)_/;

/** The `cause` of a trap in an isolated runtime that asked for more. */
export class NeedsChainError extends Error {
  override readonly name = "NeedsChainError";

  constructor(
    /** Without its prefix and version, as in `storage_get`. */
    readonly hostFunction: string,
  ) {
    super("there is no chain");
  }
}

/** @throws InvalidRuntimeError */
export function isolatedRuntime(code: Uint8Array): Runtime {
  return new Runtime(code, { provide });
}

function provide(name: string, signature: string): HostFunction {
  const refuse = (): never => {
    throw new NeedsChainError(name.replace(/^ext_|_version_\d+$/g, ""));
  };
  const own = NEEDS_NO_CHAIN.test(name) ? hostFunctions.get(name) : undefined;
  return own ?? { signature, run: refuse };
}
