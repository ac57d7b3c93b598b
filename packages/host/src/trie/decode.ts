// Reads Substrate's encoding of a trie node. Its children, and a long value, are known only by reference.
import { toHex } from "../bytes.js";
import { Reader } from "../scale.js";
import { HASH_LENGTH } from "./merkle.js";
import type { Children, TrieNode, TrieValue } from "./node.js";

export function knownBy(reference: Uint8Array): TrieNode {
  return { partial: "", value: undefined, children: undefined, reference };
}

/** The kinds of node, by the bits that a header starts with. The rest of it counts nibbles. */
const KINDS = [
  { bits: 0xc0, counter: 0x3f, isBranch: true, holds: "value" },
  { bits: 0x80, counter: 0x3f, isBranch: true, holds: "nothing" },
  { bits: 0x40, counter: 0x3f, isBranch: false, holds: "value" },
  { bits: 0x20, counter: 0x1f, isBranch: false, holds: "hash" },
  { bits: 0x10, counter: 0x0f, isBranch: true, holds: "hash" },
] as const;

/** Gives nothing for the empty trie and for bytes that are no node. Like the SDK, it ignores bytes after one. */
export function decodeNode(encoded: Uint8Array | undefined): TrieNode | undefined {
  const first = encoded?.[0] ?? 0;
  const kind = KINDS.find(({ bits }) => first >= bits);
  if (!encoded || !kind) return undefined;
  const reader = new Reader(encoded.subarray(1));
  try {
    let count = first & kind.counter;
    for (let more = count === kind.counter ? 255 : 0; more === 255; count += more)
      more = reader.u8();
    const nibbles = toHex(reader.take(Math.ceil(count / 2)));
    if (count % 2 && !nibbles.startsWith("0")) return undefined;
    const bitmap = kind.isBranch ? reader.unsigned(2) : undefined;
    if (bitmap === 0) return undefined;
    const value = readValue(reader, kind.holds);
    const children = bitmap === undefined ? undefined : readChildren(reader, bitmap);
    return { partial: nibbles.slice(count % 2), value, children, reference: undefined };
  } catch {
    return undefined;
  }
}

function readValue(reader: Reader, holds: "value" | "hash" | "nothing"): TrieValue | undefined {
  if (holds === "nothing") return undefined;
  return holds === "value"
    ? { bytes: reader.bytes(), version: 0, hash: undefined }
    : { bytes: new Uint8Array(), version: 1, hash: reader.take(HASH_LENGTH), isLong: true };
}

function readChildren(reader: Reader, bitmap: number): Children {
  return Array.from({ length: 16 }, (_, slot) =>
    bitmap & (1 << slot) ? knownBy(reader.bytes()) : undefined,
  );
}
