// What a fork has read from its source, by hash. A database on disk keeps it for the next start.
import type { NodeCache } from "@subsembly/host/internal";
import type { Store } from "../database/store.js";

/** A commit waits for the disk, so what is read in this time shares one. */
const FLUSH_MS = 200;

export class SourceCache implements NodeCache {
  private readonly fresh = new Map<string, Uint8Array>();
  private timer: NodeJS.Timeout | undefined;

  /** @param isKept Whether to write to the store, and not only to read it. */
  constructor(
    private readonly store: Store | undefined,
    private readonly isKept: boolean,
  ) {}

  get(hash: string): Uint8Array | undefined {
    return this.fresh.get(hash) ?? this.store?.get(nameOf(hash));
  }

  set(hash: string, item: Uint8Array): void {
    if (this.get(hash)) return;
    this.fresh.set(hash, item);
    if (this.isKept) this.timer ??= setTimeout(() => this.flush(), FLUSH_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { store, fresh } = this;
    if (!this.isKept || fresh.size === 0) return;
    try {
      store?.commit(() => fresh.forEach((item, hash) => store.set(nameOf(hash), item)));
      fresh.clear();
    } catch {
      // It stays in memory. A disk that takes nothing is reported by the next block.
    }
  }
}

function nameOf(hash: string): string {
  return `source ${hash}`;
}
