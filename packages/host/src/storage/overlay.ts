import { copy, fromHex, toHex, type Hex } from "../bytes.js";
import { CHILD_TRIES, type TrieVersion } from "../trie/node.js";
import { Journal, type Writes } from "./journal.js";
import type { State, StorageChange } from "./state.js";
import { changesOf, TrieWrites } from "./trie-writes.js";

/** The writes of a block in progress, on top of its parent's state. It lives across calls. */
export class Overlay {
  /** @internal */
  readonly top: TrieWrites;
  private readonly journal = new Journal();
  private readonly children = new Map<Hex, TrieWrites>();
  private readonly indexWrites: Writes = new Map();
  private merged: { state: State; version: TrieVersion; revision: number } | undefined;

  constructor(readonly base: State) {
    this.top = new TrieWrites(base, this.journal);
  }

  get(key: Uint8Array): Uint8Array | undefined {
    const value = this.top.read(toHex(key));
    return value && copy(value);
  }

  /** Writes a value, or removes the key if it is `undefined`. */
  set(key: Uint8Array, value: Uint8Array | undefined): void {
    this.top.write(toHex(key), value ? copy(value) : null);
  }

  startTransaction(): void {
    this.journal.start();
  }

  commitTransaction(): void {
    this.journal.commit();
  }

  rollbackTransaction(): void {
    this.journal.rollback();
  }

  /** Every key that was written, with its last value, which may equal the one in `base`. */
  changes(): StorageChange[] {
    return this.top.changes();
  }

  /** The same for each child trie that was written to. */
  childChanges(): [child: Uint8Array, changes: StorageChange[]][] {
    return this.writtenChildren().map(([key, child]) => [fromHex(key), child.changes()]);
  }

  /** What the runtime wrote for offchain workers, through `offchain_index`. */
  offchainChanges(): StorageChange[] {
    return changesOf(this.indexWrites);
  }

  /** `base` with the changes. This costs nothing if the runtime has just asked for the root. */
  toState(version: TrieVersion = 1): State {
    const { revision } = this.journal;
    if (this.merged?.version !== version || this.merged.revision !== revision) {
      const state = this.writtenChildren().reduce(
        (top, [key, child]) => top.withChild(fromHex(key), child.toState(version)),
        this.top.toState(version),
      );
      this.merged = { state, version, revision };
    }
    return this.merged.state;
  }

  /**
   * Whether both are sure to give one state. It may say no where they do.
   * @internal
   */
  hasWritesOf(other: Overlay): boolean {
    if (this.base !== other.base) return false;
    if (this.writtenChildren().length + other.writtenChildren().length > 0) return false;
    return this.top.isWithin(other.top) && other.top.isWithin(this.top);
  }

  /** @internal How many transactions are open. */
  get depth(): number {
    return this.journal.depth;
  }

  /** @internal */
  child(key: Hex): TrieWrites {
    let child = this.children.get(key);
    if (!child) {
      child = new TrieWrites(this.base.child(fromHex(key)), this.journal);
      this.children.set(key, child);
    }
    return child;
  }

  /**
   * As on a node, the top trie shows a child's new root only once the runtime has asked for it.
   * @internal
   */
  childRoot(key: Hex, version: TrieVersion): Uint8Array {
    const child = this.child(key);
    const state = child.toState(version);
    if (!child.isEmpty) this.top.write(CHILD_TRIES + key, state.isEmpty ? null : state.root());
    return state.root();
  }

  /** @internal */
  writeIndex(key: Hex, value: Uint8Array | null): void {
    this.journal.write(this.indexWrites, key, value);
  }

  private writtenChildren(): [Hex, TrieWrites][] {
    return [...this.children].filter(([, child]) => !child.isEmpty);
  }
}
