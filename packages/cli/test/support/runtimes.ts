// A runtime and four upgrades of it, and a strict one with its upgrade.
// As Vitest's global setup, this compiles each once.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { RuntimeConfig } from "@subsembly/runtime-builder";
import { checkConfig, placeOfFile, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { ALICE, ALICE_GRANDPA, PACKAGE, wasmOf } from "./fixtures.js";

const pallets = {
  System: { from: "@subsembly/core-system" },
  Timestamp: { from: "@subsembly/pallet-timestamp" },
  Aura: { from: "@subsembly/pallet-aura" },
  Grandpa: { from: "@subsembly/pallet-grandpa" },
  Balances: { from: "@subsembly/pallet-balances" },
  TransactionPayment: { from: "@subsembly/pallet-transaction-payment" },
  Sudo: { from: "@subsembly/pallet-sudo" },
};

const before: RuntimeConfig = {
  version: { specName: "ledger", specVersion: 1, transactionVersion: 2 },
  token: { symbol: "LDG", decimals: 12 },
  pallets: { ...pallets, Ledger: { from: "./assembly/ledger/before" } },
  presets: {
    development: {
      aura: { authorities: [ALICE] },
      grandpa: { authorities: [[ALICE_GRANDPA, 1]] },
      balances: { balances: [[ALICE, 2n ** 60n]] },
      sudo: { key: ALICE },
    },
  },
};

const harmless: RuntimeConfig = {
  version: { ...before.version, specVersion: 2 },
  pallets: { ...pallets, Ledger: { from: "./assembly/ledger/harmless" } },
};

const broken: RuntimeConfig = {
  version: harmless.version,
  pallets: {
    ...pallets,
    Grandpa: { ...pallets.Grandpa, exclude: ["apis"] },
    Sudo: { ...pallets.Sudo, index: 16 },
    Ledger: { from: "./assembly/ledger/broken", index: 7 },
  },
  extensions: ["CheckNonce", "CheckWeight"],
};

const hazard: RuntimeConfig = {
  version: { ...harmless.version, transactionVersion: 3 },
  pallets: { ...before.pallets, Hazard: { from: "./assembly/hazard/pallet" } },
};

const NEW_NAMES: Record<string, string> = { Aura: "Slots", Sudo: "Admin" };
const renamed: RuntimeConfig = {
  version: harmless.version,
  pallets: Object.fromEntries(
    Object.entries(before.pallets).map(([name, pallet]) => [NEW_NAMES[name] ?? name, pallet]),
  ),
};

const SETTINGS: Record<string, string> = {
  broken: "assembly/slow",
  hazard: "assembly/hazard/runtime",
  renamed: "assembly/renamed",
};

const stockBefore: RuntimeConfig = {
  version: { specName: "stock", specVersion: 1, transactionVersion: 1 },
  pallets: { System: pallets.System, Stock: { from: "./assembly/stock/before" } },
  presets: { development: { stock: { counts: [1, 2] } } },
};

const stockAfter: RuntimeConfig = {
  version: { ...stockBefore.version, specVersion: 2 },
  pallets: { System: pallets.System, Stock: { from: "./assembly/stock/after" } },
};

export async function setup(): Promise<void> {
  const configs = { before, harmless, broken, hazard, renamed, stockBefore, stockAfter };
  for (const [name, config] of Object.entries(configs)) {
    const loaded = checkConfig(config, () => placeOfFile("support/runtimes.ts"));
    const settings = SETTINGS[name] ? { runtime: SETTINGS[name] } : {};
    const prepared = await prepareRuntime(PACKAGE, loaded, settings);
    mkdirSync(dirname(wasmOf(name)), { recursive: true });
    writeFileSync(wasmOf(name), await prepared.compile(false));
  }
}
