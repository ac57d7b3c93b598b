export type Kind =
  | "spec-name"
  | "spec-version"
  | "transaction-version"
  | "pallet"
  | "call"
  | "transaction-format"
  | "storage-type"
  | "storage-hasher"
  | "storage-removed"
  | "storage-default"
  | "constant"
  | "slot-duration"
  | "api"
  | "migration"
  | "hook"
  | "storage-check"
  | "decoding"
  | "block"
  | "authorities"
  | "root"
  | "host-function";

/** A break fails the check. A warning is for a person to judge. A note needs nothing done. */
export type Level = "break" | "warning" | "note";

export interface Finding {
  readonly level: Level;
  readonly kind: Kind;
  /** What it is about, such as `Balances.transfer_all`. */
  readonly subject: string;
  readonly message: string;
}

/** What the check could not try, and so vouches nothing for. */
export interface Untried {
  readonly kind: Kind;
  readonly message: string;
}

export function finding(level: Level, kind: Kind, subject: string, message: string): Finding {
  return { level, kind, subject, message };
}
