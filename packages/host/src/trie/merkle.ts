// Substrate's encoding of trie nodes, and the roots that it gives.
import { toHex, type Hex } from "../bytes.js";
import { blake2_256, type Hasher } from "../crypto/hashes.js";
import { encodeCompact } from "../scale.js";
import {
  insert,
  nodesTowards,
  type Children,
  type TrieNode,
  type TrieValue,
  type TrieVersion,
} from "./node.js";

export const HASH_LENGTH = 32;
const EMPTY_TRIE = Uint8Array.of(0);

/** Nodes and values keep their hashes, so one trie must always be given the same hasher. */
export function rootOf(node: TrieNode | undefined, hash: Hasher = blake2_256): Uint8Array {
  const reference = node ? referenceTo(node, hash) : EMPTY_TRIE;
  return reference.length === HASH_LENGTH ? reference.slice() : hash(reference);
}

/** The root of a trie with these entries. Of two with one key, the later counts. */
export function rootOfEntries(
  entries: readonly (readonly [key: Uint8Array, value: Uint8Array])[],
  version: TrieVersion,
  hash: Hasher,
): Uint8Array {
  let root: TrieNode | undefined;
  for (const [key, bytes] of entries) {
    root = insert(root, toHex(key), { bytes, version, hash: undefined });
  }
  return rootOf(root, hash);
}

/** The root of a trie whose keys are the items' positions, as a block's extrinsics root is. */
export function orderedRoot(
  items: readonly Uint8Array[],
  version: TrieVersion,
  hash: Hasher = blake2_256,
): Uint8Array {
  return rootOfEntries(
    items.map((item, index) => [encodeCompact(index), item]),
    version,
    hash,
  );
}

/** The encoded nodes and values that show what `keys` hold, or that they hold nothing. */
export function proofOf(root: TrieNode | undefined, keys: readonly Hex[]): Uint8Array[] {
  const items = new Map<object, Uint8Array>();
  for (const key of keys) {
    for (const [path, node] of nodesTowards(root, key)) {
      // A node that is shorter than a hash is inside its parent.
      const isApart = node === root || referenceTo(node).length === HASH_LENGTH;
      if (isApart && !items.has(node)) items.set(node, encodeNode(node, blake2_256));
      const { value } = node;
      if (path === key && value && isHashed(value)) items.set(value, value.bytes);
    }
  }
  return root ? Array.from(items.values(), (item) => new Uint8Array(item)) : [EMPTY_TRIE.slice()];
}

export function hashOfValue(value: TrieValue, hash: Hasher = blake2_256): Uint8Array {
  return (value.hash ??= hash(value.bytes));
}

export function bitmapOf(children: Children): Uint8Array {
  const bitmap = children.reduce((bits, child, slot) => (child ? bits | (1 << slot) : bits), 0);
  return Uint8Array.of(bitmap, bitmap >>> 8);
}

function isHashed(value: TrieValue | undefined): boolean {
  return value?.version === 1 && (value.isLong ?? value.bytes.length > HASH_LENGTH);
}

/** A node's Merkle value: its hash, or its encoding if that is shorter. */
export function referenceTo(node: TrieNode, hash: Hasher = blake2_256): Uint8Array {
  if (!node.reference) {
    const encoded = encodeNode(node, hash);
    node.reference = encoded.length < HASH_LENGTH ? new Uint8Array(encoded) : hash(encoded);
  }
  return node.reference;
}

export function encodeNode({ partial, value, children }: TrieNode, hash: Hasher): Uint8Array {
  const hashed = isHashed(value);
  const parts = [
    header(kindOf(children !== undefined, value !== undefined, hashed), partial.length),
    Buffer.from(partial.length % 2 ? `0${partial}` : partial, "hex"),
  ];
  if (children) parts.push(bitmapOf(children));
  if (value && hashed) parts.push(hashOfValue(value, hash));
  else if (value) parts.push(encodeCompact(value.bytes.length), value.bytes);
  for (const child of children ?? []) {
    if (!child) continue;
    const reference = referenceTo(child, hash);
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
