// What the AssemblyScript compiler calls to allocate and to abort. The builder links this in place
// of the standard runtimes, which grow memory themselves; on a node, the host owns the heap.
import { Bytes, u128 } from "@subsembly/core-codec";
import { copyMemory } from "@subsembly/core-codec/internal";
import { ext_panic_handler_abort_on_panic } from "../host/functions";
import { spanOf } from "../host/span";
import { allocate } from "./arena";

/** Of the standard object header, compiled code reads only the last two words: class and size. */
const HEADER_SIZE: usize = 8;

@global
export function __alloc(size: usize): usize {
  return allocate(size);
}

@global
export function __free(_pointer: usize): void {
  // The arena frees by scope, never by object.
}

@global
export function __new(size: usize, classId: u32): usize {
  const header = allocate(HEADER_SIZE + size);
  store<u64>(header, ((<u64>size) << 32) | classId);
  return header + HEADER_SIZE;
}

@global
export function __renew(object: usize, size: usize): usize {
  const header = object - HEADER_SIZE;
  const moved = __new(size, load<u32>(header));
  copyMemory(moved, object, min<usize>(size, load<u32>(header, 4)));
  return moved;
}

@global
export function __link(_parent: usize, _child: usize, _expectMultiple: bool): void {
  // Only a garbage collector needs to know which object points to which.
}

/** Gives the node the message and place of a failed `assert` or a `throw`, and traps. */
export function abort(message: string | null, file: string | null, line: u32, column: u32): void {
  let text = message ? message : "The runtime aborted.";
  if (file) {
    const place = u128.from(line).toString() + ":" + u128.from(column).toString();
    text += " (" + file.substring("~lib/".length) + ":" + place + ")";
  }
  ext_panic_handler_abort_on_panic(spanOf(Bytes.fromText(text)));
  unreachable();
}
