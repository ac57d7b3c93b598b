import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { alice, CallError, FailureError, testChain } from "../dist/index.js";

const directory = join(import.meta.dirname, "strict");
const pallets = { Brittle: "./assembly/brittle" };
const chain = await testChain({ directory, pallets, accounts: [alice] });
beforeEach(() => chain.reset());

function placeOf(code, file = "assembly/brittle.ts") {
  const path = join(directory, file);
  const lines = readFileSync(path, "utf8").split("\n");
  return { file, path, line: lines.findIndex((line) => line.includes(code)) + 1 };
}

const told = placeOf("It was told to fail.");
const TOLD = `It was told to fail. (assembly/brittle.ts:${told.line})`;
const toldIn = (unit, error = "Other") => {
  return { unit: `Brittle.${unit}`, message: "It was told to fail.", place: told, error };
};
const failIn = (part, on = chain) => on.setStorage("Brittle.Failing", part);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("a call that fails", () => {
  const place = placeOf("100 / ways");

  test.each(["dispatch", "send"])("throws from %s, with its message and line", (method) => {
    const error = thrownBy(() => chain[method](alice, "Brittle.split", 0));
    expect(error).toBeInstanceOf(CallError);
    expect(error.failure).toMatchObject({ unit: "Brittle.split", place });
    expect(error.message).toBe(
      `Brittle.split failed with Arithmetic.DivisionByZero: ${error.failure.message} (${place.file}:${place.line})`,
    );
    expect(error.stack.split("\n")[1]).toBe(`    at ${place.path}:${place.line}:1`);
  });

  test("has the failure on its outcome, and is none of the block's", () => {
    const failure = { place, error: "Arithmetic.DivisionByZero" };
    expect(chain.tryDispatch(alice, "Brittle.split", 0).failure).toMatchObject(failure);
    expect(chain.trySend(alice, "Brittle.split", 0).failure).toMatchObject(failure);
    expect([chain.nextBlock().failures, chain.failures]).toEqual([[], []]);
  });

  test("with an error of its own has no failure", () => {
    const outcome = chain.trySend(alice, "Brittle.split", 101);
    expect(outcome.error).toBe("Brittle.TooMany");
    expect(outcome).not.toHaveProperty("failure");
  });

  test("in its weight function is refused, with the line", () => {
    const transaction = chain.sign(alice, "Brittle.split", 7);
    const cause = `Invalid.Call: Seven cannot be weighed. (${place.file}:${placeOf("Seven").line})`;
    expect(() => chain.send(transaction)).toThrow(cause);
    expect(() => chain.validate(transaction)).toThrow(cause);
  });
});

describe("a hook that fails", () => {
  test.each([
    ["Start", "onInitialize"],
    ["End", "onFinalize"],
    ["Creation", "create"],
  ])("at the %s fails the test, and leaves the chain as it was", (part, unit) => {
    failIn(part);
    const before = chain.stateRoot;
    const error = thrownBy(() => chain.nextBlock());
    expect(error).toBeInstanceOf(FailureError);
    expect(error.message).toContain(`Brittle.${unit} failed: ${TOLD}\nIf the test expects that`);
    expect(error.stack).toContain(`at ${told.path}:${told.line}:`);
    expect([chain.stateRoot, chain.failures]).toEqual([before, []]);
  });

  test("is listed where the test allows it, on the chain and on its own block", () => {
    failIn("Start");
    const blocks = chain.advance(2, { allowFailures: true });
    failIn("End");
    blocks.push(chain.nextBlock({ allowFailures: true }));
    const [start, end] = [toldIn("onInitialize"), toldIn("onFinalize")];
    expect(blocks.map(({ failures }) => failures)).toEqual([[], [start], [start, end]]);
    expect(chain.failures).toEqual([start, start, end]);
    expect(() => chain.nextBlock()).toThrow(FailureError);
  });

  test("in block 1 fails the start, unless the chain allows it", () => {
    const genesis = { brittle: { failsIn: "Start" } };
    expect(() => chain.restart({ genesis })).toThrow(`Brittle.onInitialize failed: ${TOLD}`);
    const lenient = chain.restart({ genesis, allowFailures: true });
    expect(lenient.nextBlock().failures).toEqual([toldIn("onInitialize")]);
    expect(() => lenient.nextBlock({ allowFailures: false })).toThrow(FailureError);
  });

  test("inside transactional is the pallet's to handle", () => {
    failIn("Handled");
    chain.advance(2);
    expect([chain.storage("Brittle.Share"), chain.failures]).toEqual([0, []]);
  });
});

test("an inherent that fails fails the test, or is listed", () => {
  failIn("Inherent");
  expect(() => chain.nextBlock()).toThrow(
    `An inherent of block 2 failed with Other in Brittle.tick: ${TOLD}`,
  );
  const [, second] = chain.advance(2, { allowFailures: true });
  expect([second.failures, second.extrinsics.length]).toEqual([[toldIn("tick")], 1]);
});

test("an offchain worker that fails fails the test, or is listed", () => {
  failIn("Worker");
  expect(() => chain.runOffchainWorkers()).toThrow(`Brittle.offchainWorker failed: ${TOLD}`);
  chain.runOffchainWorkers({ allowFailures: true });
  expect(chain.failures).toEqual([toldIn("offchainWorker", null)]);
  expect(chain.nextBlock().failures).toEqual([]);
});

describe("a migration", () => {
  const next = { pallets: { Brittle: "./assembly/brittle-next" } };
  const isUnfinished = () => chain.rawStorage(":subsembly:migrations") !== null;

  test("may take many blocks, each of which is imported", async () => {
    chain.setStorage("Brittle.Share", 3);
    await chain.upgrade(next);
    chain.nextBlock();
    expect(isUnfinished()).toBe(true);
    chain.nextBlock();
    expect([isUnfinished(), chain.nextBlock().failures]).toEqual([false, []]);
  });

  test("that fails fails the upgrade, or is listed", async () => {
    const place = placeOf("Five cannot", "assembly/brittle-next.ts");
    chain.setStorage("Brittle.Share", 5);
    await expect(chain.upgrade(next)).rejects.toThrow(
      `Brittle.toV1 failed: Five cannot be migrated. (${place.file}:${place.line})`,
    );
    await chain.upgrade({ ...next, allowFailures: true });
    expect(chain.nextBlock().failures).toMatchObject([{ unit: "Brittle.toV1", place }]);
  });
});

describe("a storage check that does not hold", () => {
  test("fails the test when the block ends, even if failures are allowed", () => {
    failIn("Check");
    const error = thrownBy(() => chain.nextBlock({ allowFailures: true }));
    expect(error).toBeInstanceOf(FailureError);
    expect(error.failures).toEqual([toldIn("checkStorage", null)]);
    expect(error.message).toContain("{ checkStorage: false }");
  });

  test("can be turned off", () => {
    const unchecked = chain.restart({ checkStorage: false });
    failIn("Check", unchecked);
    expect(unchecked.advance(2)).toHaveLength(2);
  });
});
