import { AssertionError } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { named, variantName } from "@subsembly/chain/internal";
import type { Moment } from "./blocks.js";
import { CallError, show } from "./errors.js";
import { hex, type Value } from "./values.js";

export const ERROR_TYPES = [
  "sp_runtime::DispatchError",
  "sp_runtime::transaction_validity::TransactionValidityError",
];

/** An error with fields, such as `Invalid.Custom`, matches by its name alone too. */
export function assertFails(expected: Value, action: () => unknown, now: () => Moment): void {
  const { build, state } = now();
  const { cases, types } = build.metadata;
  const known = ERROR_TYPES.flatMap((path) => cases.of(types.find(path) ?? -1));
  named("The runtime has no error", variantName(expected), known);
  const actual = errorOf(action);
  const fail = (what: string): never => {
    const message = `Expected a failure with ${show(expected)}, but ${what}.`;
    throw new AssertionError({ message, stackStartFn: assertFails });
  };
  if (actual === null) fail("the call succeeded");
  if (!isDeepStrictEqual(actual, expected) && variantName(actual) !== expected)
    fail(`got ${show(actual)}`);
  if (hex(now().state.root()) !== hex(state.root()))
    fail(`it also changed ${build.changedItems(state, now().state).join(", ")}`);
}

/** The error that `action` throws or returns, or `null`. */
function errorOf(action: () => unknown): Value {
  try {
    return (action() as { error?: Value } | undefined)?.error ?? null;
  } catch (thrown) {
    if (thrown instanceof CallError) return thrown.error;
    throw thrown;
  }
}
