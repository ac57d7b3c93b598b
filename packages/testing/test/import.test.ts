import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Runtime } from "@subsembly/host";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { alice, ForkError, testChain } from "../dist/index.js";

// A project's own files may hold no state at all, so the library is installed as a package.
const directory = mkdtempSync(join(tmpdir(), "subsembly-forking-"));
const source = (name) => join(import.meta.dirname, "forking/assembly", name);
cpSync(source("tally.ts"), join(directory, "assembly/tally.ts"));
cpSync(source("counter.ts"), join(directory, "node_modules/counter/index.ts"));
writeFileSync(join(directory, "node_modules/counter/package.json"), '{ "name": "counter" }');
afterAll(() => rmSync(directory, { recursive: true }));

const chain = await testChain({
  directory,
  pallets: { Tally: "./assembly/tally" },
  accounts: [alice],
});
beforeEach(() => chain.reset());
afterEach(() => vi.restoreAllMocks());

const DISAGREE = "would fork the chain: its author and an importer disagree on Tally.Last.";
const count = (on = chain) => on.dispatch(alice, "Tally.count");
const remark = () => chain.dispatch(alice, "System.remark", "");

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** The inputs with which the runtime's export is called while `action` runs. */
function callsOf(entry, action) {
  const spy = vi.spyOn(Runtime.prototype, "call");
  action();
  const inputs = spy.mock.calls.filter(([name]) => name === entry).map(([, input]) => input);
  spy.mockRestore();
  return inputs;
}

describe("a pallet that forks", () => {
  test.each(["dispatch", "send"])("is caught at its %s, before the block ends", (method) => {
    chain[method](alice, "Tally.count");
    const before = chain.stateRoot;
    const error = thrownBy(() => chain[method](alice, "Tally.count"));
    expect(error).toBeInstanceOf(ForkError);
    expect(error.message).toContain(`Block 1 ${DISAGREE}`);
    expect([error.items, chain.stateRoot]).toEqual([["Tally.Last"], before]);
  });

  test("is caught with its line, if only the importer traps", () => {
    chain.dispatch(alice, "Tally.insist");
    expect(() => chain.dispatch(alice, "Tally.insist")).toThrow(
      /its author built it. An importer trapped: It has counted before. \(assembly\/tally.ts:\d+\)/,
    );
  });

  test("is caught in its last hook, however the block is ended", async () => {
    chain.setStorage("Tally.CountsAtEnd", true);
    count();
    expect(() => chain.nextBlock()).toThrow(`Block 1 ${DISAGREE}`);
    expect(() => chain.runOffchainWorkers()).toThrow(DISAGREE);
    await expect(chain.upgrade()).rejects.toThrow(DISAGREE);
    expect(chain.blockNumber).toBe(1);
  });

  test("is caught by the runtime's own import, in a block of extrinsics alone", () => {
    chain.setStorage("Tally.CountsAtEnd", true);
    chain.nextBlock({ inherents: false });
    chain.send(alice, "Tally.count");
    const imports = callsOf("Core_execute_block", () =>
      expect(() => chain.nextBlock()).toThrow(`Block 2 ${DISAGREE}`),
    );
    expect(imports).not.toEqual([]);
  });

  test("is caught late in a long block, at the latest when that ends", () => {
    for (let i = 0; i < 20; i++) remark();
    count();
    count();
    expect(() => chain.fork().nextBlock()).toThrow(DISAGREE);
    expect(() => Array.from({ length: 10 }, remark)).toThrow(DISAGREE);
  });

  test("is caught in a copy of the chain, which knows the steps from before it", () => {
    count();
    const copy = chain.fork();
    expect(() => count(copy)).toThrow(DISAGREE);
    chain.reset();
    expect(count().error).toBeNull();
  });

  test("is caught on the code that an upgrade brings", async () => {
    count();
    await chain.upgrade();
    count();
    expect(count).toThrow(`Block 2 ${DISAGREE}`);
  });
});

describe("no fork is found", () => {
  test("in one count for each block", () => {
    for (let i = 0; i < 3; i++) {
      count();
      chain.nextBlock();
    }
    expect([chain.blockNumber, chain.storage("Tally.Last")]).toEqual([4, 1]);
  });

  test("in planted storage, failed calls and refused transactions", () => {
    count();
    chain.setStorage("Tally.Last", undefined);
    chain.setStorage("System.Number", 70);
    expect(chain.tryDispatch(alice, "System.setHeapPages", 1).error).toBe("BadOrigin");
    const early = chain.trySend({ signer: alice, nonce: 5 }, "Tally.count");
    expect(early.error).toBe("Invalid.Future");
    chain.send(alice, "System.remark", "");
    expect(chain.nextBlock().header.number).toBe(70);
  });

  test("in a limited removal of entries that the same block wrote", () => {
    for (const key of [1, 2, 3]) chain.setStorage("Tally.Marks", key, true);
    chain.dispatch(alice, "Tally.unmark", 1);
    chain.nextBlock();
    expect(chain.entries("Tally.Marks")).toHaveLength(2);
  });

  test("in an inherent that the test sends after a transaction", () => {
    chain.send(alice, "System.remark", "");
    chain.send("None", "Tally.tick");
    expect(chain.nextBlock().extrinsics).toHaveLength(2);
  });
});

test("the replays of a long block cost no more than a few times its length", () => {
  const replays = callsOf("TestKitApi_replay", () => Array.from({ length: 300 }, remark));
  const bytes = replays.reduce((sum, { length }) => sum + length, 0);
  expect(replays).toHaveLength(20);
  expect(bytes).toBeLessThan(3 * replays.at(-1).length);
});
