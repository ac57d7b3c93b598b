import { defineRuntime } from "@subsembly/cli";

export default defineRuntime({
  version: { specName: "auction", specVersion: 1, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system", index: 0 },
    Balances: { from: "@subsembly/pallet-balances", index: 4 },
    Auction: { from: "./assembly/auction", index: 8 },
  },
});
