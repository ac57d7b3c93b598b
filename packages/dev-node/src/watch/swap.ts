import { CODE, codeHashOf, hashOf, isRuntimeFault } from "@subsembly/chain/internal";
import { StateUnavailableError, type State } from "@subsembly/host";
import type { Chain } from "../chain/chain.js";
import { loadRuntime, type Code } from "../genesis.js";
import { misfitLines } from "./misfits.js";

/**
 * Puts new code on the chain, in a block of its own that the new code authors. If it cannot, this
 * throws and the chain keeps the old code. Returns false if the chain has this code already.
 */
export function swapCode(chain: Chain, code: Code): boolean {
  const before = chain.database.state();
  if (hashOf(code.bytes) === codeHashOf(before)) return false;
  loadRuntime(chain.executor, code);
  chain.seal({ forced: [[CODE, code.bytes]], transactions: [] });
  for (const line of storageLines(chain, before)) chain.reporter.say(line);
  return true;
}

/** The code is in by now, so a failure here must not look like a failure of the swap. */
function storageLines({ executor, database }: Chain, before: State): string[] {
  try {
    return misfitLines(executor, before, database.state(), database.history !== undefined);
  } catch (error) {
    if (!isRuntimeFault(error) && !(error instanceof StateUnavailableError)) throw error;
    return [`Whether the storage still fits is not known. ${error.message}`];
  }
}
