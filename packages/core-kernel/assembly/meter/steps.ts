// What the compiler's count of steps calls.
import { priceOfStep } from "./budgets";
import { spend } from "./clock";

@global
export function __spendSteps(count: u32): void {
  spend(priceOfStep() * count);
}

/** The same, for a loop of an author's. The optimiser inlines this one, and not the others. */
@global
export function __spendRound(count: u32): void {
  spend(priceOfStep() * count);
}

/** It stands between a length and the call that takes it. */
@global
export function __spendBytes(length: u32): u32 {
  spend(priceOfStep() * length);
  return length;
}
