// Substrate's encoding of trie nodes, and the roots that it gives.
import { toHex } from "../bytes.js";
import { blake2_256 } from "../crypto/hashes.js";
import { encodeCompact } from "../scale.js";
import { insert, type TrieNode, type TrieVersion } from "./node.js";

const HASH_LENGTH = 32;
const EMPTY_TRIE = Uint8Array.of(0);

export function rootOf(node: TrieNode | undefined): Uint8Array {
  const reference = node ? referenceTo(node) : EMPTY_TRIE;
  return reference.length === HASH_LENGTH ? reference.slice() : blake2_256(reference);
}

/** The root of a trie whose keys are the items' positions, as a block's extrinsics root is. */
export function orderedRoot(items: readonly Uint8Array[], version: TrieVersion): Uint8Array {
  let root: TrieNode | undefined;
  for (const [index, bytes] of items.entries()) {
    root = insert(root, toHex(encodeCompact(index)), { bytes, version, hash: undefined });
  }
  return rootOf(root);
}

function referenceTo(node: TrieNode): Uint8Array {
  if (!node.reference) {
    const encoded = encode(node);
    node.reference = encoded.length < HASH_LENGTH ? new Uint8Array(encoded) : blake2_256(encoded);
  }
  return node.reference;
}

function encode({ partial, value, children }: TrieNode): Uint8Array {
  const hashed = value?.version === 1 && value.bytes.length > HASH_LENGTH;
  const parts = [
    header(kindOf(children !== undefined, value !== undefined, hashed), partial.length),
    Buffer.from(partial.length % 2 ? `0${partial}` : partial, "hex"),
  ];
  if (children) {
    const bitmap = children.reduce((bits, child, slot) => (child ? bits | (1 << slot) : bits), 0);
    parts.push(Uint8Array.of(bitmap, bitmap >>> 8));
  }
  if (hashed) parts.push((value.hash ??= blake2_256(value.bytes)));
  else if (value) parts.push(encodeCompact(value.bytes.length), value.bytes);
  for (const child of children ?? []) {
    if (!child) continue;
    const reference = referenceTo(child);
    parts.push(encodeCompact(reference.length), reference);
  }
  return Buffer.concat(parts);
}

/** The high bits that name a kind of node, and the largest length that the other bits can hold. */
type Kind = readonly [tag: number, limit: number];

function kindOf(branch: boolean, hasValue: boolean, hashed: boolean): Kind {
  if (hashed) return branch ? [0x10, 15] : [0x20, 31];
  if (!branch) return [0x40, 63];
  return hasValue ? [0xc0, 63] : [0x80, 63];
}

function header([tag, limit]: Kind, nibbles: number): Uint8Array {
  if (nibbles < limit) return Uint8Array.of(tag | nibbles);
  const rest = nibbles - limit;
  const bytes = new Uint8Array(2 + Math.floor(rest / 255)).fill(255);
  bytes[0] = tag | limit;
  bytes[bytes.length - 1] = rest % 255;
  return bytes;
}
