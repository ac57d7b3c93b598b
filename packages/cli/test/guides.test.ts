import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { hexToU8a } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import { afterAll, beforeAll, expect, it } from "vitest";
import { send, withChain, withClient } from "./support/chain.js";
import { failureOf, onTerminal, outputOf, scratch } from "./support/cli.js";
import { ALICE, ALICE_GRANDPA, BOB, PACKAGE } from "./support/fixtures.js";
import { follow, save } from "./support/guide.js";

const file = scratch();
const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

function saveConfig(morePallets = "") {
  save(
    "subsembly.config.ts",
    `export default {
      version: { specName: "guide", specVersion: 1, transactionVersion: 1 },
      token: { symbol: "GUIDE", decimals: 10 },
      pallets: {
        System: { from: "@subsembly/core-system" },
        Timestamp: { from: "@subsembly/pallet-timestamp" },
        Aura: { from: "@subsembly/pallet-aura" },
        Grandpa: { from: "@subsembly/pallet-grandpa" },
        Balances: { from: "@subsembly/pallet-balances" },
        Sudo: { from: "@subsembly/pallet-sudo" },
        ${morePallets}
      },
      presets: {
        development: {
          aura: { authorities: ["${ALICE}"] },
          grandpa: { authorities: [["${ALICE_GRANDPA}", 1]] },
          balances: { balances: [["${ALICE}", 2n ** 60n]] },
          sudo: { key: "${ALICE}" },
        },
      },
    };`,
  );
}

beforeAll(() => {
  symlinkSync(join(PACKAGE, "node_modules"), file("node_modules"), "junction");
  file("package.json", '{ "name": "guide", "type": "module" }');
  process.chdir(file("."));
});

afterAll(() => process.chdir(PACKAGE));

it("the reference compiles, with progress on a terminal, and writes the metadata", async () => {
  saveConfig();
  const [compiled, inspected] = (await onTerminal(() => follow("cli.md"))).outcomes;
  const wasm = readFileSync("build/runtime.wasm");
  expect(compiled.stdout).toContain(
    `Wrote build/runtime.wasm (${wasm.length.toLocaleString("en")} bytes)\nHash  ${blake2AsHex(wasm)}\n`,
  );
  expect(compiled.stderr.split("\r\x1b[2K")).toEqual([
    "",
    ...[1, 2, 3].map((step) => expect.stringContaining(`[${step}/3]`)),
    "",
  ]);
  expect(inspected.stdout).toContain("transfer_keep_alive");

  const served = await withChain({ wasm }, async (api) => api.runtimeMetadata.toHex());
  expect(readJson("build/metadata.json").result).toBe(served);
  expect(readFileSync("build/metadata.scale").equals(hexToU8a(served))).toBe(true);
});

it("compile reports in JSON, and keeps its last build when the next one fails", async () => {
  saveConfig();
  const report = JSON.parse(await outputOf("compile", "--no-optimize", "--json"));
  saveConfig('Absent: { from: "./absent" },');
  expect(await failureOf("compile", "--json")).toContain("subsembly.config.ts:11");
  const wasm = readFileSync("build/runtime.wasm");
  expect(report).toEqual({
    file: "build/runtime.wasm",
    size: wasm.length,
    hash: blake2AsHex(wasm),
    metadata: [],
  });
});

it("trace builds the project in this folder, and leaves its last build alone", async () => {
  saveConfig();
  save("build/runtime.wasm", "the last build");
  const text = await outputOf("trace", "Sudo.setKey", "//Bob", "--from", "//Alice");
  expect(text).toContain("Sudo.Key: //Alice -> //Bob");
  expect(readFileSync("build/runtime.wasm", "utf8")).toBe("the last build");
});

it("the guide to chain specs makes a testnet with the project's token, and a live chain", async () => {
  saveConfig();
  const { outcomes } = await follow("chain-specs.md");
  expect(outcomes.map(({ stderr }) => stderr)).toEqual([
    "Wrote plain.json\n",
    "Wrote raw.json\n",
    "",
    "Wrote my-chain.json\n",
  ]);
  expect(readJson("raw.json").properties).toEqual({
    ss58Format: 42,
    tokenSymbol: "GUIDE",
    tokenDecimals: 10,
  });
  const { data } = await withChain({ chain: "raw.json" }, (api) => api.query.system.account(BOB));
  expect(data.free.toBigInt()).toBe(10n ** 21n);
  expect(readJson("my-chain.json")).toMatchObject({ id: "my_chain", chainType: "Live" });
});

it("the guide to upgrading carries a score over to its new type", async () => {
  saveConfig('Scores: { from: "./assembly/pallets/scores" },');
  const { outcomes, url } = await follow("upgrading.md", (started) =>
    withClient(started, (api) => send(api.tx.scores.submit(42))),
  );
  expect(outcomes.at(-1)?.stdout).toContain("Upgraded");
  await withClient(url!, async (api) => {
    await send(api.tx.system.remark("0x00"));
    expect((await api.query.scores.scoreOf(ALICE)).unwrap().toHex(true)).toBe("0x2a00000000000000");
  });
});
