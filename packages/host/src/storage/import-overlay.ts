import type { TrieVersion } from "../trie/node.js";
import { Overlay } from "./overlay.js";
import type { State } from "./state.js";

/** What the tools tell an author whose block an importer refuses. */
export const FORK_ADVICE =
  "An author runs each step of a block on a fresh instance, and an importer runs them all " +
  "on one. Look for a module-level variable, a use of an address, or memory that piles up, " +
  "in the pallets and in the libraries that they import.";

/**
 * Remembers where a runtime stood when it last asked for the storage root. An importer that refuses
 * a block traps, which undoes its writes, so only this can show how they differed from the author's.
 */
export class ImportOverlay extends Overlay {
  atRoot: State | undefined;

  /** @param authored What the block's author wrote. */
  constructor(private readonly authored: Overlay) {
    super(authored.base);
  }

  override toState(version?: TrieVersion): State {
    // The same writes give the same trie, which the author has hashed already.
    const isSame = this.hasWritesOf(this.authored);
    return (this.atRoot = isSame ? this.authored.toState(version) : super.toState(version));
  }
}
