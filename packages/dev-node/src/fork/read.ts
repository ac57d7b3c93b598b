// Lends the state of a running node, or of a fork's database.
import { decodeHeader, type BlockRef } from "@subsembly/chain/internal";
import { StateUnavailableError, type State } from "@subsembly/host";
import { remoteState, RemoteTrie } from "@subsembly/host/internal";
import type { ChainStateOptions } from "../chain-state.js";
import type { Store } from "../database/store.js";
import { SourceCache } from "./cache.js";
import { download } from "./download.js";
import { SourceChain } from "./source-chain.js";
import { Source } from "./source.js";

export async function withSourceState<T>(
  url: string,
  use: (state: State, block: BlockRef) => T | Promise<T>,
  { block: wanted, whole, onProgress }: ChainStateOptions,
): Promise<T> {
  const chain = new SourceChain(new Source(url));
  try {
    const { hash, number, encodedHeader } = chain.find(wanted);
    const source = chain.trieAt({ hash, number });
    const trie = new RemoteTrie(source, new SourceCache(undefined, false));
    if (whole) await download(source, trie, onProgress);
    return await use(remoteState(trie, decodeHeader(encodedHeader).stateRoot), { hash, number });
  } finally {
    await chain.source.close();
  }
}

/** Stands for the source of a fork whose folder is read with no URL. */
export function cachedOnly(store: Store, directory: string): RemoteTrie {
  const refuse = (): never => {
    throw new StateUnavailableError(
      `The database in ${directory} is a fork, and holds only what it has read. Start its node, and give that node's URL.`,
    );
  };
  const source = { name: directory, proof: refuse, keys: refuse };
  return new RemoteTrie(source, new SourceCache(store, false));
}
