// Every entry of a harness takes a pointer and a length, and answers with both packed in a u64, as
// a runtime API does. Numbers cross as raw memory, so that the codec does not vouch for itself.
import { Bytes, Option, Reader, u128 } from "@subsembly/core-codec";

export function operand(input: usize, index: u32): u128 {
  return new u128(load<u64>(input + 16 * index), load<u64>(input + 16 * index, 8));
}

/** Reads an input that is a row of length-prefixed arguments. */
export function argumentsOf(input: usize, length: u32): Bytes[] {
  const reader = new Reader(new Bytes(input, length));
  const all: Bytes[] = [];
  while (reader.remaining > 0) all.push(reader.bytes());
  return all;
}

export function answer(bytes: Bytes): u64 {
  return ((<u64>bytes.length) << 32) | (<u64>bytes.pointer);
}

export function answerText(text: string): u64 {
  return answer(Bytes.fromText(text));
}

export function answerNumber(value: u128): u64 {
  const pointer = heap.alloc(16);
  store<u64>(pointer, value.low);
  store<u64>(pointer, value.high, 8);
  return answer(new Bytes(pointer, 16));
}

export function answerOption(value: Option<u128>): u64 {
  return value.isSome ? answerNumber(value.value) : 0;
}
