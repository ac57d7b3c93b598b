import { Bytes, Reader, u128, Writer } from "@subsembly/core-codec";
import {
  answer,
  answerNumber,
  answerText,
  operand,
} from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

/** The number read, or nothing if the input was refused or not used up. */
function whole(reader: Reader, value: u128): u64 {
  reader.finish();
  return reader.failed ? 0 : answerNumber(value);
}

function readInt<T>(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  const value = <i64>reader.int<T>();
  return whole(reader, new u128(value, isSigned<T>() ? value >> 63 : 0));
}

function writeInt<T>(input: usize): u64 {
  const writer = new Writer();
  writer.int<T>(load<T>(input));
  return answer(writer.finish());
}

function readCompact<T>(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  return whole(reader, u128.from(reader.compact<T>()));
}

export function readU8(input: usize, length: u32): u64 {
  return readInt<u8>(input, length);
}

export function writeU8(input: usize, _length: u32): u64 {
  return writeInt<u8>(input);
}

export function readU16(input: usize, length: u32): u64 {
  return readInt<u16>(input, length);
}

export function writeU16(input: usize, _length: u32): u64 {
  return writeInt<u16>(input);
}

export function readU32(input: usize, length: u32): u64 {
  return readInt<u32>(input, length);
}

export function writeU32(input: usize, _length: u32): u64 {
  return writeInt<u32>(input);
}

export function readU64(input: usize, length: u32): u64 {
  return readInt<u64>(input, length);
}

export function writeU64(input: usize, _length: u32): u64 {
  return writeInt<u64>(input);
}

export function readI8(input: usize, length: u32): u64 {
  return readInt<i8>(input, length);
}

export function writeI8(input: usize, _length: u32): u64 {
  return writeInt<i8>(input);
}

export function readI16(input: usize, length: u32): u64 {
  return readInt<i16>(input, length);
}

export function writeI16(input: usize, _length: u32): u64 {
  return writeInt<i16>(input);
}

export function readI32(input: usize, length: u32): u64 {
  return readInt<i32>(input, length);
}

export function writeI32(input: usize, _length: u32): u64 {
  return writeInt<i32>(input);
}

export function readI64(input: usize, length: u32): u64 {
  return readInt<i64>(input, length);
}

export function writeI64(input: usize, _length: u32): u64 {
  return writeInt<i64>(input);
}

export function readCompactU8(input: usize, length: u32): u64 {
  return readCompact<u8>(input, length);
}

export function readCompactU16(input: usize, length: u32): u64 {
  return readCompact<u16>(input, length);
}

export function readCompactU32(input: usize, length: u32): u64 {
  return readCompact<u32>(input, length);
}

export function readCompactU64(input: usize, length: u32): u64 {
  return readCompact<u64>(input, length);
}

export function readU128(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  return whole(reader, reader.u128());
}

export function writeU128(input: usize, _length: u32): u64 {
  const writer = new Writer();
  writer.u128(operand(input, 0));
  return answer(writer.finish());
}

export function readCompactU128(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  return whole(reader, reader.compactU128());
}

export function writeCompactU128(input: usize, _length: u32): u64 {
  const writer = new Writer();
  writer.compactU128(operand(input, 0));
  return answer(writer.finish());
}

export function readBool(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  return whole(reader, u128.from(<u64>reader.bool()));
}

/** The bytes in hex, or nothing. */
export function readBytes(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  const bytes = reader.bytes();
  reader.finish();
  return reader.failed ? 0 : answerText(bytes.toHex());
}

export function writeBytes(input: usize, length: u32): u64 {
  const writer = new Writer();
  writer.bytes(new Bytes(input, length));
  return answer(writer.finish());
}

/** The text behind a `=` in UTF-16, or nothing. */
export function readString(input: usize, length: u32): u64 {
  const reader = new Reader(new Bytes(input, length));
  const text = "=" + reader.string();
  reader.finish();
  return reader.failed ? 0 : answer(new Bytes(changetype<usize>(text), 2 * text.length));
}

/** Takes UTF-16. */
export function writeString(input: usize, length: u32): u64 {
  const writer = new Writer();
  writer.string(String.UTF16.decodeUnsafe(input, length));
  return answer(writer.finish());
}
