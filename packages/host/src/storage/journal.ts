import type { Hex } from "../bytes.js";
import type { GrowingList } from "./growing-list.js";

/** `null` is a removal. */
export type Write = Uint8Array | GrowingList | null;
export type Writes = Map<Hex, Write>;

/** Makes writes so that they can be undone. One journal serves all the tries of a block. */
export class Journal {
  /** Rises with each write and each undoing, so that a result can be kept until then. */
  revision = 0;
  /** What each write in an open transaction replaced. */
  private readonly replaced: [Writes, Hex, Write | undefined][] = [];
  /** The length of that list at the start of each open transaction. */
  private readonly marks: number[] = [];

  get depth(): number {
    return this.marks.length;
  }

  /** Returns what the write replaced. */
  write(writes: Writes, key: Hex, write: Write): Write | undefined {
    const previous = writes.get(key);
    if (this.marks.length > 0) this.replaced.push([writes, key, previous]);
    writes.set(key, write);
    this.revision++;
    return previous;
  }

  start(): void {
    this.marks.push(this.replaced.length);
  }

  commit(): void {
    this.close("commit");
    if (this.marks.length === 0) this.replaced.length = 0;
  }

  rollback(): void {
    for (const [writes, key, previous] of this.replaced.splice(this.close("roll back")).reverse()) {
      if (previous === undefined) writes.delete(key);
      else writes.set(key, previous);
      this.revision++;
    }
  }

  private close(action: string): number {
    const mark = this.marks.pop();
    if (mark === undefined) throw new Error(`there is no open transaction to ${action}`);
    return mark;
  }
}
