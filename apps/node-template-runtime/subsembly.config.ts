import { defineRuntime } from "@subsembly/cli";
import { development, localTestnet } from "./presets.ts";

export default defineRuntime({
  version: { specName: "solochain-template-runtime", specVersion: 100, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system", index: 0 },
    Timestamp: { from: "@subsembly/pallet-timestamp", index: 1 },
    Aura: { from: "@subsembly/pallet-aura", index: 2 },
    Grandpa: { from: "@subsembly/pallet-grandpa", index: 3 },
    Balances: { from: "@subsembly/pallet-balances", index: 4 },
    TransactionPayment: { from: "@subsembly/pallet-transaction-payment", index: 5 },
    Sudo: { from: "@subsembly/pallet-sudo", index: 6 },
    Template: { from: "./assembly/pallets/template", index: 7 },
  },
  weights: "frame",
  presets: { development, local_testnet: localTestnet },
});
