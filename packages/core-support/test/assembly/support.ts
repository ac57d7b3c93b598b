import {
  Bytes,
  Era,
  FixedU128,
  palletAccount,
  Perbill,
  Reader,
  saturatingAdd,
  saturatingMul,
  saturatingSub,
  u128,
  Writer,
} from "@subsembly/core-support";
import { answerNumber, answerText, operand } from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

function fixed(input: usize, index: u32): FixedU128 {
  return new FixedU128(operand(input, index));
}

export function fixedAdd(input: usize, _length: u32): u64 {
  return answerNumber(fixed(input, 0).saturatingAdd(fixed(input, 1)).inner);
}

export function fixedSub(input: usize, _length: u32): u64 {
  return answerNumber(fixed(input, 0).saturatingSub(fixed(input, 1)).inner);
}

export function fixedMul(input: usize, _length: u32): u64 {
  return answerNumber(fixed(input, 0).saturatingMul(fixed(input, 1)).inner);
}

export function fixedMulInt(input: usize, _length: u32): u64 {
  return answerNumber(fixed(input, 0).saturatingMulInt(operand(input, 1)));
}

export function fixedFromRatio(input: usize, _length: u32): u64 {
  return answerNumber(FixedU128.fromRatio(operand(input, 0), operand(input, 1)).inner);
}

export function u64Add(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(saturatingAdd<u64>(operand(input, 0).low, operand(input, 1).low)));
}

export function u64Sub(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(saturatingSub<u64>(operand(input, 0).low, operand(input, 1).low)));
}

export function u64Mul(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(saturatingMul<u64>(operand(input, 0).low, operand(input, 1).low)));
}

export function perbillFromRatio(input: usize, _length: u32): u64 {
  return answerNumber(
    u128.from(Perbill.fromRatio(operand(input, 0).low, operand(input, 1).low).parts),
  );
}

export function perbillOf(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(new Perbill(<u32>operand(input, 0).low).of(operand(input, 1).low)));
}

function perbill(input: usize): Perbill {
  return new Perbill(<u32>operand(input, 0).low);
}

export function perbillOfBalance(input: usize, _length: u32): u64 {
  return answerNumber(perbill(input).ofBalance(operand(input, 1)));
}

export function perbillFloorOf(input: usize, _length: u32): u64 {
  return answerNumber(perbill(input).floorOf(operand(input, 1)));
}

export function perbillCeilOf(input: usize, _length: u32): u64 {
  return answerNumber(perbill(input).ceilOf(operand(input, 1)));
}

export function perbillFromBalances(input: usize, _length: u32): u64 {
  return answerNumber(u128.from(Perbill.fromBalances(operand(input, 0), operand(input, 1)).parts));
}

/** Takes an index and then an id. */
export function accountOfPallet(input: usize, length: u32): u64 {
  const id = new Bytes(input + 8, length - 8).toText().value;
  return answerText(palletAccount(id, load<u64>(input)).toHex());
}

export function treasury(_input: usize, _length: u32): u64 {
  return answerText(palletAccount("py/trsry").toHex());
}

/** Takes a block number and an era. Answers with its period, phase, birth, death and encoding. */
export function describeEra(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  const current = reader.int<u32>();
  const era = Era.read(reader);
  if (reader.failed) return answerText("refused");
  const writer = new Writer(2);
  era.write(writer);
  const numbers: u64[] = [era.period, era.phase, era.birth(current), era.death(current)];
  return answerText(numbers.join(" ") + " " + writer.finish().toHex());
}
