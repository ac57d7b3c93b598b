// What the generated exports share: taking the node's input, and handing back the output.
import { Bytes, Reader, Writer } from "@subsembly/core-support";
import { flushAll, Span, spanOf, startCaching } from "@subsembly/core-support/internal";

export function openInput(pointer: usize, length: u32): Reader {
  startCaching();
  return new Reader(new Bytes(pointer, length));
}

/** Traps, before anything has run, unless the input was exactly the method's arguments. */
export function closeInput(reader: Reader, method: string): void {
  reader.finish();
  if (reader.failed) throw new Error("Bad input to " + method + ": " + reader.error + ".");
}

export function output(writer: Writer): Span {
  flushAll();
  return spanOf(writer.finish());
}
