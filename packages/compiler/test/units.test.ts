import { alice, bob, testChain } from "@subsembly/testing";
import { beforeEach, describe, expect, test } from "vitest";

const chain = await testChain({
  directory: import.meta.dirname,
  pallets: {
    System: { from: "@subsembly/core-system", index: 0, features: ["tasks"] },
    Timestamp: "@subsembly/pallet-timestamp",
    Balances: "@subsembly/pallet-balances",
    Units: "./assembly/units",
  },
  genesis: { balances: { balances: [[alice, 10n ** 12n]] } },
});
beforeEach(() => chain.reset());

const failAt = (place: string) => chain.dispatch("Root", "Units.fail", place);
const reached = () => chain.storage("Units.Reached");
const WAYS = [
  ["", "Other"],
  [" by ensure", "Units.Refused"],
  [" by memory", "Exhausted"],
  [" by weight", "Exhausted"],
];

describe.each(WAYS)("a failure%s", (way, error) => {
  test("in a call undoes that call", () => {
    failAt(`call${way}`);
    expect(chain.trySend(alice, "Units.run").error).toBe(error);
    expect(reached()).toEqual(["prepare"]);
    expect(chain.storage("System.Account", alice).nonce).toBe(1);
    chain.nextBlock();
  });

  test("in a nested call leaves its caller the result, and its memory", () => {
    failAt(`call${way}`);
    const { events } = chain.send(alice, "Units.nest", { "Units.nest": ["Units.run"] });
    expect(events.slice(0, 2)).toEqual([
      { "Units.Ended": { outcome: { Err: error } } },
      { "Units.Ended": { outcome: "Ok" } },
    ]);
    expect(reached()).toEqual(["prepare", "outer"]);
  });

  test("in a task fails its call", () => {
    failAt(`task${way}`);
    expect(chain.trySend("None", "System.doTask", "Units.Chore").error).toBe(error);
    expect(reached()).not.toContain("task");
  });

  test.each(["onInitialize", "onIdle", "onFinalize", "onTimestampSet", "prepareBare"])(
    "in %s is undone and recorded, and the block goes on",
    (hook) => {
      chain.nextBlock();
      failAt(hook + way);
      chain.advance(2, { allowFailures: true });
      expect(chain.failures.length).toBeGreaterThanOrEqual(2);
      chain.failures.forEach((failure) =>
        expect(failure).toMatchObject({ unit: `Units.${hook}`, error }),
      );
      expect(reached()).not.toContain(hook);
      expect(reached()).toHaveLength(5);
    },
  );

  test("in an inherent's call leaves it in the block as a failed extrinsic", () => {
    failAt(`inherent${way}`);
    const [, block] = chain.advance(2, { allowFailures: true });
    expect(block.events).toContainEqual({
      "System.ExtrinsicFailed": expect.objectContaining({ dispatchError: error }),
    });
    expect(reached()).not.toContain("inherent");
  });

  test.each(["create", "inherent's weight", "inherent's check"])(
    "in %s leaves the inherent out",
    (place) => {
      failAt(place + way);
      const [, block] = chain.advance(2, { allowFailures: true });
      expect(block.extrinsics).toHaveLength(1);
    },
  );

  test.each([
    ["validate", [alice, "Units.run"]],
    ["unsigned", ["None", "Units.report"]],
    ["isValid", ["None", "System.doTask", "Units.Chore"]],
  ])("in %s makes the transaction invalid", (place, sending) => {
    failAt(place + way);
    const transaction = chain.sign(...sending);
    expect(() => chain.validate(transaction)).toThrow("Invalid.Call");
    const root = chain.stateRoot;
    expect(chain.trySend(transaction).error).toBe("Invalid.Call");
    expect(chain.stateRoot).toBe(root);
  });

  test("in a worker is logged", () => {
    failAt(`offchainWorker${way}`);
    chain.runOffchainWorkers({ allowFailures: true });
    expect(chain.failures).toMatchObject([{ unit: "Units.offchainWorker" }]);
  });
});

test("a weight whose sum does not fit makes the transaction invalid", () => {
  expect(chain.trySend(alice, "Units.weigh", 2 ** 32 - 1000).error).toBe("Invalid.Call");
  expect(chain.trySend(alice, "Units.weigh", 2 ** 32 - 1001).error).toBeNull();
});

test("transactional undoes a first step whose second fails, however its action is written", () => {
  failAt("transactional");
  const { events } = chain.dispatch(alice, "Units.pay");
  const outcomes = [...Array(4).fill("Token.FundsUnavailable"), "Other"];
  expect(events).toEqual(outcomes.map((Err) => ({ "Units.Ended": { outcome: { Err } } })));
  expect(chain.storage("System.Account", alice).data.free).toBe(10n ** 12n);
  expect(reached()).toEqual([]);
});

test("transactional keeps the writes of an action that succeeds", () => {
  chain.dispatch(bob, "Units.pay");
  expect(reached()).toContain("transactional");
});

test.each(["call", "onFinalize"])("invalidBlock in %s is a trap that nothing contains", (place) => {
  failAt(`${place} by invalidBlock`);
  expect(() => {
    chain.send(alice, "Units.nest", "Units.run");
    chain.nextBlock();
  }).toThrow(/trapped: This block is refused\. \(assembly\/units\.ts:\d+\)/);
});
