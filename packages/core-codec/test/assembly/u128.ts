import { u128 } from "@subsembly/core-codec";
import {
  answerNumber,
  answerOption,
  answerText,
  operand,
} from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

export function checkedAdd(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedAdd(operand(input, 1)));
}

export function checkedSub(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedSub(operand(input, 1)));
}

export function checkedMul(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedMul(operand(input, 1)));
}

export function checkedDiv(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedDiv(operand(input, 1)));
}

export function checkedRem(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedRem(operand(input, 1)));
}

export function checkedMulDiv(input: usize, _length: u32): u64 {
  return answerOption(operand(input, 0).checkedMulDiv(operand(input, 1), operand(input, 2)));
}

export function saturatingAdd(input: usize, _length: u32): u64 {
  return answerNumber(operand(input, 0).saturatingAdd(operand(input, 1)));
}

export function saturatingSub(input: usize, _length: u32): u64 {
  return answerNumber(operand(input, 0).saturatingSub(operand(input, 1)));
}

export function saturatingMul(input: usize, _length: u32): u64 {
  return answerNumber(operand(input, 0).saturatingMul(operand(input, 1)));
}

export function lesser(input: usize, _length: u32): u64 {
  return answerNumber(operand(input, 0).min(operand(input, 1)));
}

export function greater(input: usize, _length: u32): u64 {
  return answerNumber(operand(input, 0).max(operand(input, 1)));
}

export function saturatingToU64(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(operand(input, 0).saturatingToU64()));
}

/** A bit for each comparison, the first one highest. */
export function compare(input: usize, _length: u32): u64 {
  const a = operand(input, 0);
  const b = operand(input, 1);
  const outcomes = [a == b, a != b, a < b, a <= b, a > b, a >= b];
  let bits: u64 = 0;
  for (let i = 0; i < outcomes.length; i++) bits = 2 * bits + <u64>outcomes[i];
  return answerNumber(u128.from(bits));
}

export function print(input: usize, _length: u32): u64 {
  return answerText(operand(input, 0).toString());
}

export function parse(input: usize, length: u32): u64 {
  return answerOption(u128.parse(String.UTF8.decodeUnsafe(input, length)));
}
