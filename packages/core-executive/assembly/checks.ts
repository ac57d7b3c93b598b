// What a pallet states of its settings and its storage. Tools and genesis run these checks, and
// blocks never do. What they write is dropped.
import { Bytes, codecOf, Unit } from "@subsembly/core-support";
import {
  attempt,
  closeLayer,
  closeScope,
  describeFailure,
  Fault,
  lastFault,
  openLayer,
  openScope,
  settingsChecks,
  settle,
  Span,
  spanOf,
} from "@subsembly/core-support/internal";

/** Adds a line to `failures` if the check fails, whether its pallet is strict or not. */
export function runCheck(failures: string[], subject: string, check: () => void): void {
  const scope = openScope();
  openLayer();
  attempt<() => void, Unit>(
    (inner: () => void): Unit => {
      inner();
      return new Unit();
    },
    check,
    true,
    u64.MAX_VALUE,
  );
  closeLayer(false);
  if (lastFault() != Fault.None) failures.push(subject + " failed: " + describeFailure(true));
  settle();
  closeScope(scope);
}

/** A line for each pallet that refuses its settings, or for the one with this index alone. */
export function failedSettings(palletIndex: i32 = -1): string[] {
  const failures = new Array<string>();
  const checks = settingsChecks();
  for (let i = 0; i < checks.length; i++) {
    const check = checks[i];
    if (palletIndex < 0 || palletIndex == check.palletIndex)
      runCheck(failures, check.name, check.run);
  }
  return failures;
}

export function outputFailures(failures: string[]): Span {
  return spanOf(codecOf<Bytes[]>().encode(failures.map<Bytes>((line) => Bytes.fromText(line))));
}
