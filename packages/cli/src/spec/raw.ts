import type { State } from "@subsembly/host";
import type { JsonObject } from "@subsembly/host/internal";
import { toHex } from "../io/hex.js";

/** The `genesis` of a raw spec. It is in the order of the keys, on which Chopsticks depends. */
export function rawGenesis(state: State): JsonObject {
  const entries = Array.from(state.entries(), ([key, value]) => [toHex(key), toHex(value)]);
  return { raw: { top: Object.fromEntries(entries), childrenDefault: {} } };
}
