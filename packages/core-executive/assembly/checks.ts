// What a pallet states of its settings and its storage. Tools run these checks, and blocks never do.
import { Bytes, codecOf, Unit } from "@subsembly/core-support";
import {
  attempt,
  closeScope,
  describeFailure,
  Fault,
  lastFault,
  openScope,
  settle,
  Span,
  spanOf,
} from "@subsembly/core-support/internal";

/** Adds a line to `failures` if the check fails, whether its pallet is strict or not. */
export function runCheck(failures: string[], subject: string, check: () => void): void {
  const scope = openScope();
  attempt<() => void, Unit>(
    (inner: () => void): Unit => {
      inner();
      return new Unit();
    },
    check,
    true,
  );
  if (lastFault() != Fault.None) failures.push(subject + " failed: " + describeFailure(true));
  settle();
  closeScope(scope);
}

export function outputFailures(failures: string[]): Span {
  return spanOf(codecOf<Bytes[]>().encode(failures.map<Bytes>((line) => Bytes.fromText(line))));
}
