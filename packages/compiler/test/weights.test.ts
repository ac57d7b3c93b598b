// Each way to overspend is stopped, and at the very picosecond of a limit all who run a block agree.
import { Runtime } from "@subsembly/host";
import { address, Balances } from "@subsembly/test-support/calls";
import { join, prefixed, toHex, u32, unsigned, utf8 } from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { smoldotCall } from "@subsembly/test-support/smoldot";
import { keyOf, readAccount } from "@subsembly/test-support/storage";
import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { templateWith, writeProject } from "./support/project.js";
import { Twins } from "./support/twins.js";

const [SUCCESS, EXHAUSTED, INVALID_CALL] = ["0000", "00010a", "010000"];
const MS = 1_000_000_000;
const ENDLESS = 2 ** 32 - 1;
const source = readFileSync(new URL("assembly/spender.ts", import.meta.url), "utf8");
const KINDS = /enum Work \{([^}]*)/.exec(source)[1].match(/\w+/g);
const LOOPS = KINDS.filter((kind) => kind !== "UntilLow");

const u64 = (value) => unsigned(BigInt(value), 8);
const work = (weight, kind, rounds, data = "Some text, of an odd length.") =>
  join(10, 0, u64(weight), KINDS.indexOf(kind), u32(rounds), prefixed(utf8(data)));
const nest = (weight, times, call) => join(10, 1, u64(weight), u32(times), call);
const plan = (hook, kind, rounds) => join(10, 2, hook, KINDS.indexOf(kind), u32(rounds));

const chain = await Twins.build(
  writeProject("weights", true, {
    "subsembly.config.ts": templateWith({ Spender: "./assembly/spender" }),
    "assembly/spender.ts": source,
    "assembly/runtime.ts": `import { Perbill, Weight } from "@subsembly/core-support";
import { BlockWeights } from "@subsembly/core-system";
export class SystemConfig {
  static blockWeights() { return BlockWeights.withNormalShare(new Weight(1_000_000_000_000, 1 << 30), Perbill.fromPercent(75)); }
}`,
  }),
);
const stored = (item, storage = chain.draft.overlay) => {
  const value = storage.get(keyOf(`Spender.${item}`));
  return value && toHex(value);
};

/** The least number with which the call succeeds. No block is kept. */
function least(callAt, most) {
  const succeeds = (value) => {
    chain.start();
    const result = chain.send(alice, callAt(value));
    expect([SUCCESS, EXHAUSTED]).toContain(result);
    return result === SUCCESS;
  };
  expect(succeeds(most)).toBe(true);
  let failing = 0;
  while (most - failing > 1) {
    const middle = Math.floor((failing + most) / 2);
    if (succeeds(middle)) most = middle;
    else failing = middle;
  }
  return most;
}

async function onSmoldot(call) {
  const extrinsic = chain.draft.sign(alice, call);
  const state = chain.draft.overlay.toState();
  const results = [];
  for (const code of chain.codes) {
    const { output, trap } = await smoldotCall(
      code,
      "BlockBuilder_apply_extrinsic",
      extrinsic,
      state,
    );
    results.push(trap ?? toHex(output));
  }
  return results;
}

beforeEach(() => chain.start());

test.each(LOOPS)("%s without end fail, are undone, and pay in full", (kind) => {
  const fee = (call, result) => {
    const before = readAccount(chain.draft.overlay, bob.id).free;
    expect(chain.send(bob, call)).toBe(result);
    return before - readAccount(chain.draft.overlay, bob.id).free;
  };
  const paid = fee(work(5 * MS, kind, 1), SUCCESS);
  expect(fee(work(5 * MS, kind, ENDLESS), EXHAUSTED)).toBe(paid);
  expect(stored("Started")).toBe(toHex(u32(1)));
  chain.finish();
});

