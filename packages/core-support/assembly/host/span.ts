// How bytes cross the boundary between the runtime and the node.
import { Bytes, Option, Reader } from "@subsembly/core-codec";
import { ext_allocator_free } from "./functions";

/** A pointer in the low half and a length in the high half. */
export type Span = u64;

export function spanOf(bytes: Bytes): Span {
  return ((<u64>bytes.length) << 32) | (<u64>bytes.pointer);
}

/** Moves a host function's result into the arena, and frees the host's copy. */
export function takeSpan(span: Span): Bytes {
  return takeFixed(<usize>span, <u32>(span >> 32));
}

/** As `takeSpan`, for a result whose length is known. */
export function takeFixed(pointer: usize, length: u32): Bytes {
  const bytes = new Bytes(pointer, length).copy();
  ext_allocator_free(pointer);
  return bytes;
}

/** As `takeSpan`, for a result of the type `Option<Vec<u8>>`. */
export function takeOptionalBytes(span: Span): Option<Bytes> {
  const reader = new Reader(takeSpan(span));
  return reader.bool() ? Option.some(reader.bytes()) : Option.none<Bytes>();
}
