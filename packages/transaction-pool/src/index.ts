export type { TransactionPoolOptions } from "./chain/options.js";
export type { TransactionStatus } from "./chain/reporter.js";
export { TransactionPool, type SubmitOptions } from "./chain/transaction-pool.js";
export type { BlockRef, Validate, Validity } from "./chain/validity.js";
export {
  AlreadyImportedError,
  CycleDetectedError,
  FutureRejectedError,
  ImmediatelyDroppedError,
  InvalidTransactionError,
  NoTagsProvidedError,
  PoolError,
  TemporarilyBannedError,
  TooLowPriorityError,
  UnknownValidityError,
  VerificationError,
} from "./errors.js";
export { BasePool, type Imported, type Pruned } from "./graph/base-pool.js";
export type { ReadyIterator } from "./graph/ready-iterator.js";
export {
  formatTransaction,
  type Limit,
  type PoolStatus,
  type Transaction,
  type TransactionSource,
} from "./transaction.js";
