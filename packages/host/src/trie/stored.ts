// A trie in a store of numbered records, one for each node. A node is read when it is first used,
// and saving writes only the nodes that did not come from that store.
//
// A record: the count of nibbles, the nibbles, a byte of flags, then the value (its length and
// bytes, or its record and hash), then a bitmap and each child's record and Merkle value.
// If the value is the root of a child trie, the record of that trie's top node comes last.
import { concat, toHex, type Hex } from "../bytes.js";
import { encodeBytes, encodeCompact, Reader } from "../scale.js";
import { bitmapOf, hashOfValue, referenceTo } from "./merkle.js";
import type { Children, TrieNode, TrieValue, TrieVersion } from "./node.js";

/** Where states are saved. Ids start at 1, and a record never changes. */
export interface RecordStore {
  read(id: number): Uint8Array;
  append(record: Uint8Array): number;
}

const [BRANCH, VALUE, LONG_VALUE, VERSION_1, CHILD_TRIE] = [1, 2, 4, 8, 16];
/** A longer value has a record of its own, so that it is neither read nor copied with its node. */
const INLINE_LIMIT = 256;
const ID_LENGTH = 6;

class StoredValue implements TrieValue {
  readonly isLong = true;
  private loaded: Uint8Array | undefined;

  constructor(
    readonly store: RecordStore,
    readonly id: number,
    readonly version: TrieVersion,
    public hash: Uint8Array,
  ) {}

  get bytes(): Uint8Array {
    return (this.loaded ??= this.store.read(this.id));
  }
}

type Contents = Omit<TrieNode, "reference">;

export class StoredNode implements TrieNode {
  private loaded: Contents | undefined;

  constructor(
    readonly store: RecordStore,
    readonly id: number,
    public reference: Uint8Array | undefined,
  ) {}

  get partial(): Hex {
    return this.contents().partial;
  }

  get value(): TrieValue | undefined {
    return this.contents().value;
  }

  get children(): Children | undefined {
    return this.contents().children;
  }

  private contents(): Contents {
    return (this.loaded ??= readNode(this.store, new Reader(this.store.read(this.id))));
  }
}

function readNode(store: RecordStore, reader: Reader): Contents {
  const nibbles = reader.compact();
  const partial = toHex(reader.take(Math.ceil(nibbles / 2))).slice(0, nibbles);
  const flags = reader.u8();
  const version = flags & VERSION_1 ? 1 : 0;
  let value: TrieValue | undefined;
  if (flags & VALUE) value = { bytes: reader.bytes(), version, hash: undefined };
  if (flags & LONG_VALUE) {
    value = new StoredValue(store, reader.unsigned(ID_LENGTH), version, reader.take(32));
  }
  const children = flags & BRANCH ? readChildren(store, reader) : undefined;
  if (value && flags & CHILD_TRIE) {
    const child = new StoredNode(store, reader.unsigned(ID_LENGTH), undefined);
    value = { bytes: value.bytes, version, hash: undefined, child };
  }
  return { partial, value, children };
}

function readChildren(store: RecordStore, reader: Reader): Children {
  const bitmap = reader.unsigned(2);
  const children: (TrieNode | undefined)[] = [];
  for (let slot = 0; slot < 16; slot++) {
    const isUsed = bitmap & (1 << slot);
    children.push(
      isUsed ? new StoredNode(store, reader.unsigned(ID_LENGTH), reader.bytes()) : undefined,
    );
  }
  return children;
}

/** Returns the id of the node's record. */
export function saveNode(node: TrieNode, store: RecordStore): number {
  if (node instanceof StoredNode && node.store === store) return node.id;
  const { partial, value, children } = node;
  const isLong = value && (value.isLong ?? value.bytes.length > INLINE_LIMIT);
  const flags =
    (children ? BRANCH : 0) |
    (value ? (isLong ? LONG_VALUE : VALUE) : 0) |
    (value?.version ? VERSION_1 : 0) |
    (value?.child ? CHILD_TRIE : 0);
  const parts = [
    encodeCompact(partial.length),
    Buffer.from(partial.length % 2 ? `${partial}0` : partial, "hex"),
    Uint8Array.of(flags),
  ];
  if (isLong) parts.push(encodeId(saveValue(value, store)), hashOfValue(value));
  else if (value) parts.push(encodeBytes(value.bytes));
  if (children) parts.push(bitmapOf(children));
  for (const child of children ?? []) {
    if (!child) continue;
    const reference = referenceTo(child);
    parts.push(encodeId(saveNode(child, store)), encodeCompact(reference.length), reference);
  }
  if (value?.child) parts.push(encodeId(saveNode(value.child, store)));
  return store.append(concat(parts));
}

function saveValue(value: TrieValue, store: RecordStore): number {
  return value instanceof StoredValue && value.store === store
    ? value.id
    : store.append(value.bytes);
}

function encodeId(id: number): Uint8Array {
  const high = Math.floor(id / 2 ** 32);
  return Uint8Array.of(id, id >>> 8, id >>> 16, id >>> 24, high, high >>> 8);
}
