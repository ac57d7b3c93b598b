// How code fails. Wasm 1.0 has no exceptions, so the compiler turns `unwind` into a flag that makes
// every function return at once, up to the innermost `attempt`. Where nothing contains a failure,
// it is a trap.
/* eslint-disable prefer-const -- The rule does not see who assigns these variables. */
import { ext_panic_handler_abort_on_panic } from "../host/functions";
import { NO_CEILING, setCeiling } from "../memory/arena";
import { pauseMeter } from "../meter/clock";
import { describeFailure, spanOfText } from "./report";

@external("failure", "unwind")
declare function startUnwinding(): void;

/** Plain `asc`, as in a package's own specs, links no language functions and cannot unwind. */
function unwind(): void {
  // @ts-expect-error: only the compiler declares it.
  if (isDefined(__descend)) startUnwinding();
  else trap();
}

export const enum Fault {
  None,
  /** An error that the pallet gave on purpose. */
  Error,
  Underflow,
  Overflow,
  DivisionByZero,
  Exhausted,
  Other,
}

/** A line of an author's code. The compiler puts these in static memory. */
@unmanaged
export class Site {
  file: string;
  line: u32;
}

/** The compiler sets this before an author's code calls any that is not the author's. */
@global
export let __site: usize = 0;

/** The failure that is on its way up, or has just been caught. */
export namespace Failure {
  export let fault: Fault = Fault.None;
  /** With `Fault.Error`, the failed result. */
  export let error: usize = 0;
  export let message: string | null = null;
  /** Where the `assert` or the `throw` stands, which may be in a library. */
  export let file: string | null = null;
  export let line: u32 = 0;
  export let column: u32 = 0;
  /** Unless it is null, the failure is for want of weight, and this is the unit of the two figures. */
  export let measure: string | null = null;
  export let needed: u64 = 0;
  export let allowed: u64 = 0;
}

export namespace Units {
  /** How many attempts are under way. */
  export let count: u32 = 0;
  /** Whether one of them is for a strict pallet. */
  export let isContaining: bool = false;
}

/** What the compiler calls for a failed `assert` and for a `throw`. */
export function abort(message: string | null, file: string | null, line: u32, column: u32): void {
  abortIfContained(message, file, line, column);
  trap();
}

export function abortIfContained(
  message: string | null,
  file: string | null,
  line: u32,
  column: u32,
): void {
  note(Fault.Other, message);
  Failure.file = file;
  Failure.line = line;
  Failure.column = column;
  if (Units.isContaining) unwind();
}

export function raise(fault: Fault, message: string): void {
  note(fault, message);
  leave();
}

export function exhaust(message: string): void {
  raise(Fault.Exhausted, message);
}

export function noteOutOfWeight(needed: u64, allowed: u64, measure: string, isCall: bool): void {
  note(
    Fault.Exhausted,
    isCall ? 'Run "subsembly benchmark" to measure it.' : "Stop sooner, by remainingWeight().",
  );
  Failure.measure = measure;
  Failure.needed = needed;
  Failure.allowed = allowed;
}

/** Leaves the innermost attempt, strict or not, with a failed result. */
export function raiseError(error: usize): void {
  note(Fault.Error, "It gave an error.");
  Failure.error = error;
  if (Units.count > 0) unwind();
  else raise(Fault.Other, "An ensure or an orFail failed outside a call, hook or migration.");
  unreachable();
}

/** Traps, whatever is under way. */
export function refuseBlock(reason: string): void {
  note(Fault.Other, reason);
  trap();
}

/** Traps with the failure that the last attempt caught, where no result could tell of it. */
export function trapForFailure(subject: string): void {
  pauseMeter();
  ext_panic_handler_abort_on_panic(spanOfText(subject + " failed: " + describeFailure(true)));
  unreachable();
}

function note(fault: Fault, message: string | null): void {
  Failure.fault = fault;
  Failure.message = message;
  Failure.file = Failure.measure = null;
}

/** Goes on with the failure that has been noted. */
export function leave(): void {
  if (Units.isContaining) unwind();
  else trap();
  unreachable();
}

function trap(): void {
  Units.isContaining = false;
  setCeiling(NO_CEILING);
  pauseMeter();
  ext_panic_handler_abort_on_panic(spanOfText(describeFailure(false)));
  unreachable();
}
