// What the functions of the top trie and those of child tries have in common.
import { fromHex, toHex } from "../bytes.js";
import { encodeBytes, encodeOption, encodeU32 } from "../scale.js";
import type { Removal, TrieWrites } from "../storage/trie-writes.js";
import type { CallContext, Span } from "./call-context.js";

/** Copies what fits of a value from `offset` on, and returns how much there was from there. */
export function readInto(
  context: CallContext,
  value: Uint8Array | undefined,
  out: Span,
  offset: number,
): Span {
  const target = context.view(out);
  const rest = value?.subarray(offset >>> 0);
  if (rest) target.set(rest.subarray(0, target.length));
  return context.returnSpan(encodeOption(rest && encodeU32(rest.length)));
}

export function nextKey(context: CallContext, trie: TrieWrites, key: Span): Span {
  const next = trie.keyAfter(context.hex(key));
  return context.returnOptionalBytes(next === undefined ? undefined : fromHex(next));
}

export function limitAt(context: CallContext, span: Span): number | undefined {
  return context.reader(span).option((reader) => reader.u32());
}

export function cursorAt(context: CallContext, span: Span): string | undefined {
  return context.reader(span).option((reader) => toHex(reader.bytes()));
}

/** Returns the SDK's `KillStorageResult`. */
export function returnOutcome(context: CallContext, { cursor, visited }: Removal): Span {
  return context.returnSpan(Uint8Array.of(cursor === undefined ? 0 : 1), encodeU32(visited));
}

/** Returns the SDK's `MultiRemovalResults`. */
export function returnCounts(context: CallContext, removal: Removal): Span {
  const { cursor, visited, stored, written } = removal;
  return context.returnSpan(
    encodeOption(cursor === undefined ? undefined : encodeBytes(fromHex(cursor))),
    ...[stored, stored + written, visited].map(encodeU32),
  );
}
