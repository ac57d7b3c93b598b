import type { RemoteTrie } from "../trie/remote.js";
import { State } from "./state.js";

/** The state with this root. Any read of it may throw a `StateUnavailableError`. */
export function remoteState(trie: RemoteTrie, root: Uint8Array): State {
  return State.over(trie.top(root));
}
