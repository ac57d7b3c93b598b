import { defineRuntime } from "@subsembly/cli";
import { development, localTestnet } from "./presets.ts";

export default defineRuntime({
  version: { specName: "kitchensink", specVersion: 1, transactionVersion: 1 },
  pallets: {
    // The template's pallets, at the template's indices.
    System: { from: "@subsembly/core-system", index: 0, features: ["tasks"] },
    Timestamp: { from: "@subsembly/pallet-timestamp", index: 1 },
    Aura: { from: "@subsembly/pallet-aura", index: 2 },
    Grandpa: { from: "@subsembly/pallet-grandpa", index: 3 },
    Balances: { from: "@subsembly/pallet-balances", index: 4 },
    TransactionPayment: {
      from: "@subsembly/pallet-transaction-payment",
      index: 5,
      uses: { currency: "Balances" },
    },
    Sudo: { from: "@subsembly/pallet-sudo", index: 6 },
    Template: { from: "./assembly/pallets/template", index: 7 },

    // A second currency. With two to choose from, each pallet is told which one it uses.
    Rewards: { from: "@subsembly/pallet-balances", index: 8 },
    Nicks: { from: "@subsembly/pallet-nicks", index: 9, uses: { currency: "Rewards" } },

    // Its origin is converted in assembly/runtime.ts.
    Multisig: { from: "./assembly/pallets/multisig", index: 10 },

    // A task, an offchain worker and a migration.
    Notices: { from: "./assembly/pallets/notices", index: 11, uses: { holds: "Balances" } },
    // The same pallet with its calls left out: it keeps what genesis gave it.
    Charter: {
      from: "./assembly/pallets/notices",
      index: 12,
      uses: { holds: "Balances" },
      exclude: ["calls", "hooks", "tasks"],
    },

    // Written in the conventions of 2021, with core-compat.
    Guestbook: { from: "./assembly/pallets/guestbook", index: 13 },
  },
  presets: { development, local_testnet: localTestnet },
});
