// The meter's clock, in picoseconds. It moves by what the code asks for and never by real time, so it
// reads the same on every node. Only differences between its readings mean anything.
import { LONGEST, NO_DEADLINE } from "./bounds";
import { runOutOfTime } from "./budgets";
import { Price } from "./prices";

let deadline: i64 = NO_DEADLINE;
let left: i64 = NO_DEADLINE;

export function now(): i64 {
  return deadline - left;
}

export function currentDeadline(): i64 {
  return deadline;
}

export function setClock(time: i64, newDeadline: i64): void {
  deadline = newDeadline;
  left = newDeadline - time;
}

/** Fails the unit if that passes its deadline. `time` is at most `LONGEST`. */
@inline
export function spend(time: u64): void {
  const rest = left - <i64>time;
  left = rest;
  if (rest < 0) runOutOfTime();
}

/** As `spend`, but the unit fails only at its next `spend`, or as it ends. */
@inline
export function overdraw(time: u64): void {
  left -= <i64>time;
}

/** For `count` things of one price. */
export function spendEach(count: u32, price: u64): void {
  spend(count == 0 || price <= LONGEST / count ? count * price : LONGEST);
}

export function spendOnHash(length: u32): void {
  spend(Price.HASH + Price.HASHED_BYTE * length);
}

export function spendOnSignature(length: u32): void {
  spend(Price.SIGNATURE + Price.HASHED_BYTE * length);
}

/** What runs until `resumeMeter` is free, and must not fail. Give that function the result. */
export function pauseMeter(): i64 {
  const paused = left;
  left = NO_DEADLINE;
  return paused;
}

export function resumeMeter(paused: i64): void {
  left = paused;
}
