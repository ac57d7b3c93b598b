// The arguments and results that the host's keystore functions have in common.
import { Bytes, Option, Writer } from "@subsembly/core-support";
import { requireWorker, Span, spanOf, takeSpan } from "@subsembly/core-support/internal";

export function keyTypeOf(keyType: Bytes): usize {
  requireWorker();
  assert(keyType.length == 4, "A key type takes exactly 4 bytes.");
  return keyType.pointer;
}

export function seedOf(seed: Option<Bytes>): Span {
  const writer = new Writer();
  writer.bool(seed.isSome);
  if (seed.isSome) writer.bytes(seed.value);
  return spanOf(writer.finish());
}

export function takeSignature(span: Span): Option<Bytes> {
  const encoded = takeSpan(span);
  const isSome = encoded.at(0) == 1;
  return isSome ? Option.some(encoded.slice(1, encoded.length)) : Option.none<Bytes>();
}
