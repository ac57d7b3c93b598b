// How many steps each instruction counts as. The kernel's table has the price of a step.
import { Op, type Instruction } from "./binary.js";

/** A call of a function whose own steps are not counted, such as the allocator. */
export const FIXED_CALL = 16;
/** A function in the table that is no longer than this needs no charge of its own. */
export const PREPAID_BY_INDIRECT_CALL = 64;
const LONGEST_CONSTANT = 256;

const COSTS: readonly (readonly [first: number, last: number, steps: number])[] = [
  // What only gives the code its shape, or names a value, is no work.
  [Op.unreachable, Op.loop, 0],
  [Op.else, Op.else, 0],
  [Op.end, Op.end, 0],
  [Op.drop, Op.drop, 0],
  [Op.localGet, Op.localGet, 0],
  [Op.i32Const, 0x44, 0],
  // A processor may guess a branch wrongly, and miss its cache for a load.
  [Op.if, Op.if, 2],
  [Op.brIf, Op.brIf, 2],
  [Op.brTable, Op.brTable, 8],
  [0x28, 0x35, 2],
  [Op.call, Op.call, 2],
  [Op.callIndirect, Op.callIndirect, 16 + PREPAID_BY_INDIRECT_CALL],
  // Divisions and remainders, of 32 bits and of 64.
  [0x6d, 0x70, 8],
  [0x7f, 0x82, 8],
  // Floats, which only code that is not strict can have.
  [0x8b, 0xa6, 8],
];

const BY_OP = Array.from(
  { length: 256 },
  (_, op) => COSTS.find(([first, last]) => first <= op && op <= last)?.[2] ?? 1,
);

export function costOf(op: number): number {
  return BY_OP[op] ?? 1;
}

/** The last argument of the call at `position`, if it is a small constant. */
export function lengthBefore(
  instructions: readonly Instruction[],
  position: number,
): number | undefined {
  const { op, args } = instructions[position - 1] ?? {};
  const value = op === Op.i32Const ? args?.[0] : undefined;
  return value !== undefined && value >= 0 && value <= LONGEST_CONSTANT ? value : undefined;
}
