// Each attempt has a budget, inside that of the attempt around it. A budget is a deadline on the
// meter's clock, and for a call it may also limit the size of the storage proof.
/* eslint-disable prefer-const -- The rule does not see who assigns a namespace's variables. */
import { isInLayer } from "../cache/layers";
import { leave, noteOutOfWeight } from "../failure/raise";
import { bytesInUse } from "../memory/arena";
import { LONGEST, LONGEST_BUDGET, NO_DEADLINE, NO_PROOF_LIMIT } from "./bounds";
import { currentDeadline, now, setClock } from "./clock";
import { Price } from "./prices";
import { forgetRemovals } from "./removals";
import { coolAll } from "./warm";

/** What a call's declared weight means. Generated code gives the first three as numbers. */
export const enum Enforcement {
  /** It is the budget. */
  Exact,
  /** It is FRAME's figure, which FRAME lets the call run past. */
  Lenient,
  /** The pallet says that the call must never fail for its weight. */
  None,
  /** The pallet is not strict, so only the caller's budget holds. */
  Inherited,
  /** A benchmark is finding out what it should be. */
  Measuring,
  /** The attempt is not a call, or has not begun it yet. */
  Allowance,
}

/** Even a lenient budget ends, since settings and listeners put other authors' code in our calls. */
const LENIENT_FACTOR: u64 = 10;
const LENIENT_EXTRA: u64 = 100_000_000_000;
const MIB: u32 = 1024 * 1024;
export const MEASURING_TIME: u64 = 60_000_000_000_000;

@unmanaged
class Budget {
  outerDeadline: i64;
  outerProofLimit: u64;
  /** What the code is given each time that it starts to act for a strict pallet. */
  allowance: u64;
  start: i64;
  startProof: u64;
  declaredTime: u64;
  declaredProof: u64;
  outerCheapMemory: usize;
  startReads: u32;
  startWrites: u32;
  enforcement: Enforcement;
}

const BUDGET_SIZE: usize = 72;
/** Each attempt opens a storage layer, of which there are 255, but for a few at the outside. */
const STACK: usize = memory.data(72 * 264, 8);

/** What has been used beside time, since the outermost attempt began. */
export namespace Totals {
  export let proof: u64 = 0;
  export let reads: u32 = 0;
  export let writes: u32 = 0;
}

/** What the attempt that ended last has used, with all that it ran. */
export namespace LastUse {
  export let time: u64 = 0;
  export let proof: u64 = 0;
  export let reads: u32 = 0;
  export let writes: u32 = 0;
  export let declaredTime: u64 = 0;
  export let declaredProof: u64 = 0;
  /** Whether it was a call that was held to exactly its weight. */
  export let isExact: bool = false;
}

let depth: u32 = 0;
let proofLimit: u64 = NO_PROOF_LIMIT;
let limitsProof = false;
/** A step has its least price while no more than this is in use. */
let cheapMemory: usize = 0;

/** How many attempts are under way. */
export function budgetDepth(): u32 {
  return depth;
}

/** Most chains have no limit on a block's proof, and their weights state none. */
export function enforceProofs(isOn: bool): void {
  limitsProof = isOn;
}

/** Work on more memory than a processor's cache holds is slower, whatever its instructions are. */
@inline
export function priceOfStep(): u64 {
  const beyond = max(<i32>(bytesInUse() - cheapMemory), 0);
  return Price.STEP + <u64>(<u32>beyond / (MIB / <u32>Price.STEP_PER_MIB));
}

/** Whether the innermost attempt has paid for a read, which a write may then take the place of. */
export function hasOwnRead(): bool {
  return depth > 0 && Totals.reads > innermost().startReads;
}

export function openBudget(allowance: u64, isStrict: bool): void {
  if (depth == 0) {
    setClock(0, NO_DEADLINE);
    Totals.proof = Totals.reads = Totals.writes = 0;
  }
  if (depth == 0 || !isInLayer()) {
    coolAll();
    forgetRemovals();
  }
  depth++;
  const budget = innermost();
  budget.outerDeadline = currentDeadline();
  budget.outerProofLimit = proofLimit;
  budget.outerCheapMemory = cheapMemory;
  budget.allowance = allowance;
  // An action with no allowance of its own works on its caller's memory.
  if (depth == 1 || allowance != u64.MAX_VALUE) startMemory();
  begin(budget, 0, 0, Enforcement.Allowance);
  if (isStrict) setClock(now(), min(currentDeadline(), deadlineIn(allowance)));
}

/** For an attempt that runs the code of several pallets in turn. */
export function renewBudget(isStrict: bool): void {
  const budget = innermost();
  budget.start = now();
  startMemory();
  setClock(now(), isStrict ? deadlineIn(budget.allowance) : NO_DEADLINE);
}

