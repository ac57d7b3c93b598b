import { BasePool, type Transaction } from "../src/index.js";

const words = (text: string) => text.split(" ").filter(Boolean);

/** `tx("b", "x y > z")` requires the tags x and y, and provides z. */
export function tx(hash: string, tags: string, fields: Partial<Transaction<null>> = {}) {
  const [requires, provides] = tags.split(">").map(words);
  const defaults = { data: null, bytes: 1, priority: 5n, validTill: 64n, propagate: true };
  return {
    hash,
    requires,
    provides,
    source: "external",
    ...defaults,
    ...fields,
  } as Transaction<null>;
}

export function poolOf(...transactions: Transaction<null>[]) {
  const pool = new BasePool<null>();
  for (const transaction of transactions) pool.import(transaction);
  return pool;
}

export const names = (transactions: Iterable<{ hash: string }>) =>
  Array.from(transactions, ({ hash }) => hash).join(" ");

export const contents = (pool: BasePool<null>) => ({
  ready: names(pool.ready()),
  future: names(pool.futures()),
});

/** An outcome with each list of transactions reduced to their hashes. */
export const summary = (outcome: object) =>
  Object.fromEntries(
    Object.entries(outcome).map(([key, value]) => [
      key,
      Array.isArray(value) ? names(value) : value,
    ]),
  );

export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
