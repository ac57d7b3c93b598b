// Upgrades after which a chain could not author, finalize or be upgraded again.
import { readFileSync } from "node:fs";
import { compactAddLength, stringToHex, stringToU8a, u8aConcat, u8aToHex } from "@polkadot/util";
import { blake2AsU8a, xxhashAsHex } from "@polkadot/util-crypto";
import { describe, expect, it } from "vitest";
import { outputOf, scratch } from "./support/cli.js";
import { ALICE, ALICE_GRANDPA, BOB, TEMPLATE, wasmOf } from "./support/fixtures.js";
import { check, found } from "./support/upgrades.js";

const file = scratch();
const [before, hazard, renamed] = ["before", "hazard", "renamed"].map(wasmOf);
const NEXT = "The next upgrade";
const AUTHORS = "AuraApi_authorities";
const VOTERS = "GrandpaApi_grandpa_authorities";
const prefix = (pallet, item) => xxhashAsHex(pallet, 128) + xxhashAsHex(item, 128).slice(2);

const genesis = {
  aura: { authorities: [ALICE, BOB] },
  grandpa: { authorities: [[ALICE_GRANDPA, 1]] },
  balances: { balances: [ALICE, BOB].map((account) => [account, 2 ** 50]) },
};
const patch = file("patch.json", JSON.stringify(genesis));
const raw = await outputOf("spec", "--wasm", before, "--patch", patch, "--raw");

/** An entry that is `undefined` is removed. */
function chain(mistake?: string, storage = {}, text = raw) {
  const spec = JSON.parse(text);
  const named = mistake && { [stringToHex(":mistake")]: stringToHex(mistake) };
  Object.assign(spec.genesis.raw.top, named, storage);
  return file("chain.json", JSON.stringify(spec));
}

it("a sound upgrade keeps its authorities, and is upgraded again past a new extension", async () => {
  const { breaks, warnings, trial, notTried } = await check(chain(), hazard);
  expect([breaks, warnings, notTried]).toEqual([[], [], []]);
  expect(trial).toMatchObject({
    authorities: ["AuraApi", "GrandpaApi"],
    upgradedAgain: "Sudo.sudo",
  });
});

describe("authoring and finalizing", () => {
  it.each([
    ["strange authors", found("authorities", AUTHORS, "with 0 of the 2 that it had")],
    ["no voters", found("authorities", VOTERS, "no block could be finalized")],
    ["weightless voters", found("authorities", VOTERS, "no block could be finalized")],
    ["one more voter", found("authorities", VOTERS, "could not finalize as that set")],
    ["announced nobody", found("authorities", VOTERS, "announces an empty set")],
    ["refused inherent", found("block", "The next block", "refuse its inherents: hazard00")],
    ["second block", found("block", "A later block", "The second block gave up.")],
    ["poisoned upgrade", found("block", "A block after the next upgrade", "gave up.")],
  ])("break with %s", async (mistake, expected) => {
    expect((await check(chain(mistake), hazard)).breaks).toEqual([expected]);
  });

  it.each([
    ["one more author", found("authorities", AUTHORS, "3 authorities, with 2 of the 2")],
    ["announced voters", found("authorities", VOTERS, "Check that this is meant")],
  ])("go on with %s, which is a warning", async (mistake, expected) => {
    const { ok, warnings } = await check(chain(mistake), hazard);
    expect([ok, warnings]).toEqual([true, [expected]]);
  });

  it("break if Aura is renamed, even with a migration, which would come too late", async () => {
    const lost = found("authorities", AUTHORS, "none of its 2 authorities");
    expect((await check(chain(), renamed)).breaks).toContainEqual(lost);
    const { breaks } = await check(chain("migrate"), renamed);
    expect(breaks).toEqual([found("authorities", AUTHORS, "Before the migrations have run")]);
  });

  it("break if the code imports what a node lacks, though no block calls it", async () => {
    const code = readFileSync(hazard);
    const name = "ext_crypto_ed25519_generate_version_";
    code.write("9", code.indexOf(name) + name.length);
    const { breaks } = await check(chain(), file("imports.wasm", code));
    expect(breaks).toEqual([found("host-function", `${name}9`, "no node could load it")]);
  });
});

describe("a bound", () => {
  it("that is lowered names the item, and the authorities that are lost", async () => {
    expect((await check(chain("one authority"), hazard)).breaks).toEqual([
      found("authorities", AUTHORS, "none of its 2 authorities"),
      found("decoding", "Aura.Authorities", "a bounded value is too long"),
    ]);
  });

  it.each([
    ["ab", "cd", undefined],
    ["abc", "cd", "refuses the key"],
    ["ab", "cde", "refuses the value"],
  ])("is checked in the key %s and inside the value %s", async (key, value, fault) => {
    const [name, item] = [key, value].map((text) => compactAddLength(stringToU8a(text)));
    const at = u8aToHex(u8aConcat(prefix("Hazard", "Names"), blake2AsU8a(name, 128), name));
    const { breaks } = await check(chain("", { [at]: u8aToHex(u8aConcat([4], item)) }), hazard);
    expect(breaks).toEqual(fault ? [found("decoding", "Hazard.Names", fault)] : []);
  });

  it("is said to be unchecked if the runtime does not lend its decoder", async () => {
    const code = readFileSync(hazard);
    code.write("X", code.indexOf("Subsembly_read_entry"));
    const { notTried } = await check(chain(), file("closed.wasm", code));
    expect(notTried).toEqual([
      { kind: "decoding", message: expect.stringContaining("values in Aura.Authorities are") },
    ]);
  });
});

