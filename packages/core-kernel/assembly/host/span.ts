// How bytes cross the boundary between the runtime and the node.
import { Bytes, Option } from "@subsembly/core-codec";
import { copyMemory, copyOf } from "@subsembly/core-codec/internal";
import { ext_allocator_free } from "./functions";

/** A pointer in the low half and a length in the high half. */
export type Span = u64;

/** Small results are freed so many at a time. Most calls end first, and the host then frees all. */
const BATCH: u32 = 64;
const WAITING: usize = memory.data(4 * 64, 4);
const MAX_WAITING_LENGTH: u32 = 128;

/** The one `Bytes` that `viewOptionalBytes` gives. */
const VIEW: usize = memory.data(8, 4);

let waitingCount: u32 = 0;
/** A result that is being copied. If there is no memory for the copy, it must still be freed. */
let held: usize = 0;

export function spanOf(bytes: Bytes): Span {
  return ((<u64>bytes.length) << 32) | (<u64>bytes.pointer);
}

/** Moves a host function's result into the arena, and frees the host's copy. */
export function takeSpan(span: Span): Bytes {
  return takeFixed(<usize>span, <u32>(span >> 32));
}

/** As `takeSpan`, for a result whose length is known. */
export function takeFixed(pointer: usize, length: u32): Bytes {
  return takePart(pointer, pointer, length);
}

/** Moves a part of the result at `result` into the arena, and frees the whole. */
export function takePart(result: usize, pointer: usize, length: u32): Bytes {
  held = result;
  const bytes = copyOf(pointer, length);
  held = 0;
  release(result, length);
  return bytes;
}

/** As `takeFixed`, into memory that the caller has. */
export function moveResult(target: usize, result: usize, length: u32): void {
  copyMemory(target, result, length);
  release(result, length);
}

export function releaseHeld(): void {
  if (held != 0) ext_allocator_free(held);
  held = 0;
}

/** As `takeSpan`, for a result of the type `Option<Vec<u8>>`. */
export function takeOptionalBytes(span: Span): Option<Bytes> {
  const view = viewOptionalBytes(span);
  if (view) return Option.some<Bytes>(takePart(<usize>span, view.pointer, view.length));
  releaseSpan(span);
  return Option.none<Bytes>();
}

/** The content of an `Option<Vec<u8>>`, where the host put it. The next view replaces it. */
@inline
export function viewOptionalBytes(span: Span): Bytes | null {
  const pointer = <usize>span;
  if (load<u8>(pointer) == 0) return null;
  // The tag, then a length of 1, 2 or 4 bytes: the host's allocator gives nothing longer.
  const head: u32 = 1 + (1 << ((<u32>load<u8>(pointer, 1)) & 3));
  store<usize>(VIEW, pointer + head);
  store<u32>(VIEW, <u32>(span >> 32) - head, 4);
  return changetype<Bytes>(VIEW);
}

/** Gives a result's memory back to the host. */
export function releaseSpan(span: Span): void {
  release(<usize>span, <u32>(span >> 32));
}

function release(pointer: usize, length: u32): void {
  if (length > MAX_WAITING_LENGTH) {
    ext_allocator_free(pointer);
    return;
  }
  if (waitingCount == BATCH) {
    while (waitingCount > 0) ext_allocator_free(load<usize>(WAITING + 4 * --waitingCount));
  }
  store<usize>(WAITING + 4 * waitingCount++, pointer);
}
