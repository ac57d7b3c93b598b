import { copy, equal, fromHex, type Hex } from "../bytes.js";
import type { TrieVersion } from "../trie/node.js";
import { GrowingList } from "./growing-list.js";
import type { Journal, Write, Writes } from "./journal.js";
import { SortedKeys } from "./sorted-keys.js";
import type { State, StorageChange } from "./state.js";

/** How far the clearing of a prefix got. */
export interface Removal {
  /** The stored key at which the limit stopped it. */
  readonly cursor: Hex | undefined;
  /** The stored keys that it came to, whether or not they were removed already. */
  readonly visited: number;
  /** The stored keys that it removed, and that the block had not written. */
  readonly stored: number;
  /** The values that it removed, and that the block had written. */
  readonly written: number;
}

/** The writes of a block to one trie, the top one or a child, on top of what that held before. */
export class TrieWrites {
  private readonly writes: Writes = new Map();
  private readonly keys = new SortedKeys();

  constructor(
    private readonly base: State,
    private readonly journal: Journal,
  ) {}

  get isEmpty(): boolean {
    return this.writes.size === 0;
  }

  /** A view that must not be changed, nor kept past the next write. */
  read(key: Hex): Uint8Array | undefined {
    const write = this.writes.get(key);
    return write === undefined ? this.base.read(key) : viewOf(write);
  }

  /** Takes the value without copying it. */
  write(key: Hex, write: Write): void {
    if (this.journal.write(this.writes, key, write) === undefined) this.keys.add(key);
  }

  append(key: Hex, item: Uint8Array): void {
    const write = this.writes.get(key);
    const list = write instanceof GrowingList ? write : GrowingList.from(this.read(key));
    this.write(key, list.append(item));
  }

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
   * Removes every written key under `prefix`, and the first `limit` of the stored ones, from
   * `cursor` on. The latter count even if they are removed already, so without a cursor a repeat
   * within one block gets no further.
   */
  clearPrefix(prefix: Hex, limit = Infinity, cursor: Hex = ""): Removal {
    let [visited, stored, written] = [0, 0, 0];
    for (const key of this.keys.from(prefix)) {
      if (!key.startsWith(prefix)) break;
      if (!this.writes.get(key)) continue;
      this.write(key, null);
      written++;
    }
    for (const key of this.base.keysUnder(prefix, cursor)) {
      if (visited === limit) return { cursor: key, visited, stored, written };
      visited++;
      if (this.writes.get(key) === null) continue;
      this.write(key, null);
      stored++;
    }
    return { cursor: undefined, visited, stored, written };
  }

  /** Whether `other`, which has the same base, has each of these writes that changes anything. */
  isWithin(other: TrieWrites): boolean {
    for (const [key, write] of this.writes) {
      const theirs = other.writes.get(key);
      const [left, right] = [viewOf(write), theirs === undefined ? undefined : viewOf(theirs)];
      if (left ? !right || !equal(left, right) : other.read(key) !== undefined) return false;
    }
    return true;
  }

  changes(): StorageChange[] {
    return changesOf(this.writes);
  }

  toState(version: TrieVersion): State {
    const changes = Array.from(this.writes, ([key, write]) => {
      const value = write instanceof GrowingList ? copy(write.view()) : (write ?? undefined);
      return [key, value] as const;
    });
    return this.base.withOwned(changes, version);
  }
}

function viewOf(write: Write): Uint8Array | undefined {
  return write instanceof GrowingList ? write.view() : (write ?? undefined);
}

export function changesOf(writes: Writes): StorageChange[] {
  return Array.from(writes, ([key, write]) => {
    const value = viewOf(write);
    return [fromHex(key), value && copy(value)];
  });
}
