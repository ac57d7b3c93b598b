import type { ForkStore, RemoteTrie } from "@subsembly/host/internal";

/** Named values that can change, and numbered records that never do. */
export interface Store extends ForkStore {
  remote?: RemoteTrie;
  get(name: string): Uint8Array | undefined;
  set(name: string, value: Uint8Array | undefined): void;
  /** Runs `write`, and keeps all that it wrote or, if it throws, none of it. */
  commit<T>(write: () => T): T;
  close(): Promise<void>;
}

export class MemoryStore implements Store {
  private readonly values = new Map<string, Uint8Array | undefined>();
  private readonly records: Uint8Array[] = [];
  private undo: [string, Uint8Array | undefined][] = [];

  get(name: string): Uint8Array | undefined {
    return this.values.get(name);
  }

  set(name: string, value: Uint8Array | undefined): void {
    this.undo.push([name, this.values.get(name)]);
    this.values.set(name, value);
  }

  read(id: number): Uint8Array {
    const record = this.records[id - 1];
    if (!record) throw new Error(`There is no record ${id}.`);
    return record;
  }

  append(record: Uint8Array): number {
    return this.records.push(record);
  }

  commit<T>(write: () => T): T {
    const count = this.records.length;
    try {
      return write();
    } catch (error) {
      for (const [name, value] of this.undo.reverse()) this.values.set(name, value);
      this.records.length = count;
      throw error;
    } finally {
      this.undo = [];
    }
  }

  async close(): Promise<void> {}
}
