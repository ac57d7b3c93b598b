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
  attemptInLayer,
  closeScope,
  Fault,
  hasRoomForLayer,
  lastFault,
  logFailure,
  NO_CEILING,
  openScope,
  setCeiling,
  takeFailure,
} from "@subsembly/core-support/internal";
import { CurrentBlock } from "@subsembly/core-system";

/** A record starts with these four letters and the version of its format. */
const RECORD_TAG = "fail\u0001";

/** Whose code it is. */
export class Owner {
  constructor(
    readonly name: string,
    readonly isStrict: bool,
  ) {}
}

/** The weight that the hook reports, or null if it failed. All its memory is given back. */
export function tryHook<A>(
  owner: Owner,
  name: string,
  hook: (input: A) => Weight,
  input: A,
): Weight | null {
  assert(hasRoomForLayer(), "Too many calls are nested to run a hook.");
  const scope = openScope();
  return finishHook(attemptInLayer<A, Weight>(hook, input, owner.isStrict), scope, owner, name);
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
  const used = tryHook<HookInput>(owner, name, hook, input);
  return used ? used : Weight.zero();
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

function finishHook(result: Weight, scope: u32, owner: Owner, name: string): Weight | null {
  if (lastFault() == Fault.None) {
    const refTime = result.refTime;
    const proofSize = result.proofSize;
    closeScope(scope);
    return new Weight(refTime, proofSize);
  }
  logFailure(owner.name, name);
  // Inside a call, the hook may have spent the budget that the two share.
  const ceiling = setCeiling(NO_CEILING);
  const record = new Writer();
  record.raw(Bytes.fromText(RECORD_TAG));
  record.string(owner.name);
  record.string(name);
  codecOf<DispatchError>().write(record, takeFailure().error);
  CurrentBlock.depositLog(new DigestItem.Other(record.finish()));
  closeScope(scope);
  setCeiling(ceiling);
  return null;
}
