import { Bytes } from "@subsembly/core-codec";
import { JsonReader, jsonString } from "@subsembly/core-codec/internal";
import { answerText } from "@subsembly/test-support/assembly/harness/io";

export { __heap_base };

/** Reads any JSON of 64-bit integers and the fields a, b and c, and writes it out again. */
function copyValue(reader: JsonReader): string {
  if (reader.sees('"')) return jsonString(reader.string());
  if (reader.sees("t") || reader.sees("f")) return reader.bool() ? "true" : "false";
  if (reader.take("null")) return "null";
  const members: string[] = [];
  if (reader.sees("[")) {
    reader.beginArray();
    while (reader.nextItem()) members.push(copyValue(reader));
    return "[" + members.join(",") + "]";
  }
  if (!reader.sees("{")) return reader.int<i64>().toString();
  const names = ["a", "b", "c"];
  reader.beginObject();
  for (let field = reader.nextField(names, []); field >= 0; field = reader.nextField(names, [])) {
    members.push(jsonString(names[field]) + ":" + copyValue(reader));
  }
  return "{" + members.join(",") + "}";
}

/** What was read, or the fault behind a `!`. */
function outcome(reader: JsonReader, text: string): u64 {
  reader.finish();
  return answerText(reader.failed ? "!" + reader.error : text);
}

function readInt<T>(input: usize, length: u32): u64 {
  const reader = new JsonReader(new Bytes(input, length));
  return outcome(reader, reader.int<T>().toString());
}

export function copy(input: usize, length: u32): u64 {
  const reader = new JsonReader(new Bytes(input, length));
  return outcome(reader, copyValue(reader));
}

export function readU128(input: usize, length: u32): u64 {
  const reader = new JsonReader(new Bytes(input, length));
  return outcome(reader, reader.u128().toString());
}

export function readU8(input: usize, length: u32): u64 {
  return readInt<u8>(input, length);
}

export function readU16(input: usize, length: u32): u64 {
  return readInt<u16>(input, length);
}

export function readU32(input: usize, length: u32): u64 {
  return readInt<u32>(input, length);
}

export function readU64(input: usize, length: u32): u64 {
  return readInt<u64>(input, length);
}

export function readI8(input: usize, length: u32): u64 {
  return readInt<i8>(input, length);
}

export function readI16(input: usize, length: u32): u64 {
  return readInt<i16>(input, length);
}

export function readI32(input: usize, length: u32): u64 {
  return readInt<i32>(input, length);
}

export function readI64(input: usize, length: u32): u64 {
  return readInt<i64>(input, length);
}
