// Runs the code that a block calls by itself. A hook that fails is undone and leaves a record in
// the header, and the block goes on.
import {
  BlockNumber,
  Bytes,
  codecOf,
  DigestItem,
  DispatchError,
  Weight,
  Writer,
} from "@subsembly/core-support";
import {
  allowance,
  attemptInLayer,
  closeScope,
  Fault,
  hasRoomForLayer,
  isMeasuring,
  lastFault,
  LastUse,
  logFailure,
  MEASURING_TIME,
  NO_CEILING,
  openScope,
  pauseMeter,
  reportUse,
  resumeMeter,
  setCeiling,
  takeFailure,
  usesFrameWeights,
} from "@subsembly/core-support/internal";
import { CurrentBlock } from "@subsembly/core-system";
import { noteHookTime, timeForNextHook, withAllowance } from "./budgets";

/** A record starts with these four letters and the version of its format. */
const RECORD_TAG = "fail\u0001";

/** Whose code it is. */
export class Owner {
  constructor(
    readonly name: string,
    readonly isStrict: bool,
    /** False if the hook is tagged `@unmetered`. */
    readonly isMetered: bool = true,
  ) {}
}

/** How a hook ended. */
export class HookOutcome {
  constructor(
    /** What the block must count for it. */
    readonly weight: Weight,
    readonly failed: bool,
  ) {}
}

/** With no `time`, it has the allowance. All its memory is given back. */
export function tryHook<A>(
  owner: Owner,
  name: string,
  hook: (input: A) => Weight,
  input: A,
  time: u64 = allowance(),
): HookOutcome {
  assert(hasRoomForLayer(), "Too many calls are nested to run a hook.");
  const limit = !owner.isMetered ? u64.MAX_VALUE : isMeasuring() ? MEASURING_TIME : time;
  const scope = openScope();
  const reported = attemptInLayer<A, Weight>(hook, input, owner.isStrict, limit);
  return finishHook(reported, scope, owner, name, limit);
}

/** What a hook of the `Hooks` class is given. Only `onIdle` has a use for the weight. */
export class HookInput {
  constructor(
    readonly number: BlockNumber,
    readonly remaining: Weight,
  ) {}
}

export function runHook(
  owner: Owner,
  name: string,
  hook: (input: HookInput) => Weight,
  number: BlockNumber = 0,
  remaining: Weight | null = null,
): Weight {
  const input = new HookInput(number, remaining ? remaining : Weight.zero());
  const time = remaining ? withAllowance(remaining.refTime) : timeForNextHook();
  const weight = tryHook<HookInput>(owner, name, hook, input, time).weight;
  noteHookTime(min(LastUse.time, time));
  return weight;
}

/**
 * Gives each of `count` pallets a turn with the weight that is left, and returns what they used. As
 * in FRAME, the one that goes first changes with each block, so that none is starved.
 */
export function takeTurns(
  number: BlockNumber,
  remaining: Weight,
  count: u32,
  takeTurn: (turn: u32, number: BlockNumber, remaining: Weight) => Weight,
): Weight {
  let used = Weight.zero();
  for (let i: u32 = 0; i < count; i++) {
    used = used.plus(takeTurn(((number % count) + i) % count, number, remaining.minus(used)));
  }
  return used;
}

export function isFailureRecord(item: DigestItem): bool {
  return (
    item instanceof DigestItem.Other &&
    (item as DigestItem.Other).data.startsWith(Bytes.fromText(RECORD_TAG))
  );
}

function finishHook(
  reported: Weight,
  scope: u32,
  owner: Owner,
  name: string,
  limit: u64,
): HookOutcome {
  reportUse(owner.name, changetype<usize>(name));
  const failed = lastFault() != Fault.None;
  // FRAME takes a hook at its word. One that has failed has given none.
  const countsUse = owner.isStrict && (failed || !usesFrameWeights());
  const refTime = max<u64>(failed ? 0 : reported.refTime, countsUse ? min(LastUse.time, limit) : 0);
  const proofSize = max<u64>(failed ? 0 : reported.proofSize, countsUse ? LastUse.proof : 0);
  if (failed) recordFailure(owner, name, scope);
  else closeScope(scope);
  return new HookOutcome(new Weight(refTime, proofSize), failed);
}

function recordFailure(owner: Owner, name: string, scope: u32): void {
  logFailure(owner.name, name);
  // Inside a call, the hook may have spent the budgets that the two share.
  const paused = pauseMeter();
  const ceiling = setCeiling(NO_CEILING);
  const record = new Writer();
  record.raw(Bytes.fromText(RECORD_TAG));
  record.string(owner.name);
  record.string(name);
  codecOf<DispatchError>().write(record, takeFailure().error);
  CurrentBlock.depositLog(new DigestItem.Other(record.finish()));
  closeScope(scope);
  setCeiling(ceiling);
  resumeMeter(paused);
}
