import { PoolError, VerificationError } from "@subsembly/transaction-pool";

/** The node cannot do what was asked, for a reason that its user can mend. */
export class DevNodeError extends Error {
  override readonly name = "DevNodeError";
}

/** Nothing was written, and the same write may succeed once there is room. */
export class DiskFullError extends DevNodeError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why the pool refused a transaction, in one line. */
export function refusalText(error: unknown): string {
  const isSplit = error instanceof PoolError && !(error instanceof VerificationError);
  return isSplit ? `${error.message}: ${error.data}` : messageOf(error);
}
