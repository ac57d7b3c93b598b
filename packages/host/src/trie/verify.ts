// Checks the compact proofs that the SDK's `generate_trie_proof` makes. Such a proof lists the nodes
// from the root down, and leaves out the value and each hash that the checker can work out.
import { equal, toHex, type Hex } from "../bytes.js";
import type { Hasher } from "../crypto/hashes.js";
import { Reader } from "../scale.js";
import { encodeNode, HASH_LENGTH } from "./merkle.js";
import type { Children, TrieNode, TrieValue, TrieVersion } from "./node.js";

export interface Claim {
  readonly root: Uint8Array;
  readonly key: Hex;
  readonly value: Uint8Array;
  readonly version: TrieVersion;
}

export function proves(proof: readonly Uint8Array[], claim: Claim, hash: Hasher): boolean {
  const above: { node: TrieNode; slot: number; isInline: boolean }[] = [];
  let [rest, used] = [claim.key, 1];
  let node = decode(proof[0]);
  while (node && rest !== node.partial) {
    if (!rest.startsWith(node.partial)) return false;
    const slot = parseInt(rest.charAt(node.partial.length), 16);
    const reference = node.children?.[slot]?.reference;
    if (!reference || reference.length === HASH_LENGTH) return false;
    const isInline = reference.length > 0;
    above.push({ node, slot, isInline });
    rest = rest.slice(node.partial.length + 1);
    node = decode(isInline ? reference : proof[used++]);
  }
  if (!node || used !== proof.length || !lacksValue(node)) return false;

  const value = { bytes: claim.value, version: claim.version, hash: undefined };
  let encoded = encodeNode({ ...node, value }, hash);
  if (hasLongChild(node.children)) return false;
  for (const { node: parent, slot, isInline } of above.reverse()) {
    const children = parent.children?.with(slot, knownBy(isInline ? encoded : hash(encoded)));
    if (hasLongChild(children)) return false;
    encoded = encodeNode({ ...parent, children }, hash);
  }
  return equal(hash(encoded), claim.root);
}

function hasLongChild(children: Children = []): boolean {
  return children.some((child) => (child?.reference?.length ?? 0) > HASH_LENGTH);
}

/** A leaf must have a value, so there an empty one stands for the one that was left out. */
function lacksValue({ value, children }: TrieNode): boolean {
  return children ? !value : !value?.isLong && value?.bytes.length === 0;
}

function knownBy(reference: Uint8Array): TrieNode {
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
function decode(encoded: Uint8Array | undefined): TrieNode | undefined {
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
