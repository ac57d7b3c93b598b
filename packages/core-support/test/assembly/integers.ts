import {
  saturatingAdd,
  saturatingMul,
  saturatingSub,
  truncate,
  u128,
  wrappingAdd,
  wrappingMul,
  wrappingSub,
} from "@subsembly/core-support";
import { answerNumber, operand } from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

function apply<T extends number>(operation: u64, left: T, right: T, whole: u64): T {
  if (operation == 0) return saturatingAdd<T>(left, right);
  if (operation == 1) return saturatingSub<T>(left, right);
  if (operation == 2) return saturatingMul<T>(left, right);
  if (operation == 3) return wrappingAdd<T>(left, right);
  if (operation == 4) return wrappingSub<T>(left, right);
  if (operation == 5) return wrappingMul<T>(left, right);
  return truncate<T>(whole);
}

/** Takes an operation's number and two operands. Answers with the result, widened to 64 bits. */
function run<T extends number>(input: usize): u64 {
  const left = operand(input, 1).low;
  const result = apply<T>(operand(input, 0).low, <T>left, <T>operand(input, 2).low, left);
  return answerNumber(u128.from(<u64>(<i64>result)));
}

export function u8Operation(input: usize, _length: u32): u64 {
  return run<u8>(input);
}

export function u16Operation(input: usize, _length: u32): u64 {
  return run<u16>(input);
}

export function u32Operation(input: usize, _length: u32): u64 {
  return run<u32>(input);
}

export function u64Operation(input: usize, _length: u32): u64 {
  return run<u64>(input);
}

export function i8Operation(input: usize, _length: u32): u64 {
  return run<i8>(input);
}

export function i16Operation(input: usize, _length: u32): u64 {
  return run<i16>(input);
}

export function i32Operation(input: usize, _length: u32): u64 {
  return run<i32>(input);
}

export function i64Operation(input: usize, _length: u32): u64 {
  return run<i64>(input);
}
