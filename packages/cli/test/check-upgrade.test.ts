import { readdirSync, readFileSync } from "node:fs";
import { xxhashAsHex } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { send, withChain } from "./support/chain.js";
import { failureOf, outputOf, scratch, subsembly } from "./support/cli.js";
import { PACKAGE, TEMPLATE, wasmOf } from "./support/fixtures.js";
import { check, found } from "./support/upgrades.js";

const file = scratch();
const [before, harmless, broken] = ["before", "harmless", "broken"].map(wasmOf);

/** The runtime with another version in the custom section, which is where nodes read it. */
function versioned(wasm: string, { name = "ledger", spec = 2, transaction = 2 }) {
  const code = readFileSync(wasm);
  const start = code.lastIndexOf("runtime_version") + "runtime_version".length;
  code.write(name, start + 1, "ledger".length);
  const numbers = start + 1 + "ledger".length + 1 + code[start + 1 + "ledger".length] / 4;
  code.writeUInt32LE(spec, numbers + 4);
  code.writeUInt32LE(transaction, numbers + 13);
  return file("versioned.wasm", code);
}

async function rawSpec(points: number[], storage = {}) {
  const patch = file("patch.json", JSON.stringify({ ledger: { points } }));
  const spec = JSON.parse(await outputOf("spec", "--wasm", before, "--patch", patch, "--raw"));
  Object.assign(spec.genesis.raw.top, storage);
  return file("raw.json", JSON.stringify(spec));
}

describe("a harmless upgrade", () => {
  it("passes with no state, and says what it could not see", async () => {
    const { breaks, warnings, notes, trial } = await check(before, harmless);
    expect([breaks, trial]).toEqual([[], null]);
    expect(warnings).toEqual([
      found("call", "Ledger.rank", "now belongs to promote"),
      found("storage-type", "Ledger.Points", "from storage version 0 to 1. Only the chain's state"),
      found("storage-removed", "Ledger.Motto", "stay behind unless"),
    ]);
    expect(notes).toEqual([found("constant", "Ledger.Limit", "from 10 to 20")]);
    expect(await outputOf("check-upgrade", before, harmless)).toContain(
      "Not checked: what the migrations do",
    );
  });

  it("passes on a raw spec, which it leaves as it was", async () => {
    const spec = await rawSpec([1, 2, 3]);
    const text = readFileSync(spec, "utf8");
    const { breaks, notes, trial } = await check(spec, harmless);
    expect(breaks).toEqual([]);
    expect(notes).toContainEqual(
      found("storage-type", "Ledger.Points", "rewrote or removed its 3 entries"),
    );
    expect(notes).toContainEqual(found("storage-removed", "Ledger.Motto", "cleared its 1 entry"));
    expect(trial).toMatchObject({ migrated: true, builtBlock: true });
    expect(trial.decoded).toBeGreaterThan(20);
    expect(readFileSync(spec, "utf8")).toBe(text);
  });

  it("is tried on the best block of a dev chain, and writes nothing", async () => {
    const basePath = file("chain");
    await withChain({ wasm: before, basePath }, async (api) => {
      await send(api.tx.ledger.award(77, 1));
    });
    const stored = readFileSync(`${basePath}/chain.mdb`);
    const stopped = await check(basePath, harmless);
    expect(stopped.notes).toContainEqual(found("storage-type", "Ledger.Points", "its 3 entries"));
    expect(stopped).toMatchObject({ ok: true, trial: { builtBlock: true } });
    expect(readFileSync(`${basePath}/chain.mdb`).equals(stored)).toBe(true);
  });

  it("has nothing to report if only the version rose", async () => {
    expect((await check(await rawSpec([]), versioned(before, {}))).findings).toEqual([]);
  });
});

describe("the version", () => {
  it.each([
    [
      "another spec name",
      { name: "wallet" },
      found("spec-name", "specName", '"ledger" to "wallet"'),
    ],
    ["the same spec version", { spec: 1 }, found("spec-version", "specVersion", "above 1")],
    ["a lower spec version", { spec: 0 }, found("spec-version", "specVersion", "It is 0")],
    [
      "a lower transaction version",
      { transaction: 1 },
      found("transaction-version", "transactionVersion", "from 2 to 1"),
    ],
  ])("breaks with %s", async (_, version, expected) => {
    expect((await check(before, versioned(harmless, version))).breaks).toEqual([expected]);
  });
});

