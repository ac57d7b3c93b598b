// A trie in a store of numbered records, one for each node. A node is read when it is first used,
// and saving writes only the nodes that did not come from that store.
//
// A record: the count of nibbles, the nibbles, a byte of flags, then the value (its length and
// bytes, or its record and hash), then a bitmap and each child's record and Merkle value.
// If the value is the root of a child trie, the record of that trie's top node comes last.
//
// In a fork's store, a value or a child that is still the source's has the record 0. The node's place
// on the source then follows the flags: the key of its child trie, and its whole path.
import { concat, toHex, type Hex } from "../bytes.js";
import { StateUnavailableError } from "../errors.js";
import { encodeBytes, encodeCompact, Reader } from "../scale.js";
import { bitmapOf, hashOfValue, referenceTo } from "./merkle.js";
import type { Children, TrieNode, TrieValue, TrieVersion } from "./node.js";
import { below, RemoteNode, RemoteValue, type Place, type RemoteTrie } from "./remote.js";

/** Where states are saved. Ids start at 1, and a record never changes. */
export interface RecordStore {
  read(id: number): Uint8Array;
  append(record: Uint8Array): number;
}

/** The store of a fork, whose states leave to `remote` all that they did not change. */
export interface ForkStore extends RecordStore {
  readonly remote?: RemoteTrie;
}

const [BRANCH, VALUE, LONG_VALUE, VERSION_1, CHILD_TRIE, PLACE] = [1, 2, 4, 8, 16, 32];
const ON_SOURCE = 0;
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

function readNode(store: ForkStore, reader: Reader): Contents {
  const partial = readNibbles(reader);
  const flags = reader.u8();
  const place =
    flags & PLACE ? { child: readNibbles(reader), path: readNibbles(reader) } : undefined;
  const version = flags & VERSION_1 ? 1 : 0;
  let value: TrieValue | undefined;
  if (flags & VALUE) value = { bytes: reader.bytes(), version, hash: undefined };
  if (flags & LONG_VALUE) {
    const [id, hash] = [reader.unsigned(ID_LENGTH), reader.take(32)];
    value =
      place && id === ON_SOURCE
        ? new RemoteValue(remoteOf(store), place, hash)
        : new StoredValue(store, id, version, hash);
  }
  const children = flags & BRANCH ? readChildren(store, reader, place) : undefined;
  if (value && flags & CHILD_TRIE) {
    const child = new StoredNode(store, reader.unsigned(ID_LENGTH), undefined);
    value = { bytes: value.bytes, version, hash: undefined, child };
  }
  return { partial, value, children };
}

function readChildren(store: ForkStore, reader: Reader, place: Place | undefined): Children {
  const bitmap = reader.unsigned(2);
  const children: (TrieNode | undefined)[] = [];
  for (let slot = 0; slot < 16; slot++) {
    if (!(bitmap & (1 << slot))) {
      children.push(undefined);
      continue;
    }
    const [id, reference] = [reader.unsigned(ID_LENGTH), reader.bytes()];
    children.push(
      place && id === ON_SOURCE
        ? new RemoteNode(remoteOf(store), below(place, slot), reference)
        : new StoredNode(store, id, reference),
    );
  }
  return children;
}

function remoteOf({ remote }: ForkStore): RemoteTrie {
  if (remote) return remote;
  throw new StateUnavailableError("The state is a fork's, and its store has no source.");
}

function isOnSource(
  part: TrieNode | TrieValue | undefined,
  { remote }: ForkStore,
): part is RemoteNode | RemoteValue {
  return (part instanceof RemoteNode || part instanceof RemoteValue) && part.trie === remote;
}

/** The node's place, if any part of it is still the source's. */
function placeOf({ value, children }: TrieNode, store: ForkStore): Place | undefined {
  if (!store.remote) return undefined;
  if (isOnSource(value, store)) return value.place;
  const place = children?.find((child): child is RemoteNode => isOnSource(child, store))?.place;
  return place && { ...place, path: place.path.slice(0, -1) };
}

/** Returns the id of the node's record. */
export function saveNode(node: TrieNode, store: ForkStore): number {
  if (node instanceof StoredNode && node.store === store) return node.id;
  const { partial, value, children } = node;
  const isLong = value && (value.isLong ?? value.bytes.length > INLINE_LIMIT);
  const place = placeOf(node, store);
  const flags =
    (place ? PLACE : 0) |
    (children ? BRANCH : 0) |
    (value ? (isLong ? LONG_VALUE : VALUE) : 0) |
    (value?.version ? VERSION_1 : 0) |
    (value?.child ? CHILD_TRIE : 0);
  const parts = [...encodeNibbles(partial), Uint8Array.of(flags)];
  if (place) parts.push(...encodeNibbles(place.child), ...encodeNibbles(place.path));
  if (isLong) parts.push(encodeId(saveValue(value, store)), hashOfValue(value));
  else if (value) parts.push(encodeBytes(value.bytes));
  if (children) parts.push(bitmapOf(children));
  for (const child of children ?? []) {
    if (!child) continue;
    const reference = referenceTo(child);
    const id = place && isOnSource(child, store) ? ON_SOURCE : saveNode(child, store);
    parts.push(encodeId(id), encodeCompact(reference.length), reference);
  }
  if (value?.child) parts.push(encodeId(saveNode(value.child, store)));
  return store.append(concat(parts));
}

function saveValue(value: TrieValue, store: ForkStore): number {
  if (isOnSource(value, store)) return ON_SOURCE;
  return value instanceof StoredValue && value.store === store
    ? value.id
    : store.append(value.bytes);
}

function readNibbles(reader: Reader): Hex {
  const count = reader.compact();
  return toHex(reader.take(Math.ceil(count / 2))).slice(0, count);
}

function encodeNibbles(nibbles: Hex): Uint8Array[] {
  const padded = nibbles.length % 2 ? `${nibbles}0` : nibbles;
  return [encodeCompact(nibbles.length), Buffer.from(padded, "hex")];
}

function encodeId(id: number): Uint8Array {
  const high = Math.floor(id / 2 ** 32);
  return Uint8Array.of(id, id >>> 8, id >>> 16, id >>> 24, high, high >>> 8);
}
