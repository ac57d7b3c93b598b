// All that compiled code calls by itself, but for the allocator. The compiler finds each by name.
import "./arithmetic";
import "./arrays";
import "./constants";
import "./iteration";
import "./references";
import "./tables";
import "./text";
import "./wide";
import "../meter/steps";
import { ascend, descend } from "../failure/units";

/** The function that is being called through the table. A closure finds its captures in it. */
@global
// eslint-disable-next-line prefer-const -- The compiler sets it.
export let __closure: usize = 0;

@global
export function __descend(cost: u32): void {
  descend(cost);
}

@global
export function __ascend(cost: u32): void {
  ascend(cost);
}

/** Never called. It shows the optimiser that an attempt may call any function in the table. */
@global
export function __enter(action: (argument: usize) => usize, argument: usize): usize {
  return action(argument);
}
