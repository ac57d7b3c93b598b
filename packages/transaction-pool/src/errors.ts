import type { Hash, Transaction } from "./transaction.js";

/**
 * A transaction was refused. `code`, `message` and `data` are the fields of the JSON-RPC error.
 * Clients match on the code and the message, so these are Substrate's; `data` gives the cause.
 */
export abstract class PoolError extends Error {
  abstract readonly code: number;

  constructor(
    message: string,
    readonly data: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The validator threw, as it does when the runtime traps. */
export class VerificationError extends PoolError {
  override readonly name = "VerificationError";
  readonly code = 1002;

  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`Verification Error: ${reason}`, reason, { cause });
  }
}

export class InvalidTransactionError extends PoolError {
  override readonly name = "InvalidTransactionError";
  readonly code = 1010;

  constructor(reason: string) {
    super("Invalid Transaction", reason);
  }
}

export class UnknownValidityError extends PoolError {
  override readonly name = "UnknownValidityError";
  readonly code = 1011;

  constructor(reason: string) {
    super("Unknown Transaction Validity", reason);
  }
}

export class TemporarilyBannedError extends PoolError {
  override readonly name = "TemporarilyBannedError";
  readonly code = 1012;

  constructor(hash: Hash) {
    super("Transaction is temporarily banned", `${hash} was included or turned away recently.`);
  }
}

export class AlreadyImportedError extends PoolError {
  override readonly name = "AlreadyImportedError";
  readonly code = 1013;

  constructor(hash: Hash) {
    super("Transaction Already Imported", hash);
  }
}

export class TooLowPriorityError extends PoolError {
  override readonly name = "TooLowPriorityError";
  readonly code = 1014;

  constructor(
    /** The sum of the priorities of the transactions that it would replace. */
    readonly toBeat: bigint,
    readonly offered: bigint,
  ) {
    super(
      `Priority is too low: (${toBeat} vs ${offered})`,
      `Replacing what is in the pool takes a priority above ${toBeat}.`,
    );
  }
}

export class CycleDetectedError<Data = unknown> extends PoolError {
  override readonly name = "CycleDetectedError";
  readonly code = 1015;

  constructor(
    /** The other transactions that left the pool because of the attempt. */
    readonly removed: readonly Transaction<Data>[],
  ) {
    super("Cycle Detected", "A transaction would replace one that it depends on.");
  }
}

export class ImmediatelyDroppedError extends PoolError {
  override readonly name = "ImmediatelyDroppedError";
  readonly code = 1016;

  constructor() {
    super("Immediately Dropped", "The pool's limits leave no room for the transaction.");
  }
}

export class NoTagsProvidedError extends PoolError {
  override readonly name = "NoTagsProvidedError";
  readonly code = 1019;

  constructor() {
    super("No tags provided", "The runtime must give a transaction at least one tag to provide.");
  }
}

export class FutureRejectedError extends PoolError {
  override readonly name = "FutureRejectedError";
  readonly code = 1021;

  constructor() {
    super(
      "The pool is not accepting future transactions",
      "The transaction requires a tag that nothing provides yet.",
    );
  }
}
