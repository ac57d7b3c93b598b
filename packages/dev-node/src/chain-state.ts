// Lends the state of a chain to a tool that only reads it.
import type { State } from "@subsembly/host";
import { DevNodeError } from "./errors.js";
import { checkSource } from "./options.js";

/** The block that a lent state is of. */
export interface StateBlock {
  readonly hash: string;
  readonly number: number;
}

/** These are for a URL. */
export interface ChainStateOptions {
  /** The number or the hash of a block, in place of the best one. */
  readonly block?: number | string;
  /** Downloads every entry first. Otherwise each comes when it is read. */
  readonly whole?: boolean;
  /** Follows that download. `total` is not known while the keys are being listed. */
  readonly onProgress?: (done: number, total: number | undefined) => void;
}

/**
 * Calls `use` with the state of a chain's best block, which it may read until it ends. Nothing is
 * written. A read from a URL blocks this thread, so the node there must run on another.
 * @param location The URL of any node, or the folder of a dev node's database, which may be in use.
 * @throws DevNodeError, StateUnavailableError
 */
export async function withChainState<T>(
  location: string,
  use: (state: State, block: StateBlock) => T | Promise<T>,
  options: ChainStateOptions = {},
): Promise<T> {
  if (/^[a-z]{2,}:\/\//i.test(location)) {
    checkSource(location, options.block);
    const { withSourceState } = await import("./fork/read.js");
    return withSourceState(location, use, options);
  }
  if (options.block !== undefined) {
    throw new DevNodeError(`A block can be chosen on a node's URL, and ${location} is a folder.`);
  }
  const { withBestState } = await import("./database/database.js");
  return withBestState(location, use);
}
