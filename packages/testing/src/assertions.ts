import { AssertionError } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import type { Moment } from "./blocks.js";
import { CallError, show } from "./errors.js";
import { named, variantName } from "./names.js";
import { changedItems } from "./storage.js";
import { hex, type Value } from "./values/plain.js";

const ERROR_TYPES = [
  "sp_runtime::DispatchError",
  "sp_runtime::transaction_validity::TransactionValidityError",
];

/** An error with fields, such as `Invalid.Custom`, matches by its name alone too. */
export function assertFails(expected: Value, action: () => unknown, now: () => Moment): void {
  const { build, state } = now();
  const known = ERROR_TYPES.flatMap((path) => build.types.casesOf(build.types.find(path)));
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
    fail(`it also changed ${changedItems(build, state, now().state).join(", ")}`);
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
