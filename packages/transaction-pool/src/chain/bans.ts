import { RankedMap } from "../ranked-map.js";
import type { Hash } from "../transaction.js";

const MAX_BANS = 16_384;

/** The hashes that are refused for a while without asking the runtime. The oldest make room. */
export class Bans {
  readonly #duration: number;
  readonly #now: () => number;
  #bans = new RankedMap<{ hash: Hash; until: number }>();

  constructor(duration: number, now: () => number) {
    this.#duration = duration;
    this.#now = now;
  }

  has(hash: Hash): boolean {
    const ban = this.#bans.get(hash);
    return ban !== undefined && this.#now() < ban.until;
  }

  add(hash: Hash): void {
    if (this.#duration === 0) return;
    this.#bans.set(hash, { hash, until: this.#now() + this.#duration });
    const oldest = this.#bans.size > MAX_BANS && this.#bans.lowest();
    if (oldest) this.#bans.delete(oldest.hash);
  }

  clear(): void {
    this.#bans = new RankedMap();
  }
}
