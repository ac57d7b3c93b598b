import { readPreset } from "@subsembly/host/internal";
import { encodeAddress } from "@polkadot/util-crypto";
import { State } from "@subsembly/host";
import { describe, expect, test } from "vitest";
import { address, Balances } from "@subsembly/test-support/calls";
import { APPLIED, TemplateBlock } from "@subsembly/test-support/template-block";
import { buildState, mergeJson } from "@subsembly/test-support/genesis";
import { runtime } from "@subsembly/test-support/runtimes";
import { join, NO_BYTES, prefixed, u64, utf8, vector } from "@subsembly/test-support/scale";
import { alice, bob, signer } from "@subsembly/test-support/signers";
import { keyOf, readAccount } from "@subsembly/test-support/storage";
import { genesisCases, storageOf } from "../src/vectors.js";

const ALICE = encodeAddress(alice.id, 42);
const BOB = encodeAddress(bob.id, 42);
const { json: GOOD = "", storage: GOOD_STORAGE } = genesisCases[0] ?? {};

function storageFrom(json: string): Record<string, string> {
  const { state, error, trap } = buildState(runtime, json);
  expect(error ?? trap).toBeUndefined();
  return storageOf(state);
}

/** The message of a refusal, which must be an `Err` that wrote nothing. */
function refusalOf(json: string): string | undefined {
  const { state, error, trap } = buildState(runtime, json);
  expect(trap).toBeUndefined();
  expect(storageOf(state)).toEqual({});
  return error;
}

describe("the recorded cases", () => {
  const accepted = genesisCases.filter(({ refused }) => !refused);

  test.for(accepted)("genesis with $note gives FRAME's storage", ({ json, storage }) => {
    expect(storageFrom(json)).toEqual(storage);
  });

  test.for(accepted)("pretty-printed genesis with $note gives the same", ({ json, storage }) => {
    const pretty = mergeJson(json, "{}");
    expect(pretty).toContain('\n  "aura": {\n');
    expect(storageFrom(pretty)).toEqual(storage);
    expect(storageFrom(`\t${pretty.replaceAll("\n", "\r\n")}\r\n`)).toEqual(storage);
  });

  test.for(genesisCases.filter(({ refused }) => refused))("$note is refused", ({ json }) => {
    expect(refusalOf(json)).toMatch(/\w/);
  });
});

describe("a refusal names the field", () => {
  const balances = (second: string): string =>
    `{"balances":{"balances":[["${ALICE}",1000000000],${second}]}}`;

  test.for([
    ["an unknown pallet", `{"staking":{}}`, "staking"],
    ["a config written as an array, which FRAME takes", `{"sudo":["${BOB}"]}`, "sudo"],
    ["an unknown field", `{"sudo":{"owner":null}}`, "sudo.owner"],
    ["a bad checksum", balances(`["${BOB.slice(0, -1)}z",1000000000]`), "balances.balances[1][0]"],
    ["an address that is not base 58", `{"sudo":{"key":"0Il"}}`, "sudo.key"],
    ["an address that is a number", `{"aura":{"authorities":[7]}}`, "aura.authorities[0]"],
    ["a duplicate account", balances(`["${ALICE}",1000000000]`), "balances.balances[1][0]"],
    ["a balance of 2^128", balances(`["${BOB}",${2n ** 128n}]`), "balances.balances[1][1]"],
    ["a balance below the deposit", balances(`["${BOB}",999999999]`), "balances.balances[1][1]"],
    ["a total above u128", balances(`["${BOB}",${2n ** 128n - 1n}]`), "balances.balances"],
    [
      "a voting weight of 2^64",
      `{"grandpa":{"authorities":[["${BOB}",${2n ** 64n}]]}}`,
      "grandpa.authorities[0][1]",
    ],
    [
      "a multiplier of 2^128",
      `{"transactionPayment":{"multiplier":"${2n ** 128n}"}}`,
      "transactionPayment.multiplier",
    ],
    [
      "derived accounts",
      `{"balances":{"devAccounts":[1,1000000000,null]}}`,
      "balances.devAccounts",
    ],
  ] as const)("for %s", ([, patch, path]) => {
    expect(refusalOf(mergeJson(GOOD, patch))).toContain(path);
  });

  test.for(["-1", "1.5", "1e15", '"1000000000"', "null"])("for a balance of %s", (text) => {
    expect(refusalOf(GOOD.replace("1000000000000000]", `${text}]`))).toContain(
      "balances.balances[0][1]",
    );
  });
});

test.for([0, 2, 63, 64, 16_383])("an address with the prefix %i is the same account", (prefix) => {
  expect(storageFrom(GOOD.replaceAll(ALICE, encodeAddress(alice.id, prefix)))).toEqual(
    GOOD_STORAGE,
  );
});

test("a multiplier may start with a plus sign or with zeros, as on FRAME", () => {
  for (const start of ["+", "000"]) {
    const json = GOOD.replace('"multiplier":"', `"multiplier":"${start}`);
    expect(json).not.toBe(GOOD);
    expect(storageFrom(json)).toEqual(GOOD_STORAGE);
  }
});

describe("presets", () => {
  const defaults = (): string => readPreset(runtime, undefined) ?? "";

  test("development and local_testnet are listed, and no other name is known", () => {
    const { output } = runtime.call("GenesisBuilder_preset_names", NO_BYTES, State.empty);
    expect(output).toEqual(vector(["development", "local_testnet"].map((n) => prefixed(utf8(n)))));
    expect(readPreset(runtime, "staging")).toBeUndefined();
  });

  test("the defaults are FRAME's, and build on their own", () => {
    expect(JSON.parse(defaults())).toEqual({
      system: {},
      aura: { authorities: [] },
      grandpa: { authorities: [] },
      balances: { balances: [], devAccounts: null },
      transactionPayment: { multiplier: "1000000000000000000" },
      sudo: { key: null },
    });
    expect(Object.keys(storageFrom(defaults())).length).toBeGreaterThan(8);
  });

  test.for([
    ["development", ["//Alice"]],
    ["local_testnet", ["//Alice", "//Bob"]],
  ] as const)("%s starts a chain on which Alice can pay Bob", ([name, validators]) => {
    const { state, error, trap } = buildState(
      runtime,
      mergeJson(defaults(), readPreset(runtime, name) ?? ""),
    );
    expect(error ?? trap).toBeUndefined();
    expect(state.get(keyOf("Sudo.Key"))).toEqual(alice.id);
    expect(runtime.call("AuraApi_authorities", NO_BYTES, state).output).toEqual(
      vector(validators.map((uri) => signer("sr25519", uri).id)),
    );
    expect(runtime.call("GrandpaApi_grandpa_authorities", NO_BYTES, state).output).toEqual(
      vector(validators.map((uri) => join(signer("ed25519", uri).id, u64(1)))),
    );

    const draft = new TemplateBlock(state);
    const transfer = Balances.transfer_keep_alive(address(bob.id), 5n);
    expect(draft.apply(draft.sign(alice, transfer))).toBe(APPLIED);
    const imported = draft.import(draft.finish().block);
    expect(readAccount(imported.state, bob.id).free).toBe(2n ** 60n + 5n);
  });
});
