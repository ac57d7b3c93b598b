import { toHex } from "../bytes.js";
import type { TrieVersion } from "../trie/node.js";
import { Overlay } from "./overlay.js";
import type { State, StorageChange } from "./state.js";

/** What the tools tell an author whose block an importer refuses. */
export const FORK_ADVICE =
  "An author runs each step of a block on a fresh instance, and an importer runs them all " +
  "on one. Look for a module-level variable, a use of an address, or memory that piles up, " +
  "in the pallets and in the libraries that they import.";

/** A state, and the writes that led to it. */
interface Written {
  readonly state: State;
  readonly changes: readonly StorageChange[];
}

/**
 * Remembers where a runtime stood when it last asked for the storage root. An importer that refuses
 * a block traps, which undoes its writes, so only this can show how they differed from the author's.
 */
export class ImportOverlay extends Overlay {
  atRoot: Written | undefined;

  override toState(version?: TrieVersion): State {
    const state = super.toState(version);
    this.atRoot = { state, changes: this.changes() };
    return state;
  }
}

/** The keys, of those that either side wrote, under which two states hold different values. */
export function differingKeys(left: Written, right: Written): Uint8Array[] {
  const written = new Map([...left.changes, ...right.changes].map(([key]) => [toHex(key), key]));
  return [...written.values()].filter((key) => {
    const [one, other] = [left.state.get(key), right.state.get(key)];
    return one && other ? Buffer.compare(one, other) !== 0 : one !== other;
  });
}
