// Lends the state of a chain to a tool that only reads it.
import type { State } from "@subsembly/host";

/** The block that a lent state is of. */
export interface StateBlock {
  readonly hash: string;
  readonly number: number;
}

/**
 * Calls `use` with the state of a chain's best block, which it may read until it returns.
 * Nothing is written, so a node may be running on the chain.
 * @param location The folder of a dev node's database.
 * @throws DevNodeError
 */
export async function withChainState<T>(
  location: string,
  use: (state: State, block: StateBlock) => T | Promise<T>,
): Promise<T> {
  const { withBestState } = await import("./database/database.js");
  return withBestState(location, use);
}
