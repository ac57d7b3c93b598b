// The ways in which a pallet fails on purpose, and catches a failure.
import { refuseBlock } from "@subsembly/core-kernel/internal";
import { DispatchResult } from "./result";
import { runUnit } from "./unit";

/** Fails the call or the hook with `error`, from however deep inside it, unless `condition` holds. */
export function ensure(condition: bool, error: DispatchResult): void {
  if (!condition) error.raise();
}

/**
 * Runs `action`. If it fails in any way, its writes and events are undone, and the failure is
 * returned. The action may return a `DispatchResult`, or nothing.
 */
export function transactional(action: () => void): DispatchResult {
  return runUnit<() => void>(
    (inner: () => void): DispatchResult => {
      inner();
      return DispatchResult.ok();
    },
    action,
    null,
  );
}

/** The compiler calls this in place of `transactional` when the action returns a result. */
export function transactionalWithResult(action: () => DispatchResult): DispatchResult {
  return runUnit<() => DispatchResult>(
    (inner: () => DispatchResult): DispatchResult => inner().noted(),
    action,
    null,
  );
}

/**
 * Refuses the whole block, by a trap that nothing contains. It is for rules of consensus, such as
 * an inherent that is missing. If an honest author cannot avoid it, the chain stops.
 */
export function invalidBlock(reason: string): void {
  refuseBlock(reason);
}