test.each(LOOPS)("%s end at one picosecond, whatever ran before, also on smoldot", async (kind) => {
  const rounds = kind === "Reads" ? 150 : 8;
  // From here on, the entries that it uses are there.
  expect(chain.send(alice, work(20 * MS, kind, rounds))).toBe(SUCCESS);
  chain.finish();
  const limit = least((weight) => work(weight, kind, rounds), 20 * MS);
  const pair = [work(limit, kind, rounds), work(limit - 1, kind, rounds)];

  chain.start();
  expect(await onSmoldot(pair[0])).toEqual([SUCCESS, SUCCESS]);
  expect(await onSmoldot(pair[1])).toEqual([EXHAUSTED, EXHAUSTED]);
  // An importer runs all of these on one instance, with the cache and the memory that they leave.
  const fillsCache = work(200 * MS, "LargeValues", 100);
  for (const before of [
    join(0, 0, prefixed(utf8("odd"))),
    work(20 * MS, "Addresses", 3),
    pair[0],
  ]) {
    expect(chain.send(bob, before)).toBe(SUCCESS);
    expect(pair.map((call) => chain.send(alice, call))).toEqual([SUCCESS, EXHAUSTED]);
  }
  if (kind !== "LargeValues") expect(chain.send(bob, fillsCache)).toBe(SUCCESS);
  expect(pair.map((call) => chain.send(alice, call))).toEqual([SUCCESS, EXHAUSTED]);
  chain.finish();
});

test("a key's read is paid for once while it is among the last 64, and its write too", () => {
  const needs = (kind, rounds) => least((weight) => work(weight, kind, rounds), 50 * MS);
  const [read, write] = [25_000_000, 100_000_000];
  // Each round reads a cold key, and one of three that stay warm.
  expect(Math.floor((needs("Reads", 150) - needs("Reads", 149)) / read)).toBe(1);
  // Each round writes 3,000 bytes again, at 32 ns for each, and pays for no further write.
  const forBytes = 3000 * 32_000;
  expect(needs("LargeValues", 3) - needs("LargeValues", 2) - forBytes).toBeLessThan(write / 2);
  expect(needs("Writes", 3) - needs("Writes", 2)).toBeGreaterThan(write);
});

test("each new loop pays for the keys that the call has removed under its prefix", () => {
  const [few, some, many] = [20, 40, 60].map((rounds) =>
    least((weight) => work(weight, "Clear", rounds), 200 * MS),
  );
  // Each round removes up to two, so each of the last 20 passes over 40 more than one of the 20 before.
  expect(many - some - (some - few)).toBeGreaterThanOrEqual(20 * 40 * 1_000_000);
});

test("a call with a cache that is full has the same limit for an author and an importer", () => {
  const call = (weight) => nest(weight, 1, join(10, 6, u32(700)));
  const limit = least(call, 400 * MS);
  chain.start();
  expect(chain.send(bob, work(20 * MS, "Reads", 150))).toBe(SUCCESS);
  expect([limit - 1, limit].map((it) => chain.send(alice, call(it)))).toEqual([EXHAUSTED, SUCCESS]);
  chain.finish();
});

test("a nested call fails alone at its own weight, and its caller goes on", () => {
  expect(chain.send(alice, nest(10 * MS, 3, work(MS, "Steps", ENDLESS)))).toBe(SUCCESS);
  expect(stored("Outcome")).toBe("010a");
  chain.finish();
});

test("nested calls spend their caller's budget", () => {
  const inner = work(MS, "Steps", 10_000);
  expect(chain.send(alice, nest(2 * MS, 2, inner))).toBe(SUCCESS);
  expect(stored("Outcome")).toBe("00");
  expect(chain.send(alice, nest(2 * MS, ENDLESS, inner))).toBe(EXHAUSTED);
  expect(chain.send(alice, nest(2 * MS, 1, work(500 * MS, "Steps", ENDLESS)))).toBe(EXHAUSTED);
  expect(chain.send(alice, nest(2 * MS, ENDLESS, work(0, "Steps", 0)))).toBe(EXHAUSTED);
  chain.finish();
});

test("an unmetered call runs past its weight, and costs its caller no more than that", () => {
  const overrun = join(10, 3, u32(1_000_000));
  expect(chain.send(alice, overrun)).toBe(SUCCESS);
  expect(chain.send(alice, nest(MS, 2, overrun))).toBe(SUCCESS);
  expect(stored("Outcome")).toBe("00");
  chain.finish();
});

test("sudo_unchecked_weight lets a call run at no weight, but not past its own", () => {
  const unchecked = (call) => join(6, 1, join(6, 3, address(bob.id), call), 0, 0);
  expect(chain.send(alice, unchecked(work(5 * MS, "Steps", 12_345)))).toBe(SUCCESS);
  expect(chain.send(alice, unchecked(work(5 * MS, "Steps", ENDLESS)))).toBe(SUCCESS);
  expect(stored("Started")).toBe(toHex(u32(12_345)));
  chain.finish();
});

