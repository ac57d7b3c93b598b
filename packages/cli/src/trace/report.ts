// What `trace` reports, in the form that `--json` prints.
import type { Value } from "@subsembly/chain/internal";
import type { LogRecord } from "@subsembly/host";
import type { Change } from "./changes.js";

export interface TracedEvent {
  /** Such as `Balances.Transfer`. */
  readonly name: string;
  readonly fields: Value;
}

export interface Weight {
  readonly refTime: string;
  readonly proofSize: string;
}

export interface Effects {
  readonly events: readonly TracedEvent[];
  readonly changes: readonly Change[];
}

export interface Result {
  /** A call that `failed` is in the block, and pays. One that is `refused` is not. */
  readonly status: "ok" | "failed" | "refused";
  /** The error's name, or why the call is refused. */
  readonly error: string | null;
  /** What the runtime says of that error. */
  readonly docs?: string;
  /** An error in an event of a call that succeeds, as `Sudo.Sudid` has of the call inside. */
  readonly innerError?: string;
}

export interface TraceReport extends Effects {
  /** The block that the call would be in. */
  readonly block: { readonly number: number; readonly parentHash: string };
  readonly call: { readonly name: string; readonly args: Value };
  /** An address, `Root`, or null for an extrinsic with no signature. */
  readonly sender: Value;
  readonly result: Result;
  /** `estimated` is what a wallet would show, with no tip. Null where the runtime does not say. */
  readonly fee: { readonly paid: string | null; readonly estimated: string | null };
  /** `used` includes the base weight of an extrinsic. */
  readonly weight: {
    readonly declared: Weight | null;
    readonly used: Weight | null;
    readonly class: string | null;
  };
  readonly logs: readonly LogRecord[];
  /** How the end of the block differs from an empty block's, or why it could not end. */
  readonly atBlockEnd: Effects & { readonly error: string | null };
  /** What the block does with no call in it. */
  readonly routine: Effects;
}
