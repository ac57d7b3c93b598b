import { TypeRegistry } from "@polkadot/types";
import { alice, bob, charlie, hex, testChain } from "@subsembly/testing";
import { beforeEach, expect, test } from "vitest";

const chain = await testChain({
  pallets: { Grandpa: ".", Driver: "./test/assembly/driver" },
  genesis: { grandpa: { authorities: [[alice, 1]] } },
});
beforeEach(() => chain.reset());

const registry = new TypeRegistry();
registry.register({
  Change: { voters: "AuthorityList", delay: "u32" },
  Log: {
    _enum: {
      Unused: "Null",
      Scheduled: "Change",
      Forced: "(u32, Change)",
      OnDisabled: "u64",
      Pause: "u32",
      Resume: "u32",
    },
  },
});

/** Ends the block, and returns what it told GRANDPA as polkadot.js reads it, and its events. */
function endBlock() {
  const { header, events } = chain.nextBlock();
  const logs = header.digest.logs.map(({ Consensus: [engine, data] }) => {
    const log = registry.createType("Log", data);
    expect([engine, log.toHex()]).toEqual([hex("FRNK"), data]);
    return log.toJSON();
  });
  return [...logs, ...events];
}

const drive = (call, ...args) => chain.dispatch("Root", `Driver.${call}`, ...args);
const voters = () => chain.api("GrandpaApi.grandpaAuthorities");
const next = [
  [bob, 2],
  [charlie, 3],
];

test("a change is announced in its block, and takes effect after the delay", () => {
  drive("change", next, 2, null);
  expect(endBlock()).toEqual([{ scheduled: { voters: next, delay: 2 } }]);
  chain.assertFails("Grandpa.ChangePending", () => drive("change", next, 0, null));
  expect([endBlock(), voters()]).toEqual([[], [[alice, 1n]]]);
  const authoritySet = [
    [bob, 2n],
    [charlie, 3n],
  ];
  expect(endBlock()).toEqual([{ "Grandpa.NewAuthorities": { authoritySet } }]);
  expect([voters(), chain.storage("Grandpa.PendingChange")]).toEqual([authoritySet, null]);
});

test("a forced change names the last final block, and bars another for twice its delay", () => {
  drive("change", next, 2, 7);
  expect(endBlock()).toEqual([{ forced: [7, { voters: next, delay: 2 }] }]);
  chain.advance(2);
  chain.assertFails("Grandpa.TooSoon", () => drive("change", next, 0, 7));
  chain.fork().dispatch("Root", "Driver.change", next, 0, null);
  chain.nextBlock();
  drive("change", next, 1, 7);
  expect(chain.storage("Grandpa.NextForced")).toBe(7);
});

test("a session advances the set id only if it changes the voters", () => {
  drive("session", 4, [bob], false);
  expect([endBlock(), chain.entries("Grandpa.SetIdSession")]).toEqual([[], [[0n, 4]]]);
  drive("session", 5, [bob], true);
  drive("session", 6, [charlie], true);
  expect(endBlock()[0]).toEqual({ scheduled: { voters: [[bob, 1]], delay: 0 } });
  expect([voters(), chain.api("GrandpaApi.currentSetId")]).toEqual([[[bob, 1n]], 1n]);
  expect(chain.entries("Grandpa.SetIdSession")).toEqual([[1n, 6]]);
});

test("after Root notes a stall, the next session forces its change", () => {
  chain.assertFails("BadOrigin", () => chain.dispatch(alice, "Grandpa.noteStalled", 3, 9));
  chain.dispatch("Root", "Grandpa.noteStalled", 3, 9);
  drive("session", 1, [bob], false);
  expect(endBlock()).toEqual([{ forced: [9, { voters: [[bob, 1]], delay: 3 }] }]);
  expect([chain.storage("Grandpa.Stalled"), chain.storage("Grandpa.CurrentSetId")]).toEqual([
    null,
    1n,
  ]);
});

test("voting pauses only while it is live, and resumes only while it is paused", () => {
  chain.assertFails("Grandpa.ResumeFailed", () => drive("resume", 0));
  drive("pause", 1);
  chain.assertFails("Grandpa.PauseFailed", () => drive("pause", 0));
  chain.assertFails("Grandpa.ResumeFailed", () => drive("resume", 0));
  expect([endBlock(), endBlock()]).toEqual([[{ pause: 1 }], ["Grandpa.Paused"]]);
  drive("resume", 0);
  expect([endBlock(), chain.storage("Grandpa.State")]).toEqual([
    [{ resume: 0 }, "Grandpa.Resumed"],
    "Live",
  ]);
});
