// A unit is a piece of a pallet's work that fails as a whole: a call, a hook, a step of a migration.
// Its limits count what the code asks for, and so are reached alike on every node.
import { closeLayer, openLayer } from "../cache/layers";
import { releaseHeld } from "../host/span";
import { bytesInUse, NO_CEILING, setCeiling } from "../memory/arena";
import { closeBudget, noteIfLate, openBudget, renewBudget, requireBudget } from "../meter/budgets";
import { __site, exhaust, Failure, Fault, Units } from "./raise";

/** For the outermost strict unit, with all that it runs. */
const MEMORY_BUDGET: usize = 16 * 1024 * 1024;
/** In the compiler's estimate of bytes, which is on the high side. Nodes have about a megabyte. */
const STACK_BUDGET: u32 = 400 * 1024;

@inline
const NO_LIMIT: u32 = 0xffffffff;

/** Calls the function at `index` in the table. It returns early if that unwinds. */
@external("failure", "attempt")
declare function callCatching(argument: usize, index: u32): usize;

let stack: u32 = 0;
let stackLimit: u32 = NO_LIMIT;

/** The compiler calls this on the way into each function that can lead back to itself. */
export function descend(cost: u32): void {
  stack += cost;
  if (stack > stackLimit) exhaust("Functions call each other too deeply.");
}

export function ascend(cost: u32): void {
  stack -= cost;
}

/** For an attempt that runs the code of several pallets in turn, and that no other surrounds. */
@inline
export function actFor(isStrict: bool): void {
  if (isStrict != Units.isContaining) switchTo(isStrict);
}

function switchTo(isStrict: bool): void {
  contain(isStrict);
  renewBudget(isStrict);
}

/**
 * Runs `action`, whose argument and result are objects. If `lastFault` is then not `None`, the
 * result means nothing, and the caller must `settle` the failure. All that a strict unit runs is
 * contained, whoever wrote it, and may take `time`. The greatest time is no limit.
 */
export function attempt<A, R>(
  action: (argument: A) => R,
  argument: A,
  isStrict: bool,
  time: u64,
): R {
  return changetype<R>(run(changetype<usize>(argument), action.index, isStrict, time, false));
}

/** As `attempt`, and a failure undoes the writes. There must be room for a layer. */
export function attemptInLayer<A, R>(
  action: (argument: A) => R,
  argument: A,
  isStrict: bool,
  time: u64,
): R {
  return changetype<R>(run(changetype<usize>(argument), action.index, isStrict, time, true));
}

/** Makes the attempt count as failed when its action returns. */
export function noteError(error: usize): void {
  Failure.fault = Fault.Error;
  Failure.error = error;
}

export function lastFault(): Fault {
  return Failure.fault;
}

export function lastError(): usize {
  return Failure.error;
}

/** Forgets the last failure, and returns its kind. */
export function settle(): Fault {
  const fault = Failure.fault;
  Failure.fault = Fault.None;
  return fault;
}

function contain(isStrict: bool): void {
  if (isStrict == Units.isContaining) return;
  Units.isContaining = isStrict;
  setCeiling(isStrict ? bytesInUse() + MEMORY_BUDGET : NO_CEILING);
  stackLimit = isStrict ? stack + STACK_BUDGET : NO_LIMIT;
}

/** It is inlined, since each nested call has one, and an interpreter may have few frames. */
@inline
function run(argument: usize, index: u32, isStrict: bool, time: u64, inLayer: bool): usize {
  const wasContaining = Units.isContaining;
  const outerStack = stack;
  enter(isStrict, time, inLayer);
  const result = callCatching(argument, index);
  stack = outerStack;
  leave(wasContaining, inLayer);
  return result;
}

function enter(isStrict: bool, time: u64, inLayer: bool): void {
  openBudget(time, isStrict);
  if (inLayer) openLayer();
  if (isStrict) contain(true);
  __site = 0;
  Failure.fault = Fault.None;
  Units.count++;
}

function leave(wasContaining: bool, inLayer: bool): void {
  Units.count--;
  if (Failure.fault <= Fault.Error) noteIfLate();
  releaseHeld();
  contain(wasContaining);
  if (inLayer) closeLayer(Failure.fault == Fault.None);
  closeBudget();
  requireBudget();
}
