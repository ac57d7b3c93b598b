import { describe, expect, it } from "vitest";
import { CycleDetectedError } from "../src/index.js";
import { poolOf, tx } from "./kit.js";

const LENGTH = 100_000;
const link = (n: number) => tx(`${n}`, `${n === 0 ? "" : n - 1} > ${n}`);
const chain = Array.from({ length: LENGTH }, (_, n) => link(n));
const isChain = (list: unknown[]) =>
  list.length === LENGTH && list.every((one, n) => one === chain[n]);
const EMPTY = { ready: 0, readyBytes: 0, future: 0, futureBytes: 0 };

function filled() {
  const pool = poolOf();
  for (const transaction of chain) pool.import(transaction);
  return pool;
}

describe("a chain of 100,000 dependents", () => {
  it("is promoted by its first link, iterated in order and removed whole", () => {
    const pool = poolOf();
    for (const transaction of chain.slice(1).reverse()) pool.import(transaction);
    expect(pool.import(chain[0]).promoted.length).toBe(LENGTH - 1);
    expect(isChain([...pool.ready()])).toBe(true);
    expect(isChain(pool.removeSubtree(["0"]))).toBe(true);
    expect(pool.status()).toEqual(EMPTY);
  });

  it("is pruned whole by its last tag", () => {
    const pool = filled();
    expect(isChain(pool.pruneTags([`${LENGTH - 1}`]).pruned.reverse())).toBe(true);
    expect(pool.status()).toEqual(EMPTY);
  });

  it("is pruned by all its tags at once", () => {
    const pool = filled();
    expect(isChain(pool.pruneTags(chain.flatMap(({ provides }) => provides)).pruned)).toBe(true);
    expect(pool.status()).toEqual(EMPTY);
  });

  it("has every link replaced, refuses to become a ring, and is evicted whole", () => {
    const pool = filled();
    for (const old of chain) pool.import({ ...old, hash: `new ${old.hash}`, priority: 6n });
    const closing = tx("ring", `${LENGTH - 1} > 0`, { priority: 7n });
    expect(() => pool.import(closing)).toThrow(CycleDetectedError);
    const limit = { count: LENGTH - 1, bytes: Infinity };
    expect(pool.enforceLimits(limit, limit).length).toBe(LENGTH);
    expect(pool.status()).toEqual(EMPTY);
  });
});
