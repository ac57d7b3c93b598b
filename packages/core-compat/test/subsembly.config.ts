import { defineRuntime } from "@subsembly/cli";

export default defineRuntime({
  version: { specName: "compat", specVersion: 1, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system" },
    Timestamp: { from: "@subsembly/pallet-timestamp" },
    Balances: { from: "@subsembly/pallet-balances" },
    TransactionPayment: { from: "@subsembly/pallet-transaction-payment" },
    Points: { from: "./assembly/pallets/points", index: 9 },
    Shelf: { from: "./assembly/pallets/shelf" },
  },
});
