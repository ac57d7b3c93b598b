// Asks the pallets, after a block, whether what they state of their storage still holds.
import { isRecord } from "@subsembly/chain/internal";
import type { Moment } from "./blocks.js";
import type { Invocation } from "./build.js";
import { FailureError } from "./errors.js";
import type { Value } from "./values.js";

const RAW_WRITE = /^System\.(set_?storage|kill_?storage|kill_?prefix)$/i;

/** @throws FailureError */
export function checkStorage({ build, state, isPlanted }: Moment, invocation: Invocation): void {
  const asked = invocation.checkStorage;
  if (asked === false) return;
  // A test that plants a balance seldom mends the issuance too, and Balances is not what it tests.
  const counts = (unit: string): boolean =>
    asked === true || !isPlanted || build.ownPallets.includes(unit.split(".")[0] ?? "");
  const failures = build.failedStorageChecks(state, invocation).filter(({ unit }) => counts(unit));
  if (failures.length === 0) return;
  const advice = "If the test breaks that rule on purpose, give testChain { checkStorage: false }.";
  throw new FailureError(failures, advice);
}

/** Whether a call, or one inside it, writes storage behind the pallets' backs. */
export function plantsStorage(call: Value): boolean {
  if (Array.isArray(call)) return call.some(plantsStorage);
  if (!isRecord(call)) return false;
  return Object.entries(call).some(([name, inner]) => RAW_WRITE.test(name) || plantsStorage(inner));
}