describe("a broken upgrade", () => {
  const ofTransactions = [
    found("pallet", "Sudo", "moved from index 6 to 16"),
    found("call", "Ledger.award", "u32 became u64"),
    found("call", "Ledger.set_mood", "was removed"),
    found("call", "Ledger.forget", "moved from index 2 to 9"),
    found("call", "Ledger.rank", "player moved to another position"),
    found("transaction-format", "The list of extensions", "changed"),
  ];
  const ofNodes = [
    found("slot-duration", "The slot duration", "to 12000 ms"),
    found("api", "GrandpaApi", "nodes need it"),
  ];
  const ofStorage = [
    found("storage-type", "Ledger.Points", "u32 became u64. No migration "),
    found("storage-hasher", "Ledger.Ranks", "from Blake2128Concat to Twox64Concat. No migration "),
    found("storage-type", "Ledger.Ticks", "u32 became u64. No migration "),
    found("storage-type", "Ledger.Today", "Calm moved from index 0 to 1. No migration "),
  ];

  it("has each of its breaks named, with no state", async () => {
    const { breaks } = await check(before, broken);
    expect(breaks.at(-1).message).toContain("No migration raises the pallet's storage version");
    expect(breaks).toEqual([...ofNodes, ...ofTransactions, ...ofStorage]);
  });

  it("may change transactions if it raises the transaction version", async () => {
    const { breaks, notes } = await check(before, versioned(broken, { transaction: 3 }));
    expect(breaks).toEqual([...ofNodes, ...ofStorage]);
    expect(notes).toEqual(expect.arrayContaining(ofTransactions));
  });

  it("leaves entries that do not decode, and a hook's write is not taken for a migration", async () => {
    const { breaks, warnings } = await check(await rawSpec([1, 2]), broken);
    expect(breaks).toEqual(expect.arrayContaining(ofStorage));
    expect(breaks).toContainEqual(
      found("decoding", "Ledger.Points", "2 entries do not decode after"),
    );
    expect(breaks).toContainEqual(found("decoding", "Ledger.Ranks", "the key is wrong"));
    expect(warnings).toContainEqual(
      found("storage-removed", "Ledger.Motto", "leaves 1 entry behind"),
    );
  });

  it("is still broken on a state in which the item is empty", async () => {
    const { breaks } = await check(await rawSpec([]), broken);
    expect(breaks).toContainEqual(
      found("storage-type", "Ledger.Points", "this state has no entry"),
    );
  });

  it("prints its breaks for people, and their number as an error", async () => {
    const { code, stdout, stderr } = await subsembly("check-upgrade", before, broken);
    expect(stdout).toMatch(/^break {3}Sudo: The pallet moved from index 6 to 16\./m);
    expect(stdout).not.toContain("No break");
    expect([code, stderr]).toEqual([1, "The upgrade has 12 breaks.\n"]);
  });
});

describe("what only the state shows", () => {
  it("is a migration that traps", async () => {
    const { breaks, trial } = await check(await rawSpec([1, 101]), harmless);
    expect(breaks).toEqual([found("migration", "The migrations", "The migration gave up.")]);
    expect(trial).toEqual({ migrated: false, builtBlock: false, decoded: 0 });
  });

  it("is an entry that a migration misses", async () => {
    const { breaks, warnings } = await check(await rawSpec([1, 102, 3]), harmless);
    expect(breaks).toEqual([found("decoding", "Ledger.Points", "1 entry does not decode")]);
    expect(warnings).toContainEqual(
      found("storage-type", "Ledger.Points", "left 1 of its 3 entries"),
    );
  });

  it("is a block that cannot be built", async () => {
    const { breaks, trial } = await check(await rawSpec([103]), harmless);
    expect(breaks).toEqual([found("block", "The next block", "The hook gave up.")]);
    expect(trial).toMatchObject({ migrated: true, builtBlock: false });
  });

  it("is a migration that is heavier than a block", async () => {
    const { ok, warnings } = await check(await rawSpec([104]), harmless);
    expect(ok).toBe(true);
    expect(warnings).toContainEqual(found("migration", "The migrations", "3.0 times"));
  });

  it("is damage from before the upgrade, which is not blamed on it", async () => {
    const today = xxhashAsHex("Ledger", 128) + xxhashAsHex("Today", 128).slice(2);
    const { ok, warnings } = await check(
      await rawSpec([], { [today]: "0x09", "0x1234": "0x" }),
      harmless,
    );
    expect(ok).toBe(true);
    expect(warnings).toContainEqual(found("decoding", "Ledger.Today", "has no variant 9"));
    expect(warnings).toContainEqual(found("decoding", "Storage", "The first is 0x1234"));
  });
});

