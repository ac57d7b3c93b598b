/** Any text that identifies a transaction, usually its hash in hex. */
export type Hash = string;

/** Something that a transaction requires or provides, usually the runtime's bytes in hex. */
export type Tag = string;

/** Where a transaction came from. The runtime may trust some sources more than others. */
export type TransactionSource = "inBlock" | "local" | "external";

/** A validated transaction. A pool keeps the object itself, so it must not change afterwards. */
export interface Transaction<Data = Uint8Array> {
  readonly hash: Hash;
  readonly data: Data;
  /** The size that counts towards a limit. */
  readonly bytes: number;
  /** Like `validTill`, an unsigned 64-bit number. */
  readonly priority: bigint;
  /** The number of the last block that may include it. */
  readonly validTill: bigint;
  readonly requires: readonly Tag[];
  readonly provides: readonly Tag[];
  /** Whether a node may send it to its peers. */
  readonly propagate: boolean;
  readonly source: TransactionSource;
}

/** The most that a queue may hold. */
export interface Limit {
  readonly count: number;
  readonly bytes: number;
}

export interface PoolStatus {
  readonly ready: number;
  readonly readyBytes: number;
  readonly future: number;
  readonly futureBytes: number;
}

const U64_MAX = 2n ** 64n - 1n;

/** @internal */
export function saturateU64(value: bigint): bigint {
  return value < U64_MAX ? value : U64_MAX;
}

/** One line for a log, with every field but the data. */
export function formatTransaction(transaction: Transaction<unknown>): string {
  const { hash, source, bytes, priority, validTill, requires, provides, propagate } = transaction;
  return (
    `${hash} (${source}, ${bytes} B, ${propagate ? "propagated" : "not propagated"}): ` +
    `priority ${priority}, valid till block ${validTill}, ` +
    `requires [${requires.join(", ")}], provides [${provides.join(", ")}]`
  );
}
