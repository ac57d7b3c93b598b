// What the compiler's count of steps calls.
import { priceOfStep } from "./budgets";
import { overdraw, spend } from "./clock";
import { Price } from "./prices";

@global
export function __spendSteps(count: u32): void {
  spend(Price.STEP * count);
}

/**
 * For an author's code, which alone can jump about in a large memory. The optimiser inlines it.
 */
@global
export function __spendOwnSteps(count: u32): void {
  spend(priceOfStep() * count);
}

/** The optimiser inlines this one too, as a single subtraction. */
@global
export function __spendStepsLate(count: u32): void {
  overdraw(Price.STEP * count);
}

/** It stands between a length and the call that takes it. */
@global
export function __spendBytes(length: u32): u32 {
  spend(Price.STEP * length);
  return length;
}
