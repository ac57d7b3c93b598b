// A persistent radix-16 tree. An update copies one path and shares all other nodes, along with the
// hashes that they have cached.
import { toHex, toUtf8, type Hex } from "../bytes.js";

/** The top trie holds the root of each child trie under this prefix and the child's key. */
export const CHILD_TRIES: Hex = toHex(toUtf8(":child_storage:default:"));

/** 1 keeps a value of 33 bytes or more outside its node, as a hash. 0 keeps all values inside. */
export type TrieVersion = 0 | 1;

export interface TrieValue {
  readonly bytes: Uint8Array;
  /** A value keeps the version that it was written in, as on a chain that has not yet migrated. */
  readonly version: TrieVersion;
  hash: Uint8Array | undefined;
  /** Set if the bytes are far longer than a hash, and costly to get. */
  readonly isLong?: true;
  /** The top node of the child trie whose root these bytes are. */
  readonly child?: TrieNode;
}

export type Children = readonly (TrieNode | undefined)[];

export interface TrieNode {
  /** The nibbles between the parent's slot and this node. */
  readonly partial: Hex;
  readonly value: TrieValue | undefined;
  /** Sixteen slots, or `undefined` in a leaf. */
  readonly children: Children | undefined;
  /** How the parent refers to this node, once that has been worked out. */
  reference: Uint8Array | undefined;
  /**
   * Tells a node that must be fetched which key is wanted, and whether those after it are too, so
   * that one request brings the whole way there.
   */
  expect?(key: Hex, isScan: boolean): void;
}

const NO_CHILDREN: Children = Array.from({ length: 16 }, () => undefined);

function create(partial: Hex, value?: TrieValue, children?: Children): TrieNode {
  return { partial, value, children, reference: undefined };
}

function nibbleAt(key: Hex, index: number): number {
  const code = key.charCodeAt(index);
  return code < 97 ? code - 48 : code - 87;
}

export function lookup(root: TrieNode | undefined, key: Hex): TrieValue | undefined {
  let at = 0;
  for (let node = root; node;) {
    node.expect?.(key, false);
    if (!key.startsWith(node.partial, at)) break;
    at += node.partial.length;
    if (at === key.length) return node.value;
    node = node.children?.[nibbleAt(key, at++)];
  }
  return undefined;
}

/** The nodes from the root towards `key`, each with its whole path, as far as there are any. */
export function* nodesTowards(root: TrieNode | undefined, key: Hex): Generator<[Hex, TrieNode]> {
  let path = "";
  for (let node = root; node;) {
    node.expect?.(key, false);
    path += node.partial;
    yield [path, node];
    if (path.length >= key.length || !key.startsWith(path)) return;
    node = node.children?.[nibbleAt(key, path.length)];
    path = key.slice(0, path.length + 1);
  }
}

export function insert(node: TrieNode | undefined, key: Hex, value: TrieValue): TrieNode {
  if (!node) return create(key, value);
  const parent = key.startsWith(node.partial) ? node : split(node, key);
  const at = parent.partial.length;
  if (at === key.length) return create(parent.partial, value, parent.children);
  const slot = nibbleAt(key, at);
  const children = parent.children ?? NO_CHILDREN;
  const child = insert(children[slot], key.slice(at + 1), value);
  return create(parent.partial, parent.value, children.with(slot, child));
}

/** Puts `node` under a new branch, at the nibble where `key` parts from it. */
function split(node: TrieNode, key: Hex): TrieNode {
  let at = 0;
  while (node.partial[at] === key[at]) at++;
  const child = create(node.partial.slice(at + 1), node.value, node.children);
  return create(key.slice(0, at), undefined, NO_CHILDREN.with(nibbleAt(node.partial, at), child));
}

export function remove(node: TrieNode | undefined, key: Hex): TrieNode | undefined {
  if (!node || !key.startsWith(node.partial)) return node;
  const at = node.partial.length;
  if (at === key.length) return node.value ? prune(node.partial, undefined, node.children) : node;
  const slot = nibbleAt(key, at);
  const child = remove(node.children?.[slot], key.slice(at + 1));
  if (child === node.children?.[slot]) return node;
  return prune(node.partial, node.value, node.children?.with(slot, child));
}

/** A node that has lost something: an empty one goes, and a bare link merges with its child. */
function prune(partial: Hex, value?: TrieValue, children = NO_CHILDREN): TrieNode | undefined {
  const slot = children.findIndex(Boolean);
  const child = children[slot];
  if (!child) return value && create(partial, value);
  if (value || children.findLastIndex(Boolean) !== slot) return create(partial, value, children);
  return create(partial + slot.toString(16) + child.partial, child.value, child.children);
}

/** The entries whose keys are `start` or later, in order. */
export function* entriesFrom(root: TrieNode | undefined, start: Hex): Generator<[Hex, TrieValue]> {
  // A node is not looked into before its turn, as that may read it from a store.
  const pending: [Hex, TrieNode][] = root ? [["", root]] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [above, node] = next;
    node.expect?.(start, true);
    const path = above + node.partial;
    const leadsToStart = path.length < start.length && start.startsWith(path);
    if (!leadsToStart && path < start) continue;
    if (!leadsToStart && node.value) yield [path, node.value];
    const first = leadsToStart ? nibbleAt(start, path.length) : 0;
    for (let slot = 15; node.children && slot >= first; slot--) {
      const child = node.children[slot];
      if (child) pending.push([path + slot.toString(16), child]);
    }
  }
}
