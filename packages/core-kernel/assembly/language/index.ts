// All that compiled code calls by itself, but for the allocator. The compiler finds each by name.
import "./arithmetic";
import "./iteration";
import "./references";
import { ascend, descend } from "../failure/units";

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
