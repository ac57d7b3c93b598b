import { Bytes, Result } from "@subsembly/core-codec";
import { saturatingAdd } from "../arithmetic/saturating";
import { InvalidTransaction, TransactionValidityError, UnknownTransaction } from "./errors";

/**
 * Where a transaction came from.
 * @path sp_runtime::transaction_validity::TransactionSource
 */
export enum TransactionSource {
  InBlock,
  /** The node itself, such as its offchain worker. */
  Local,
  External,
}

/**
 * What the pool needs to know of a valid transaction.
 * @path sp_runtime::transaction_validity::ValidTransaction
 */
export class ValidTransaction {
  /** Higher goes first. */
  priority: u64 = 0;
  /** Tags that other transactions must provide before this one is ready. */
  requires: Bytes[] = [];
  /** Two transactions that provide the same tag exclude each other. */
  provides: Bytes[] = [];
  /** For how many blocks it stays valid. */
  longevity: u64 = u64.MAX_VALUE;
  /** Whether peers are told of it. */
  propagate: bool = true;

  /** Adds another judge's terms to these. */
  merge(other: ValidTransaction): void {
    this.priority = saturatingAdd(this.priority, other.priority);
    for (let i = 0; i < other.requires.length; i++) this.requires.push(other.requires[i]);
    for (let i = 0; i < other.provides.length; i++) this.provides.push(other.provides[i]);
    this.longevity = min(this.longevity, other.longevity);
    this.propagate = this.propagate && other.propagate;
  }
}

/** A value, or the reason to refuse a transaction. */
export type Checked<T> = Result<T, TransactionValidityError>;

export type TransactionValidity = Checked<ValidTransaction>;

export function accept<T>(value: T): Checked<T> {
  return Result.ok<T, TransactionValidityError>(value);
}

/** Refuses a transaction as invalid. */
export function refuse<T>(cause: InvalidTransaction): Checked<T> {
  return Result.fail<T, TransactionValidityError>(new TransactionValidityError.Invalid(cause));
}

/** Refuses a transaction that could not be judged. */
export function cannotJudge<T>(cause: UnknownTransaction): Checked<T> {
  return Result.fail<T, TransactionValidityError>(new TransactionValidityError.Unknown(cause));
}
