import type { Hash, Limit } from "../transaction.js";
import type { BlockRef, Validate } from "./validity.js";

export interface TransactionPoolOptions {
  /** The best block at the start. */
  readonly head: BlockRef;
  readonly hash: (extrinsic: Uint8Array) => Hash;
  readonly validate: Validate;
  /** The time in milliseconds, for bans. */
  readonly now: () => number;
  /** Called after a change that made one or more transactions ready. */
  readonly onReady?: () => void;
  /** 8,192 transactions and 20 MiB by default. */
  readonly readyLimit?: Limit;
  /** 819 transactions and 2 MiB by default. */
  readonly futureLimit?: Limit;
  readonly rejectFuture?: boolean;
  /** In milliseconds. 30 minutes by default, and 0 for no bans. */
  readonly banTime?: number;
  /** How many transactions to validate again after each block. 32 by default. */
  readonly revalidationBatch?: number;
}

/** @internal */
export type Settings = Required<TransactionPoolOptions>;

const MIB = 1024 * 1024;

/** @internal */
export function withDefaults(options: TransactionPoolOptions): Settings {
  const {
    onReady = () => {},
    readyLimit = { count: 8192, bytes: 20 * MIB },
    futureLimit = { count: 819, bytes: 2 * MIB },
    rejectFuture = false,
    banTime = 30 * 60 * 1000,
    revalidationBatch = 32,
  } = options;
  const amounts = {
    "readyLimit.count": readyLimit.count,
    "readyLimit.bytes": readyLimit.bytes,
    "futureLimit.count": futureLimit.count,
    "futureLimit.bytes": futureLimit.bytes,
    banTime,
    revalidationBatch,
  };
  for (const [name, amount] of Object.entries(amounts)) {
    if (typeof amount !== "number" || !(amount >= 0)) {
      throw new RangeError(`${name} must be a number from 0 up, but is ${amount}.`);
    }
  }
  return { ...options, onReady, readyLimit, futureLimit, rejectFuture, banTime, revalidationBatch };
}
