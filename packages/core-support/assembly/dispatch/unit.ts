// Runs a call, or the action of `transactional`, so that it fails as a whole.
import {
  attemptInLayer,
  closeScope,
  Fault,
  hasRoomForLayer,
  isInLayer,
  lastError,
  lastFault,
  LastUse,
  leaveScope,
  logFailure,
  openScope,
  Price,
  reportUse,
  settle,
  spend,
} from "@subsembly/core-kernel/internal";
import { allowance } from "./budget";
import { RuntimeCall } from "./call";
import { ArithmeticError, DispatchError, TransactionalError } from "./error";
import { DispatchResult } from "./result";
import { Weight } from "./weight";

/** `action` must pass a result that may have failed through `noted`. `call` is null for `transactional`. */
export function runUnit<A>(
  action: (argument: A) => DispatchResult,
  argument: A,
  call: RuntimeCall | null,
): DispatchResult {
  if (!hasRoomForLayer())
    return DispatchResult.fail(new DispatchError.Transactional(TransactionalError.LimitReached));
  spend(Price.UNIT);
  const isStrict = !call || call.isStrict();
  // A call has this until its weight is known. An action has all that its caller has.
  const time = call ? allowance(call.encoded.length) : u64.MAX_VALUE;
  // The outermost call's memory is freed with its extrinsic.
  const scope = isInLayer() ? openScope() : 0;
  const result = attemptInLayer<A, DispatchResult>(action, argument, isStrict, time);
  return finishUnit(result, scope, call);
}

/** Takes the failure that the last attempt caught, as a result. */
export function takeFailure(): DispatchResult {
  const fault = settle();
  if (fault == Fault.Error) return changetype<DispatchResult>(lastError());
  if (fault == Fault.Exhausted) return DispatchResult.fail(new DispatchError.Exhausted());
  if (fault == Fault.Other) return DispatchResult.fail(new DispatchError.Other());
  // The kernel lists the three arithmetic faults in the order of ArithmeticError.
  return DispatchResult.arithmeticError(<ArithmeticError>(fault - Fault.Underflow));
}

function finishUnit(result: DispatchResult, scope: u32, call: RuntimeCall | null): DispatchResult {
  if (call) reportUse(null, changetype<usize>(call));
  const fault = lastFault();
  if (fault == Fault.None) return withinUse(scope == 0 ? result : keepThrough(result, scope));
  if (fault == Fault.Error) {
    // The error is the pallet's own object, and lies in the scope.
    if (scope != 0) leaveScope(scope);
    return withinUse(takeFailure());
  }
  if (call) logFailure(call.palletName, call.callName);
  else logFailure("", "transactional");
  if (scope != 0) closeScope(scope);
  return takeFailure();
}

/** A call cannot give back time that it has used. */
function withinUse(result: DispatchResult): DispatchResult {
  const weight = result.actualWeight;
  if (!weight || !LastUse.isExact || weight.refTime >= LastUse.time) return result;
  return result.withActualWeight(new Weight(LastUse.time, weight.proofSize));
}

/** Closes the scope, and makes the same success again outside it. */
function keepThrough(success: DispatchResult, scope: u32): DispatchResult {
  const weight = success.actualWeight;
  const refTime = weight ? weight.refTime : 0;
  const proofSize = weight ? weight.proofSize : 0;
  const paysFee = success.paysFee;
  closeScope(scope);
  const copy = paysFee ? DispatchResult.ok() : DispatchResult.ok().withoutFee();
  return weight ? copy.withActualWeight(new Weight(refTime, proofSize)) : copy;
}
