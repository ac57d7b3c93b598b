// What the compiler's count of steps calls.
import { spend } from "./clock";
import { Price } from "./prices";

@global
export function __spendSteps(count: u32): void {
  spend(Price.STEP * count);
}

/** It stands between a length and the call that takes it. */
@global
export function __spendBytes(length: u32): u32 {
  __spendSteps(length);
  return length;
}
