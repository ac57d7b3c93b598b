import { Bytes } from "./bytes";
import { Reader } from "./reader";

/** A call from the bytes that a pallet's builder of calls has just written. */
export function decodeBuilt<T>(encoded: Bytes, read: (reader: Reader) => T): T {
  const reader = new Reader(encoded);
  const value = read(reader);
  assert(!reader.failed, reader.error);
  return value;
}

/** A new value from bytes that have decoded before, which shares nothing that can change. */
export function decodeAgain<T>(encoded: Bytes, read: (reader: Reader) => T): T {
  const reader = new Reader(encoded);
  const value = read(reader);
  // A bound may come from storage, and so be lower than it was.
  assert(!reader.failed, "A call's argument no longer fits its bound.");
  return value;
}
