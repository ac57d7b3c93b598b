import type { Tag, TransactionSource } from "../transaction.js";

export interface BlockRef {
  readonly hash: string;
  readonly number: number;
}

/** The answer of `TaggedTransactionQueue_validate_transaction`, decoded. */
export type Validity =
  | {
      readonly type: "valid";
      readonly priority: bigint;
      /** For how many blocks the answer holds. */
      readonly longevity: bigint;
      readonly requires: readonly Tag[];
      readonly provides: readonly Tag[];
      readonly propagate: boolean;
    }
  | { readonly type: "invalid" | "unknown"; readonly reason: string };

/** Asks the runtime about an extrinsic, on the state after block `at`. Throws if the call fails. */
export type Validate = (
  extrinsic: Uint8Array,
  source: TransactionSource,
  at: BlockRef,
) => Validity | Promise<Validity>;
