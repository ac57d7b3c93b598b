import { toHex } from "@subsembly/chain/internal";
import { State } from "@subsembly/host";
import type { JsonObject } from "@subsembly/host/internal";

/** The `genesis` of a raw spec. It is in the order of the keys, on which Chopsticks depends. */
export function rawGenesis(state: State): JsonObject {
  const children = [...state.children()];
  // A node works out the roots of child tries itself, and refuses a spec that has them.
  const top = children.reduce((rest, [key]) => rest.withChild(key, State.empty), state);
  const childrenDefault = children.map(([key, child]) => [toHex(key), inHex(child)] as const);
  return { raw: { top: inHex(top), childrenDefault: Object.fromEntries(childrenDefault) } };
}

function inHex(trie: State): Record<string, string> {
  return Object.fromEntries(
    Array.from(trie.entries(), ([key, value]) => [toHex(key), toHex(value)]),
  );
}