test("a call at FRAME's weight costs a caller no more than that weight", () => {
  // FRAME's figure for burn leaves out its two writes.
  const burn = join(4, 10, 4, 0);
  const transfer = Balances.transfer_keep_alive(address(bob.id), 5n);
  for (const [call, weight] of [
    [burn, 20_720_000],
    [transfer, 164_051_000],
  ]) {
    const [one, eleven] = [1, 11].map((times) => least((it) => nest(it, times, call), 20 * MS));
    expect((eleven - one) / 10).toBeLessThan(weight + 15_000_000);
  }
});

test("a weight function that never ends makes its transaction invalid", () => {
  expect(chain.send(alice, join(10, 4))).toBe(INVALID_CALL);
  expect(chain.send(alice, join(6, 0, 10, 4))).toBe(INVALID_CALL);
  expect(chain.send(alice, nest(2 * MS, 1, join(10, 4)))).toBe(EXHAUSTED);
  chain.finish();
});

test("a call cannot give back time that it has used", () => {
  const [one, eleven] = [1, 11].map((rounds) => {
    const before = readAccount(chain.draft.overlay, bob.id).free;
    expect(chain.send(bob, join(10, 7, u32(rounds)))).toBe(SUCCESS);
    return Number(before - readAccount(chain.draft.overlay, bob.id).free);
  });
  // A unit of the fee is a picosecond.
  expect(eleven - one).toBeGreaterThan(10 * 100_000_000);
  expect(eleven).toBeLessThan(3 * MS);
  chain.finish();
});

test("a runtime API that never ends fails its request", () => {
  const runtime = new Runtime(chain.codes[0]);
  const ask = (rounds) =>
    runtime.call("SpenderApi_work", join(KINDS.indexOf("Clear"), u32(rounds)), chain.state);
  expect(ask(10).output).toHaveLength(0);
  expect(() => ask(ENDLESS)).toThrow("It ran out of weight");
});

test("a pallet that asks what is left stops in time", () => {
  const done = [2, 20].map((ms) => {
    expect(chain.send(alice, work(ms * MS, "UntilLow", 0))).toBe(SUCCESS);
    return Buffer.from(stored("Started"), "hex").readUInt32LE();
  });
  expect(done[0]).toBeGreaterThan(10);
  expect(done[1]).toBeGreaterThan(10 * done[0]);
  chain.finish();
});

test("the proof is held to its declared size where a block's is limited", () => {
  const [one, two] = [1, 2].map((keys) => least((it) => join(10, 5, u64(it), u32(keys)), 100_000));
  expect(two).toBe(2 * one);
  expect(one).toBeGreaterThan(2000);
});

test.each([
  [0, "onInitialize"],
  [1, "onIdle"],
  [2, "onFinalize"],
])("hook %i, %s, fails if it never ends, and the chain goes on", (hook, name) => {
  const hasFailed = () =>
    toHex(chain.finish().header).includes(toHex(join(prefixed(utf8(name)), 10)));
  expect(chain.send(alice, work(MS, "Steps", 7))).toBe(SUCCESS);
  expect(chain.send(alice, plan(hook, "Writes", ENDLESS))).toBe(SUCCESS);
  hasFailed();
  chain.start();
  expect(chain.send(alice, Balances.transfer_keep_alive(address(bob.id), 5n))).toBe(SUCCESS);
  expect(hasFailed()).toBe(true);
  expect(stored("Started", chain.state)).toBe(toHex(u32(7)));
  chain.start();
  expect(chain.send(alice, plan(3, "Steps", 0))).toBe(SUCCESS);
  chain.finish();
});

test("a hook ends at the same round for an author and an importer", () => {
  const succeeds = (rounds) => {
    chain.start();
    expect(chain.send(alice, plan(2, "Clear", rounds))).toBe(SUCCESS);
    return !toHex(chain.finish().header).includes(toHex(utf8("onFinalize")));
  };
  let [fits, fails] = [1, 2048];
  expect([succeeds(fits), succeeds(fails)]).toEqual([true, false]);
  while (fails - fits > 1) {
    const middle = (fits + fails) >> 1;
    if (succeeds(middle)) fits = middle;
    else fails = middle;
  }
  succeeds(0);
});
