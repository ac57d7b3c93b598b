// Tells the test kit what was used. Only the kit's harness declares the functions that listen, so in
// any other runtime these are empty. They are not counted, so both have the same count.
import { Totals } from "./budgets";
import { now, pauseMeter, resumeMeter } from "./clock";

/** For a call or a hook that has just ended. `unit` is a call, or the name of a hook of `pallet`. */
export function reportUse(pallet: string | null, unit: usize): void {
  // @ts-expect-error: only the harness declares it.
  if (isDefined(__reportUse)) {
    const paused = pauseMeter();
    // @ts-expect-error: as above.
    __reportUse(pallet, unit);
    resumeMeter(paused);
  }
}

/** The position of the extension whose code runs next, or -1. */
export function reportStage(position: i32): void {
  // @ts-expect-error: only the harness declares it.
  if (isDefined(__reportStage)) {
    const time = now();
    const paused = pauseMeter();
    // @ts-expect-error: as above.
    __reportStage(position, time, Totals.proof, Totals.reads, Totals.writes);
    resumeMeter(paused);
  }
}
