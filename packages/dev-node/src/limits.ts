const MIB = 1024 * 1024;

/** Every limit that a client can meet. docs/dev-node.md lists them. */
export const LIMITS = {
  /** A 5 MiB extrinsic, which is a whole block, is 10 MiB in hex. */
  requestBytes: 15 * MIB,
  responseBytes: 32 * MIB,
  batchLength: 1000,
  connections: 100,
  subscriptions: 4096,
  /** Bytes that a client has not yet read, above which its connection is closed. */
  backlogBytes: 64 * MIB,
  /** A connection is not read while it has more unanswered requests than this. */
  requestsInFlight: 1024,
  keysInPage: 1000,
  blocksInQuery: 1000,
  blocksInRequest: 10_000,
  follows: 4,
  pinnedBlocks: 16_384,
  operations: 16,
} as const;
