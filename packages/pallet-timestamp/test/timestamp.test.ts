import { alice, hex, testChain } from "@subsembly/testing";
import { beforeEach, expect, test } from "vitest";

// Block 1 is at 6,000 ms.
const chain = await testChain({
  pallets: { Timestamp: ".", Listener: "./test/assembly/listener" },
});
beforeEach(() => chain.reset());

test("each block sets the time, and tells the listeners once the clock shows it", () => {
  chain.nextBlock({ time: 1_700_000_000_000 });
  const told = 1_700_000_000_000n;
  expect(chain.storage("Timestamp.Now")).toBe(told);
  expect(chain.events()[0]).toEqual({ "Listener.Heard": { told, read: told, period: 3000n } });
});

test("an author whose clock is behind still moves on by the minimum period", () => {
  chain.nextBlock({ time: 1 });
  expect(chain.storage("Timestamp.Now")).toBe(9000n);
});

test("only an inherent may set the time", () => {
  chain.nextBlock({ inherents: false });
  for (const origin of [alice, "Root"])
    chain.assertFails("BadOrigin", () => chain.dispatch(origin, "Timestamp.set", 9000));
  chain.assertFails("Invalid.MandatoryValidation", () =>
    chain.validate(chain.sign("None", "Timestamp.set", 9000)),
  );
});

test("a block that sets its time twice, too early or never is broken", () => {
  expect(() => chain.send("None", "Timestamp.set", 9000)).toThrow(
    /only once. \(assembly\/timestamp.ts:\d+\)/,
  );
  chain.nextBlock({ inherents: false });
  const { stateRoot } = chain;
  expect(() => chain.send("None", "Timestamp.set", 8999)).toThrow("at least MinimumPeriod after");
  expect(() => chain.nextBlock()).toThrow("Ending block 2 trapped: Every block must set its time.");
  expect(chain.stateRoot).toBe(stateRoot);
  chain.send("None", "Timestamp.set", 9000);
  expect(chain.nextBlock().header.number).toBe(2);
});

test.each([
  [8999, "0x00"],
  [9000, undefined],
  [40_000, undefined],
  [40_001, "0x01"],
])("to a node whose clock shows 10,000, a block at %i has the error %s", (time, error) => {
  const { header } = chain.fork().nextBlock();
  const extrinsics = [chain.sign("None", "Timestamp.set", time).extrinsic];
  const data = [["timstap0", "0x1027000000000000"]];
  expect(chain.api("BlockBuilder.checkInherents", { header, extrinsics }, { data })).toEqual({
    okay: !error,
    fatalError: Boolean(error),
    errors: { data: error ? [[hex("timstap0"), error]] : [] },
  });
});
