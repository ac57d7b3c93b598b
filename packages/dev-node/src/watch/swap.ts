import { CODE, codeHashOf, hashOf } from "@subsembly/chain/internal";
import type { Chain } from "../chain/chain.js";
import { loadRuntime, type Code } from "../genesis.js";

/**
 * Puts new code on the chain, in a block of its own that the new code authors. If it cannot, this
 * throws and the chain keeps the old code. Returns false if the chain has this code already.
 */
export function swapCode(chain: Chain, code: Code): boolean {
  if (hashOf(code.bytes) === codeHashOf(chain.database.state())) return false;
  loadRuntime(chain.executor, code);
  chain.seal({ forced: [[CODE, code.bytes]], transactions: [] });
  return true;
}
