// What the pallets state must always hold of their storage, on the state after the upgrade.
import { RuntimeTrapError, withTimeLimit, type State } from "@subsembly/host";
import { failedStorageChecks, failureText, type LoggedFailure } from "@subsembly/host/internal";
import { TIME_LIMIT_MS, type Code } from "../runtime/code.js";
import { finding, type Finding } from "./finding.js";

type Side = readonly [code: Code, state: State];

export function storageCheckFindings(before: Side, after: Side): Finding[] {
  const failures = runChecks(after);
  if (failures instanceof Error)
    return [finding("break", "storage-check", "The storage checks", failures.message)];
  const earlier = failures.length > 0 ? runChecks(before) : [];
  return failures.map((failure) => {
    const isOld = Array.isArray(earlier) && earlier.some(({ unit }) => unit === failure.unit);
    const when = isOld
      ? "The old runtime's state already fails this check, and the upgrade does not mend it."
      : "The state after the upgrade fails this check.";
    return finding("break", "storage-check", failure.unit, `${when} ${failureText(failure)}`);
  });
}

function runChecks([{ runtime }, state]: Side): LoggedFailure[] | RuntimeTrapError {
  try {
    return withTimeLimit(TIME_LIMIT_MS, () => failedStorageChecks(runtime, state));
  } catch (error) {
    if (error instanceof RuntimeTrapError) return error;
    throw error;
  }
}
