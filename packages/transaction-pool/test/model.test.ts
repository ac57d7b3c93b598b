import fc from "fast-check";
import assert from "node:assert/strict";
import { expect, it } from "vitest";
import { CycleDetectedError, PoolError, type BasePool, type Transaction } from "../src/index.js";
import { contents, names, poolOf, tx } from "./kit.js";
import { NaivePool } from "./naive-pool.js";

const upTo = (max: number) => fc.noBias(fc.nat(max));
const tags = (maxLength: number) => fc.array(upTo(9).map(String), { maxLength });
const hash = upTo(60).map((n) => `t${n}`);
const limit = fc.record({ count: upTo(12), bytes: upTo(40) });
const fields = fc.record({
  hash,
  requires: tags(2),
  provides: tags(3),
  priority: upTo(30).map((n) => BigInt(n >> 2) ** 2n),
  validTill: upTo(2).map(BigInt),
  bytes: upTo(4),
});
const step = fc.oneof(
  { weight: 20, arbitrary: fc.record({ add: fields }) },
  { weight: 2, arbitrary: fc.record({ prune: tags(2).map((list) => [...new Set(list)]) }) },
  { weight: 2, arbitrary: fc.record({ remove: fc.array(hash, { maxLength: 8 }) }) },
  { weight: 1, arbitrary: fc.record({ limits: fc.tuple(limit, limit) }) },
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
type Tx = Transaction<null>;

const sorted = (list: Tx[]) => list.map((one) => one.hash).sort();
const seen = new Set<unknown>();

/** Applies a step to both, and returns what the pool says has left it and has been promoted. */
function apply(step: Step, pool: BasePool<null>, model: NaivePool): [left: Tx[], promoted: Tx[]] {
  if ("remove" in step) {
    model.removeSubtree(step.remove);
    return [pool.removeSubtree(step.remove), []];
  }
  if ("limits" in step) {
    model.enforceLimits(...step.limits);
    return [pool.enforceLimits(...step.limits), []];
  }
  if ("prune" in step) {
    const { pruned, removed, failed, promoted } = pool.pruneTags(step.prune);
    assert.deepEqual(sorted(pruned), sorted(model.pruneTags(step.prune)));
    return [[...pruned, ...removed, ...failed], promoted];
  }
  const transaction = tx("", ">", step.add);
  const expected = model.import(transaction);
  seen.add(expected);
  try {
    const { queue, removed, failed, promoted } = pool.import(transaction);
    assert.equal(queue, expected);
    if (failed.length > 0) seen.add("failed");
    return [[...removed, ...failed], promoted];
  } catch (error) {
    if (!(error instanceof PoolError)) throw error;
    assert.equal(error.code, expected);
    const left = error instanceof CycleDetectedError ? [...error.removed] : [];
    if (left.length > 0) seen.add("ring");
    return [left, []];
  }
}

it("agrees with a naive model at every step, and accounts for all that moves", () => {
  const steps = fc.array(step, { minLength: 50, maxLength: 80 });
  const property = fc.property(steps, fc.array(hash, { minLength: 15 }), (steps, invalid) => {
    const [pool, model] = [poolOf(), new NaivePool()];
    for (const step of steps) {
      const [wereReady, wereFuture] = [[...model.ready], [...model.future]];
      const [left, promoted] = apply(step, pool, model);
      assert.deepEqual(contents(pool), {
        ready: names(model.order()),
        future: names(model.future),
      });
      assert.deepEqual(pool.status(), model.status());
      assert.equal([...pool.ready()].length, pool.status().ready);
      const remaining = new Set([...model.ready, ...model.future]);
      assert.deepEqual(
        sorted(left),
        sorted([...wereReady, ...wereFuture].filter((one) => !remaining.has(one))),
      );
      assert.equal(names(promoted), names(model.ready.filter((one) => wereFuture.includes(one))));
    }
    const ready = pool.ready();
    const yielded = [];
    for (const transaction of ready) {
      yielded.push(transaction);
      if (invalid.includes(transaction.hash)) ready.reportInvalid(transaction);
    }
    assert.equal(names(yielded), names(model.order(invalid)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(seen).toEqual(new Set(["ready", "future", "failed", "ring", 1013, 1014, 1015]));
});