export function addToAllowance(time: u64): void {
  innermost().allowance += time;
  setClock(now(), currentDeadline() + time);
}

/** From here on the attempt is a call of this weight. What it has used so far is its caller's. */
export function beginCall(time: u64, proof: u64, enforcement: Enforcement): void {
  const budget = innermost();
  begin(budget, time, proof, enforcement);
  startMemory();
  const own = min(time, LONGEST_BUDGET);
  let deadline = budget.outerDeadline;
  if (enforcement == Enforcement.Exact) {
    deadline = min(deadline, deadlineIn(own));
    if (limitsProof) proofLimit = Totals.proof + min(proof, proofLeft());
  } else if (enforcement != Enforcement.Inherited) {
    proofLimit = NO_PROOF_LIMIT;
    if (enforcement == Enforcement.None) deadline = NO_DEADLINE;
    else if (enforcement == Enforcement.Measuring) deadline = deadlineIn(MEASURING_TIME);
    else deadline = deadlineIn(LENIENT_FACTOR * own + LENIENT_EXTRA);
  }
  setClock(now(), deadline);
}

/** For a call that turns out to run the code of a pallet that is not strict. */
export function inheritBudget(): void {
  if (depth == 0) return;
  const budget = innermost();
  budget.enforcement = Enforcement.Inherited;
  proofLimit = budget.outerProofLimit;
  setClock(now(), budget.outerDeadline);
}

export function closeBudget(): void {
  const budget = innermost();
  depth--;
  let time = (LastUse.time = <u64>(now() - budget.start));
  let proof = (LastUse.proof = Totals.proof - budget.startProof);
  LastUse.reads = Totals.reads - budget.startReads;
  LastUse.writes = Totals.writes - budget.startWrites;
  LastUse.declaredTime = budget.declaredTime;
  LastUse.declaredProof = budget.declaredProof;
  LastUse.isExact = budget.enforcement == Enforcement.Exact;

  // The charge that passed a limit of its own was for work that was not done, or not kept.
  if (currentDeadline() < budget.outerDeadline)
    time = min<u64>(time, currentDeadline() - budget.start);
  if (proofLimit < budget.outerProofLimit) proof = min(proof, proofLimit - budget.startProof);
  // A caller can know no more of a call's cost than its declared weight.
  if (budget.enforcement == Enforcement.Lenient || budget.enforcement == Enforcement.None) {
    time = min(time, min(budget.declaredTime, LONGEST));
    proof = min(proof, budget.declaredProof);
  }
  setClock(budget.start + time, budget.outerDeadline);
  Totals.proof = budget.startProof + proof;
  proofLimit = budget.outerProofLimit;
  cheapMemory = budget.outerCheapMemory;
}

/** Fails the attempt if the one inside it, which has just ended, took all that it had. */
export function requireBudget(): void {
  runOutOfTime();
  spendProof(0);
}

/** The greatest value if there is no limit. */
export function timeLeft(): u64 {
  return currentDeadline() >= NO_DEADLINE ? u64.MAX_VALUE : max(currentDeadline() - now(), 0);
}

export function proofLeft(): u64 {
  return proofLimit - Totals.proof;
}

export function isProofLimited(): bool {
  return proofLimit != NO_PROOF_LIMIT;
}

export function spendProof(bytes: u64): void {
  if ((Totals.proof += bytes) <= proofLimit) return;
  const start = innermost().startProof;
  noteOutOfWeight(Totals.proof - start, proofLimit - start, " bytes of proof", true);
  leave();
}

export function runOutOfTime(): void {
  if (noteIfLate()) leave();
}

/** Makes the attempt count as failed if it has passed its deadline, and says whether it has. */
export function noteIfLate(): bool {
  const deadline = currentDeadline();
  if (now() <= deadline) return false;
  // Root can make even the clock of a call with no limit go all the way round.
  if (deadline >= NO_DEADLINE) {
    setClock(0, deadline);
    return false;
  }
  const budget = innermost();
  const isCall = budget.enforcement != Enforcement.Allowance;
  noteOutOfWeight(now() - budget.start, deadline - budget.start, " ps", isCall);
  return true;
}

function begin(budget: Budget, time: u64, proof: u64, enforcement: Enforcement): void {
  budget.start = now();
  budget.startProof = Totals.proof;
  budget.startReads = Totals.reads;
  budget.startWrites = Totals.writes;
  budget.declaredTime = time;
  budget.declaredProof = proof;
  budget.enforcement = enforcement;
}

function startMemory(): void {
  cheapMemory = bytesInUse() + MIB;
}

function deadlineIn(time: u64): i64 {
  return time == u64.MAX_VALUE ? NO_DEADLINE : now() + min(time, LONGEST_BUDGET);
}

function innermost(): Budget {
  return changetype<Budget>(STACK + BUDGET_SIZE * (depth - 1));
}
