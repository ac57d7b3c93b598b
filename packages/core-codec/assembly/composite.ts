// The steps that generated codecs have in common. A type's own code only names its parts.
// A step is given a part's code as a class with one method, and not as a function. The call is then
// direct and is inlined, so a level of nesting costs no extra frame, of which an interpreter has few.
import { placeholder } from "./placeholder";
import { Reader } from "./reader";
import { Writer } from "./writer";

/** A vector grows past this as its items arrive, so a false length reserves little. */
const MAX_RESERVED_ITEMS: u32 = 256;

interface Reading<T> {
  run(reader: Reader): T;
}

interface Writing<T> {
  run(writer: Writer, value: T, depth: u32): void;
}

/** Reads a value that counts as one level of nesting. */
@inline
export function readLevel<T, Part extends Reading<T>>(reader: Reader): T {
  if (!reader.descend()) return placeholder<T>();
  const value = changetype<Part>(0).run(reader);
  reader.ascend();
  return value;
}

@inline
export function readItems<List extends Array<T>, T, Part extends Reading<T>>(
  reader: Reader,
  length: u32,
  isLevel: bool,
): List {
  const items = instantiate<List>(min<u32>(length, MAX_RESERVED_ITEMS));
  if (isLevel) reader.descend();
  for (let i: u32 = 0; i < length && !reader.failed; i++)
    items[i] = changetype<Part>(0).run(reader);
  if (isLevel) reader.ascend();
  return items;
}

@inline
export function writeItems<T, Part extends Writing<T>>(
  writer: Writer,
  items: T[],
  depth: u32,
): void {
  for (let i = 0; i < items.length; i++) changetype<Part>(0).run(writer, items[i], depth);
}

/** Gives the length back, and refuses the input if it is above the bound. */
export function withinBound(reader: Reader, length: u32, bound: u32): u32 {
  if (length > bound) reader.fail("a bounded value is too long");
  return length;
}

/** Refuses the input of `source`, a reader of SCALE or JSON, if a field is above its limit. */
export function refuseAbove<Source>(source: Source, value: u64, limit: u64, cause: string): void {
  // @ts-expect-error: both readers have this method, and no base class in common.
  if (value > limit) source.fail(cause);
}