describe("an upgrade of a strict pallet", () => {
  const [old, now] = ["stockBefore", "stockAfter"].map(wasmOf);
  const placed = (message: string) => {
    const source = readFileSync(`${PACKAGE}/assembly/stock/after.ts`, "utf8").split("\n");
    const line = source.findIndex((text) => text.includes(message)) + 1;
    return `${message} (assembly/stock/after.ts:${line})`;
  };

  async function holding(...counts: number[]) {
    const patch = file("patch.json", JSON.stringify({ stock: { counts } }));
    return file("stock.json", await outputOf("spec", "--wasm", old, "--patch", patch, "--raw"));
  }

  it("is tried until its migration ends, and for one block more", async () => {
    const spec = await holding(1, 2, 3);
    const { findings, trial } = await check(spec, now);
    expect(findings).toEqual([found("storage-type", "Stock.Counts", "rewrote or removed its 3")]);
    expect(trial).toMatchObject({ migrated: true, blocks: 5, checkedStorage: true });
    expect(await outputOf("check-upgrade", spec, now)).toMatch(
      /5 blocks were built and imported, .*\nThe pallets' storage checks then ran/,
    );
  });

  it("is seen to migrate with no state, though that takes many blocks", async () => {
    const { ok, warnings } = await check(old, now);
    expect(ok).toBe(true);
    expect(warnings).toEqual([found("storage-type", "Stock.Counts", "version 0 to 1")]);
  });

  it.each([
    [[101], "in the first block"],
    [[1, 2, 101], "in block 3"],
  ])("breaks if the migration fails on %o", async (counts, when) => {
    const { breaks, trial } = await check(await holding(...counts), now);
    expect(breaks).toEqual([found("migration", "Stock.toV1", placed("The migration gave up."))]);
    expect([breaks[0].message.includes(when), trial.migrated]).toEqual([true, false]);
  });

  it("breaks if the migration outlasts the limit", async () => {
    const spec = await holding(1, 2, 3);
    const { breaks } = await check(spec, now, "--max-blocks", "3");
    expect(breaks).toEqual([found("migration", "Stock.toV1", "has not ended after 3 blocks")]);
    expect((await check(spec, now, "--max-blocks", "4")).ok).toBe(true);
    const { stderr } = await subsembly("check-upgrade", spec, now, "--max-blocks", "0");
    expect(stderr).toContain("Give a whole number from 1");
  });

  it("breaks if a hook fails once the migration has ended", async () => {
    const { breaks } = await check(await holding(102, 1), now);
    expect(breaks).toEqual([found("hook", "Stock.onFinalize", placed("The hook gave up."))]);
  });

  it("warns of an inherent that fails", async () => {
    const { ok, warnings } = await check(await holding(100), now);
    expect(ok).toBe(true);
    expect(warnings).toEqual([found("hook", "Stock.create", placed("The inherent gave up."))]);
  });

  it.each([
    [103, "The state after the upgrade fails this check."],
    [104, "The old runtime's state already fails this check"],
  ])("breaks if a storage check fails on %i", async (count, when) => {
    const { breaks } = await check(await holding(count), now);
    expect(breaks).toEqual([found("storage-check", "Stock.checkStorage", when)]);
    expect(breaks[0].message).toContain(placed("It is too high."));
  });
});

it("makes no database in a folder that has none", async () => {
  const listed = readdirSync(file("."));
  expect(await failureOf("check-upgrade", file("."), harmless)).toContain("holds no dev chain");
  expect(readdirSync(file("."))).toEqual(listed);
});

it.runIf(process.env.FRAME_RUNTIME)(
  "finds the template's calls and storage to be FRAME's",
  async () => {
    const spec = file(
      "frame.json",
      await outputOf("spec", "--wasm", process.env.FRAME_RUNTIME!, "--raw"),
    );
    const { breaks, trial } = await check(spec, TEMPLATE);
    // The Rust runtime may have pallets beyond the template's.
    expect(breaks.filter(({ kind }) => kind !== "pallet" && kind !== "spec-version")).toEqual([]);
    expect(trial).toMatchObject({ migrated: true, builtBlock: true });
  },
);
