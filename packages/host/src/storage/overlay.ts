import { copy, fromHex, toHex, type Hex } from "../bytes.js";
import type { TrieVersion } from "../trie/node.js";
import { GrowingList } from "./growing-list.js";
import { SortedKeys } from "./sorted-keys.js";
import type { State, StorageChange } from "./state.js";

/** `null` is a removal. */
type Write = Uint8Array | GrowingList | null;
type Writes = Map<Hex, Write>;

/** The writes of a block in progress, on top of its parent's state. It lives across calls. */
export class Overlay {
  private readonly writes: Writes = new Map();
  private readonly indexWrites: Writes = new Map();
  private readonly keys = new SortedKeys();
  /** What each write in an open transaction replaced. */
  private readonly journal: [Writes, Hex, Write | undefined][] = [];
  /** The journal's length at the start of each open transaction. */
  private readonly marks: number[] = [];
  private merged: { state: State; version: TrieVersion } | undefined;

  constructor(readonly base: State) {}

  get(key: Uint8Array): Uint8Array | undefined {
    const value = this.read(toHex(key));
    return value && copy(value);
  }

  /** Writes a value, or removes the key if it is `undefined`. */
  set(key: Uint8Array, value: Uint8Array | undefined): void {
    this.write(toHex(key), value ? copy(value) : null);
  }

  startTransaction(): void {
    this.marks.push(this.journal.length);
  }

  commitTransaction(): void {
    this.closeTransaction("commit");
    if (this.marks.length === 0) this.journal.length = 0;
  }

  rollbackTransaction(): void {
    const undone = this.journal.splice(this.closeTransaction("roll back"));
    for (const [writes, key, previous] of undone.reverse()) {
      if (previous === undefined) writes.delete(key);
      else writes.set(key, previous);
      this.merged = undefined;
    }
  }

  /** Every key that was written, with its last value, which may equal the one in `base`. */
  changes(): StorageChange[] {
    return exported(this.writes);
  }

  /** What the runtime wrote for offchain workers, through `offchain_index`. */
  offchainChanges(): StorageChange[] {
    return exported(this.indexWrites);
  }

  /** `base` with the changes. This costs nothing if the runtime has just asked for the root. */
  toState(version: TrieVersion = 1): State {
    if (this.merged?.version !== version) {
      const changes = Array.from(this.writes, ([key, write]) => {
        const value = write instanceof GrowingList ? copy(write.view()) : (write ?? undefined);
        return [key, value] as const;
      });
      this.merged = { state: this.base.withOwned(changes, version), version };
    }
    return this.merged.state;
  }

  /** @internal How many transactions are open. */
  get depth(): number {
    return this.marks.length;
  }

  /** @internal A view that must not be changed, nor kept past the next write. */
  read(key: Hex): Uint8Array | undefined {
    const write = this.writes.get(key);
    return write === undefined ? this.base.read(key) : viewOf(write);
  }

  /** @internal Takes the value without copying it. */
  write(key: Hex, write: Write): void {
    if (this.record(this.writes, key, write) === undefined) this.keys.add(key);
    this.merged = undefined;
  }

  /** @internal */
  writeIndex(key: Hex, value: Uint8Array | null): void {
    this.record(this.indexWrites, key, value);
  }

  /** @internal */
  append(key: Hex, item: Uint8Array): void {
    const write = this.writes.get(key);
    const list = write instanceof GrowingList ? write : GrowingList.from(this.read(key));
    this.write(key, list.append(item));
  }

  /** @internal */
  keyAfter(key: Hex): Hex | undefined {
    let stored = this.base.keyAfter(key);
    for (const written of this.keys.from(`${key}00`)) {
      if (stored !== undefined && stored < written) break;
      const write = this.writes.get(written);
      if (write) return written;
      if (write === null && written === stored) stored = this.base.keyAfter(stored);
    }
    return stored;
  }

  /**
   * Removes every written key under `prefix`, and the first `limit` of those in `base`. The latter
   * count even if they are removed already, so a repeat within one block gets no further.
   * @internal
   */
  clearPrefix(prefix: Hex, limit = Infinity): { visited: number; done: boolean } {
    for (const key of this.keys.from(prefix)) {
      if (!key.startsWith(prefix)) break;
      if (this.writes.get(key)) this.write(key, null);
    }
    let visited = 0;
    for (const [key] of this.base.entriesUnder(prefix)) {
      if (visited === limit) return { visited, done: false };
      this.write(key, null);
      visited++;
    }
    return { visited, done: true };
  }

  private record(writes: Writes, key: Hex, write: Write): Write | undefined {
    const previous = writes.get(key);
    if (this.marks.length > 0) this.journal.push([writes, key, previous]);
    writes.set(key, write);
    return previous;
  }

  private closeTransaction(action: string): number {
    const mark = this.marks.pop();
    if (mark === undefined) throw new Error(`there is no open transaction to ${action}`);
    return mark;
  }
}

function viewOf(write: Write): Uint8Array | undefined {
  return write instanceof GrowingList ? write.view() : (write ?? undefined);
}

function exported(writes: Writes): StorageChange[] {
  return Array.from(writes, ([key, write]) => {
    const value = viewOf(write);
    return [fromHex(key), value && copy(value)];
  });
}
