// What the compiler's count of steps calls.
import { spend } from "./clock";
import { Price } from "./prices";

@global
export function __spendSteps(count: u32): void {
  spend(Price.STEP * count);
}

/** The same, for a loop of an author's. The optimiser inlines this one, and not the others. */
@global
export function __spendRound(count: u32): void {
  spend(Price.STEP * count);
}

/** It stands between a length and the call that takes it. */
@global
export function __spendBytes(length: u32): u32 {
  spend(Price.STEP * length);
  return length;
}
