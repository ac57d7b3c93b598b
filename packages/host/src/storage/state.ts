import { copy, fromHex, toHex, type Hex } from "../bytes.js";
import { hashOfValue, proofOf, referenceTo, rootOf } from "../trie/merkle.js";
import {
  CHILD_TRIES,
  entriesFrom,
  insert,
  lookup,
  nodesTowards,
  remove,
  type TrieNode,
  type TrieVersion,
} from "../trie/node.js";
import { saveNode, StoredNode, type RecordStore } from "../trie/stored.js";

/** A key and its new value. `undefined` removes the key. */
export type StorageChange = readonly [key: Uint8Array, value: Uint8Array | undefined];

/**
 * All storage at one moment. It never changes, so holding one is a snapshot. A new state shares
 * what it did not change, and its root costs only the hashes on the changed paths.
 */
export class State {
  static readonly empty: State = new State(undefined);

  /** @internal */
  readonly trie: TrieNode | undefined;

  private constructor(trie: TrieNode | undefined) {
    this.trie = trie;
  }

  /** The state that `save` gave this id. It reads from the store only what is used, and keeps that. */
  static load(store: RecordStore, id: number): State {
    return id === 0 ? State.empty : new State(new StoredNode(store, id, undefined));
  }

  /** @internal */
  static over(trie: TrieNode | undefined): State {
    return new State(trie);
  }

  /** Appends all that was not loaded from this store, and returns the state's id. */
  save(store: RecordStore): number {
    return this.trie ? saveNode(this.trie, store) : 0;
  }

  get(key: Uint8Array): Uint8Array | undefined {
    const value = this.read(toHex(key));
    return value && copy(value);
  }

  /** The BLAKE2-256 hash of a value. For a long one it is known without reading the value. */
  hashOf(key: Uint8Array): Uint8Array | undefined {
    const value = lookup(this.trie, toHex(key));
    return value && copy(hashOfValue(value));
  }

  /** The keys that start with `prefix`, in order, from the first one after `after`. */
  *keys(prefix: Uint8Array = new Uint8Array(), after?: Uint8Array): Generator<Uint8Array> {
    const start = after ? `${toHex(after)}00` : "";
    for (const key of this.keysUnder(toHex(prefix), start)) yield fromHex(key);
  }

  /** The first key after `key`. */
  nextKey(key: Uint8Array): Uint8Array | undefined {
    const next = this.keyAfter(toHex(key));
    return next === undefined ? undefined : fromHex(next);
  }

  /** The entries whose keys start with `prefix`, in order. */
  *entries(prefix: Uint8Array = new Uint8Array()): Generator<[key: Uint8Array, value: Uint8Array]> {
    const under = toHex(prefix);
    for (const [key, value] of entriesFrom(this.trie, under)) {
      if (!key.startsWith(under)) return;
      yield [fromHex(key), copy(value.bytes)];
    }
  }

  root(): Uint8Array {
    return rootOf(this.trie);
  }

  /** The Merkle value of the highest node under `prefix`. It changes with anything under it. */
  merkleValue(prefix: Uint8Array): Uint8Array | undefined {
    const under = toHex(prefix);
    for (const [path, node] of nodesTowards(this.trie, under)) {
      if (path.startsWith(under)) return node === this.trie ? this.root() : copy(referenceTo(node));
    }
    return undefined;
  }

  /** The trie nodes that prove, against the root, what these keys hold. */
  proof(keys: readonly Uint8Array[]): Uint8Array[] {
    return proofOf(this.trie, keys.map(toHex));
  }

  /** The state after `changes`, whose values are stored in the given version of the trie. */
  with(changes: Iterable<StorageChange>, version: TrieVersion = 1): State {
    return this.withOwned(
      Array.from(changes, ([key, value]) => [toHex(key), value && copy(value)] as const),
      version,
    );
  }

  /** A child trie, by its key without `:child_storage:default:`. It is empty if there is none. */
  child(key: Uint8Array): State {
    return new State(lookup(this.trie, CHILD_TRIES + toHex(key))?.child);
  }

  /** The child tries, in the order of their keys. */
  *children(): Generator<[key: Uint8Array, child: State]> {
    for (const [key, { child }] of entriesFrom(this.trie, CHILD_TRIES)) {
      if (!key.startsWith(CHILD_TRIES)) return;
      if (child) yield [fromHex(key.slice(CHILD_TRIES.length)), new State(child)];
    }
  }

  /** The state in which `child` is the child trie of this key. An empty one removes it. */
  withChild(key: Uint8Array, child: State): State {
    const path = CHILD_TRIES + toHex(key);
    if (!child.trie) return new State(remove(this.trie, path));
    // A root is short enough to stay inside its node, so both versions encode it alike.
    const value = { bytes: child.root(), version: 1, hash: undefined, child: child.trie } as const;
    return new State(insert(this.trie, path, value));
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.trie === undefined;
  }

  /** @internal Takes the values without copying them. */
  withOwned(
    changes: Iterable<readonly [Hex, Uint8Array | undefined]>,
    version: TrieVersion,
  ): State {
    let trie = this.trie;
    for (const [key, bytes] of changes) {
      trie = bytes ? insert(trie, key, { bytes, version, hash: undefined }) : remove(trie, key);
    }
    return new State(trie);
  }

  /** @internal The stored bytes themselves, which must not be changed. */
  read(key: Hex): Uint8Array | undefined {
    return lookup(this.trie, key)?.bytes;
  }

  /** @internal */
  keyAfter(key: Hex): Hex | undefined {
    for (const [next] of entriesFrom(this.trie, `${key}00`)) return next;
    return undefined;
  }

  /** @internal The keys under `prefix` that are `start` or later. */
  *keysUnder(prefix: Hex, start: Hex): Generator<Hex> {
    for (const [key] of entriesFrom(this.trie, start > prefix ? start : prefix)) {
      if (!key.startsWith(prefix)) return;
      yield key;
    }
  }
}