describe("Root", () => {
  it.each([
    ["filter", "It fails with System.CallFiltered"],
    ["short blocks", "No block has room"],
    ["light blocks", "Only a way round is left, by Sudo.sudo_unchecked_weight"],
    ["dear bytes", "Inability to pay some fees"],
    ["extension", "Custom error: 7"],
    ["no key", "It fails with Sudo.RequireSudo"],
    ["poor key", "could never be upgraded again"],
    ["demoted Root", "It fails with BadOrigin"],
    ["ignored code", "the code stays as it was"],
    ["small heap", "trapped"],
  ])("is lost with %s", async (mistake, cause) => {
    const { breaks, trial } = await check(chain(mistake), hazard);
    expect(breaks).toEqual([found("root", NEXT, cause)]);
    expect(trial.upgradedAgain).toBeUndefined();
  });

  it("is lost if Sudo is renamed, unless a migration moves the key", async () => {
    const lost = await check(chain(), renamed);
    expect(lost.breaks).toContainEqual(found("root", NEXT, "It fails with Admin.RequireSudo"));
    const moved = await check(chain("migrate"), renamed);
    expect(moved.findings.filter(({ kind }) => kind === "root")).toEqual([]);
    expect(moved.trial.upgradedAgain).toBe("Admin.sudo");
  });

  it("may pass to another account, with a warning", async () => {
    const { ok, warnings } = await check(chain("other key"), hazard);
    expect([ok, warnings]).toEqual([
      true,
      [found("root", NEXT, `now reached by Sudo.sudo from ${BOB}`)],
    ]);
  });

  it("is said to be gone if its pallet is removed", async () => {
    const { findings } = await check(chain(), wasmOf("stockAfter"));
    expect(findings.filter(({ kind }) => kind === "root")).toEqual([
      {
        level: "warning",
        kind: "root",
        subject: NEXT,
        message: expect.stringMatching(/^Root is gone/),
      },
    ]);
  });

  it("is tried with funds if its key had none", async () => {
    const poor = { [prefix("Sudo", "Key")]: `0x${"07".repeat(32)}` };
    const { ok, warnings } = await check(chain("", poor), hazard);
    expect([ok, warnings]).toEqual([true, [found("root", "This upgrade", "cannot pay")]]);
    const { breaks } = await check(chain("filter", poor), hazard);
    expect(breaks).toEqual([found("root", NEXT, "CallFiltered")]);
  });

  it("is not tried on a chain with no key, but authorized code must still fit", async () => {
    const keyless = { [prefix("Sudo", "Key")]: undefined };
    const { ok, notTried, trial } = await check(chain("", keyless), hazard);
    expect([ok, trial.upgradedAgain]).toEqual([true, "System.apply_authorized_upgrade"]);
    expect(notTried).toEqual([
      { kind: "root", message: expect.stringContaining("no one transaction") },
    ]);
    const { breaks } = await check(chain("short blocks", keyless), hazard);
    expect(breaks).toEqual([found("root", NEXT, "not even Root could authorize one")]);
  });

  it("cannot send code that is too long for the old runtime's blocks", async () => {
    const short = chain("short blocks", { [stringToHex(":code")]: u8aToHex(readFileSync(hazard)) });
    const { breaks } = await check(short, hazard);
    expect(breaks).toContainEqual(found("root", "This upgrade", "would not take it"));
  });
});

it("with no state, a new chain shows what it can, and the report says what it cannot", async () => {
  const { breaks, trial, notTried } = await check(before, renamed);
  expect(breaks).toEqual([
    found("authorities", AUTHORS, "This was seen on a new chain."),
    found("root", NEXT, "Admin.RequireSudo"),
  ]);
  expect([trial, notTried]).toEqual([
    null,
    [
      {
        kind: "decoding",
        message: expect.stringContaining("the chain's own authorities and Root"),
      },
    ],
  ]);
});

describe.runIf(process.env.FRAME_RUNTIME)("a Rust runtime", () => {
  const frame = process.env.FRAME_RUNTIME!;
  const template = () => outputOf("spec", "--wasm", TEMPLATE, "--raw");

  it("is upgraded again, and has its bounds named as unchecked", async () => {
    const { trial, notTried } = await check(chain("", {}, await template()), frame);
    expect(trial.upgradedAgain).toBe("Sudo.sudo");
    expect(notTried).toEqual([
      { kind: "decoding", message: expect.stringContaining("Aura.Authorities") },
    ]);
  });

  it("has a value named that it reads in the trial and finds over its bound", async () => {
    const many = {
      [prefix("Aura", "Authorities")]: `0x${(33 * 4).toString(16)}${"01".repeat(33 * 32)}`,
    };
    const roomy = { [stringToHex(":code")]: u8aToHex(readFileSync(hazard)) };
    const { breaks } = await check(chain("many authorities", { ...many, ...roomy }), frame);
    expect(breaks).toContainEqual(found("authorities", AUTHORS, "no block could be authored"));
    expect(breaks).toContainEqual(found("decoding", "Aura.Authorities", "over a new bound"));
  });
});
