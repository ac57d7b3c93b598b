import { inspect } from "node:util";
import type { Value } from "./values/plain.js";

/** A call failed, or a transaction was refused. */
export class CallError extends Error {
  override readonly name = "CallError";

  /** @internal */
  constructor(
    call: string,
    /** Such as `"BadOrigin"`, `"Nicks.TooShort"` or `"Invalid.Stale"`. */
    readonly error: Value,
  ) {
    super(`${call} failed with ${show(error)}.`);
  }
}

/** The runtime trapped, and its writes were undone. The stack starts with the runtime's frames. */
export class TrapError extends Error {
  override readonly name = "TrapError";
}

/** @internal */
export function show(value: Value): string {
  return typeof value === "string" ? value : inspect(value, { breakLength: Infinity });
}
