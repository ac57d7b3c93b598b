import { checkOptions, type DevNodeOptions } from "./options.js";
import { startThread } from "./thread/start-thread.js";

export interface DevNode {
  /** The WebSocket URL. HTTP is served on the same port. */
  readonly url: string;
  readonly port: number;
  /** Stops the node, and frees its port and its database. */
  close(): Promise<void>;
}

/**
 * Starts a chain, and resolves once it answers.
 * @throws DevNodeError
 */
export async function startDevNode(options: DevNodeOptions = {}): Promise<DevNode> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  // A fork blocks its thread while it waits for its source, which may be a node of the caller's.
  if (options.thread || options.fork !== undefined) return startThread(options);
  // Loading the node is most of its start, so only the thread that runs it does so.
  const { startHere } = await import("./assemble.js");
  return startHere(options);
}
