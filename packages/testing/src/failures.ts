// Finds the failures that a runtime contained, and leads from each to the author's line.
import { fromHex, variantName } from "@subsembly/chain/internal";
import type { State } from "@subsembly/host";
import { failedHooks, failureInLog, type LoggedFailure } from "@subsembly/host/internal";
import type { Moment } from "./blocks.js";
import type { Build, Invocation } from "./build.js";
import { FailureError, type Failure } from "./errors.js";
import type { Value } from "./values.js";

/** The errors that a contained failure gives. Any other is one that a pallet chose. */
const OF_A_FAILURE = /^(Arithmetic\.|Exhausted$|Other$|Invalid\.Call$)/;

/** The same invocation, and the list to which it adds each failure that the runtime logs. */
export function listening(invocation: Invocation): [Invocation, LoggedFailure[]] {
  const logged: LoggedFailure[] = [];
  const onLog: Invocation["onLog"] = (record) => {
    const failure = failureInLog(record);
    if (failure) logged.push(failure);
    invocation.onLog?.(record);
  };
  return [{ ...invocation, onLog }, logged];
}

/** The failure behind a call's error. Those that the call handled come before it in the log. */
export function causeOf(
  build: Build,
  error: Value,
  logged: readonly LoggedFailure[],
): Failure | undefined {
  const last = logged.at(-1);
  if (!last || !error || !OF_A_FAILURE.test(variantName(error))) return undefined;
  return build.locate(last, error);
}

/**
 * The hooks and migrations that failed between two states of one block. The log cannot tell, as it
 * also holds a call that failed inside a hook, which is the hook's to handle.
 * @param before Nothing, if the block has only just started.
 */
export function failedHooksBetween(
  build: Build,
  before: State | undefined,
  after: State,
  logged: readonly LoggedFailure[],
): Failure[] {
  if (logged.length === 0) return [];
  const othersIn = (state: State): Uint8Array[] =>
    build.metadata
      .item("System.Digest")
      .get(state, [])
      .logs.flatMap(({ Other }: Value) => (Other ? [fromHex(Other)] : []));
  const { metadata } = build;
  return failedHooks(othersIn(after).slice(before ? othersIn(before).length : 0), logged).map(
    (hook) =>
      build.locate(
        hook,
        metadata.decode(metadata.errorType, hook.error, `The error of ${hook.unit}`),
      ),
  );
}

/**
 * Adds failures that no caller is told of to the chain's list, if the test asked for them.
 * @throws FailureError
 */
export function withFailures(
  moment: Moment,
  failures: readonly Failure[],
  { allowFailures }: Invocation,
): Moment {
  if (failures.length === 0) return moment;
  if (allowFailures) return { ...moment, failures: [...moment.failures, ...failures] };
  const advice = "If the test expects that, pass { allowFailures: true }, and read chain.failures.";
  throw new FailureError(failures, advice);
}
