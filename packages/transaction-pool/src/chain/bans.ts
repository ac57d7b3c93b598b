import type { Hash } from "../transaction.js";

const MAX_BANS = 16_384;

interface Ban {
  readonly hash: Hash;
  readonly until: number;
}

/** The hashes that are refused for a while without asking the runtime. The oldest make room. */
export class Bans {
  readonly #duration: number;
  readonly #now: () => number;
  readonly #byHash = new Map<Hash, Ban>();
  /** The latest bans. Once it is full, each takes the place of the oldest. */
  #ring: Ban[] = [];
  #next = 0;

  constructor(duration: number, now: () => number) {
    this.#duration = duration;
    this.#now = now;
  }

  has(hash: Hash): boolean {
    const ban = this.#byHash.get(hash);
    return ban !== undefined && this.#now() < ban.until;
  }

  add(hash: Hash): void {
    if (this.#duration === 0) return;
    const oldest = this.#ring[this.#next];
    if (oldest && this.#byHash.get(oldest.hash) === oldest) this.#byHash.delete(oldest.hash);
    const ban = { hash, until: this.#now() + this.#duration };
    this.#byHash.set(hash, ban);
    this.#ring[this.#next] = ban;
    this.#next = (this.#next + 1) % MAX_BANS;
  }

  clear(): void {
    this.#byHash.clear();
    this.#ring = [];
    this.#next = 0;
  }
}
