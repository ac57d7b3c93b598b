// The checks by which a generated encoder refuses a value that would not be read back as it is.
import { Bytes } from "./bytes";
import { Codec } from "./codec";
import { MAX_DEPTH, Reader } from "./reader";
import { Purpose, Writer } from "./writer";

/** What `startRebuild` gives for a value that is not kept, or is checked with the one around it. */
const NO_REBUILD = u32.MAX_VALUE;

/** A Writer for bytes that the runtime will decode, as those of `Codec.encode` are. */
export function keepingWriter(): Writer {
  return writerFor(Purpose.Keep);
}

/** The bytes of a constant or a default, for the metadata. */
export function encodeForMetadata<T>(codec: Codec<T>, value: T): Bytes {
  return encodeFor<T>(Purpose.Describe, value, codec.write);
}

/** Writes an enum, whose field may never have been set, or was set by a cast. */
export function writeMember(writer: Writer, index: i32, isMember: bool): void {
  assert(
    isMember || writer.purpose == Purpose.Describe,
    "An enum's value is none of its members. Set it to one.",
  );
  writer.int<u8>(<u8>index);
}

export function requireAtMost(writer: Writer, value: u64, limit: u64, message: string): void {
  assert(value <= limit || writer.purpose == Purpose.Describe, message);
}

export function requireBound(length: u32, bound: u32): void {
  assert(length <= bound, "A bounded value is too long. Check its length before storing it.");
}

export function requireLength(length: u32, fixed: u32): void {
  assert(length == fixed, "A fixed-size array has the wrong length.");
}

/** Follows the tests for each variant of a type. It never returns. */
export function refuseVariant(): string {
  throw new Error("A value is of a class that is not a variant of its type in this runtime.");
}

/** Refuses a value of a subclass of `T`, since the bytes would say nothing of the subclass. */
export function requireExactClass<T>(writer: Writer, value: T, message: string): void {
  if (writer.purpose < Purpose.Keep) return;
  // An object's class stands in the second word before it.
  if (isManaged<T>()) assert(load<u32>(changetype<usize>(value) - 8) == idof<T>(), message);
}

/** The depth inside a value that lies at `depth`. It fails where `Reader.descend` would. */
export function deeper(depth: u32): u32 {
  assert(
    depth < MAX_DEPTH,
    "A value is nested more than 256 deep, or holds itself. Store its parts under keys of their own.",
  );
  return depth + 1;
}

/** Writes a call or an event at `depth`. Only reading its bytes tells how deep it is itself. */
export function writeEncoded<T>(
  writer: Writer,
  encoded: Bytes,
  depth: u32,
  read: (reader: Reader) => T,
): void {
  if (depth != 0) {
    const reader = new Reader(encoded);
    for (let level: u32 = 0; level < depth; level++) reader.descend();
    read(reader);
    if (reader.failed)
      throw new Error("A call or an event would not decode inside this value: " + reader.error);
  }
  writer.raw(encoded);
}

/** Goes before the bytes of a value whose class may change it on decoding. */
export function startRebuild(writer: Writer): u32 {
  if (writer.purpose != Purpose.Keep) return NO_REBUILD;
  writer.purpose = Purpose.Rebuild;
  return writer.finish().length;
}

/**
 * Decodes what was written since `start`, and fails unless that equals `value`. The constructor is
 * given decoded copies, so one that changes its arguments in place cannot change `value` to match.
 */
export function finishRebuild<T>(
  writer: Writer,
  start: u32,
  value: T,
  read: (reader: Reader) => T,
  write: (writer: Writer, value: T) => void,
  message: string,
): void {
  if (start == NO_REBUILD) return;
  writer.purpose = Purpose.Keep;
  const written = writer.finish();
  const reader = new Reader(written.slice(start, written.length));
  const rebuilt = read(reader);
  assert(!reader.failed, message);
  const original = encodeFor<T>(Purpose.Compare, value, write);
  assert(original == encodeFor<T>(Purpose.Compare, rebuilt, write), message);
}

/** Whether the fields that are not encoded must be written too, for `finishRebuild` to compare. */
export function isComparing(writer: Writer): bool {
  return writer.purpose == Purpose.Compare;
}

/** The field at `offset`, which need not be public, nor have been set. */
export function fieldAt<Owner, T>(owner: Owner, offset: usize): T {
  return load<T>(changetype<usize>(owner) + offset);
}

function encodeFor<T>(
  purpose: Purpose,
  value: T,
  write: (writer: Writer, value: T) => void,
): Bytes {
  const writer = writerFor(purpose);
  write(writer, value);
  return writer.finish();
}

function writerFor(purpose: Purpose): Writer {
  const writer = new Writer();
  writer.purpose = purpose;
  return writer;
}
