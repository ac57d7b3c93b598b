// How much weight the code that is running may use.
import {
  beginCall,
  budgetDepth,
  closeScope,
  Enforcement,
  enforceProofs,
  isProofLimited,
  openScope,
  priceOfReadAndWrite,
  proofLeft,
  setDatabasePrices,
  timeLeft,
} from "@subsembly/core-kernel/internal";
import {
  enforcementOf,
  isMeasuring,
  limitsProofSize,
  runtimeDbWeight,
  warmAccount,
} from "../links";
import { RuntimeCall } from "./call";
import { Origin } from "./origin";
import { Weight } from "./weight";

const BASE_ALLOWANCE: u64 = 5_000_000_000;
const ALLOWED_KEYS: u64 = 20;
/** Enough to hash a transaction, to store it, and to weigh each call that is packed into it. */
const ALLOWANCE_PER_BYTE: u64 = 500_000;

/**
 * What the call or the hook may still use before it fails with `Exhausted`. A loop can stop in time
 * by it, if it leaves enough for the work that follows. A part with no limit is `u64.MAX_VALUE`.
 */
export function remainingWeight(): Weight {
  return new Weight(timeLeft(), isProofLimited() ? proofLeft() : u64.MAX_VALUE);
}

/**
 * The time for code that declares no weight, and that looks at `length` bytes of a transaction.
 * Ask for it before each attempt that no other surrounds, as it also gives the meter its prices.
 */
export function allowance(length: u32 = 0): u64 {
  if (budgetDepth() == 0) {
    const prices = runtimeDbWeight();
    setDatabasePrices(prices.read, prices.write);
    enforceProofs(limitsProofSize());
  }
  return BASE_ALLOWANCE + ALLOWED_KEYS * priceOfReadAndWrite() + ALLOWANCE_PER_BYTE * length;
}

/**
 * Holds the attempt to the call's weight, which is `declared` if that is known. As in FRAME, the
 * signer's account is paid for by the transaction or by the outer call, and not by this one.
 */
export function holdToWeight(call: RuntimeCall, origin: Origin, declared: Weight | null): void {
  const signer = origin.signer;
  if (signer.isSome) warmAccount(signer.value);
  if (!call.isStrict()) return beginCall(0, 0, Enforcement.Inherited);
  const enforcement = isMeasuring()
    ? Enforcement.Measuring
    : enforcementOf(call.palletIndex, call.callIndex);
  if (declared) return beginCall(declared.refTime, declared.proofSize, enforcement);
  // Each of many nested calls weighs all those inside it, so that memory must come back.
  const scope = openScope();
  const weight = call.info().callWeight;
  const refTime = weight.refTime;
  const proofSize = weight.proofSize;
  closeScope(scope);
  beginCall(refTime, proofSize, enforcement);
}
