import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { alice, benchmarkChain, bob, testChain } from "../dist/index.js";

const chain = await testChain({
  directory: join(import.meta.dirname, "strict"),
  pallets: { Spender: "./assembly/spender" },
  accounts: [alice],
  weights: "measured",
});
beforeEach(() => chain.reset());

const { write } = chain.constant("System.DbWeight");
const declared = { refTime: 200_000_000n + 3n * write, proofSize: 7n };

test("dispatch and send give the same used and declared weight", () => {
  const { weight } = chain.dispatch(alice, "Spender.mark", 2);
  expect(weight).toMatchObject({ used: { reads: 0, writes: 2 }, declared });
  expect(weight.used.refTime).toBeGreaterThan(2n * write);
  expect(chain.send(alice, "Spender.mark", 2).weight).toEqual(weight);
});

test("a refused transaction has used nothing", () => {
  expect(chain.trySend(bob, "Spender.mark", 2).weight.used.refTime).toBe(0n);
});

test("the weights stay out of comparisons and of the logs", () => {
  expect(chain.dispatch(alice, "Spender.mark", 1)).toStrictEqual({
    error: null,
    events: [],
    actualWeight: null,
    paysFee: true,
  });
  expect(Object.keys(chain.nextBlock())).not.toContain("hookWeights");
  expect(chain.logs).toEqual([]);
});

test("a block gives what each of its own hooks used", () => {
  for (const { hookWeights } of chain.advance(2)) {
    expect(hookWeights).toMatchObject({
      "Spender.onInitialize": { reads: 1, writes: 0 },
      "Spender.onFinalize": { reads: 0, writes: 1 },
    });
  }
});

test("a call that runs out says both numbers, and what to run", () => {
  const { error, failure, weight } = chain.tryDispatch(alice, "Spender.mark", 1000);
  expect(error).toBe("Exhausted");
  const digits = failure.message.replace(/(?<=\d)[,_]/g, "");
  for (const figure of [weight.used.refTime, declared.refTime]) expect(digits).toContain(figure);
  expect(() => chain.dispatch(alice, "Spender.mark", 1000)).toThrow(
    /subsembly benchmark.*spender.ts:/,
  );
});

test("benchmarkChain is not for a test", async () => {
  await expect(benchmarkChain()).rejects.toThrow("A test uses testChain.");
});
