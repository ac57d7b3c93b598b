import type { PalletConfig, RuntimeConfig } from "@subsembly/runtime-builder";

const version = { specName: "authoring", specVersion: 2, transactionVersion: 1 };
const parts = "./assembly/pallets/parts";

/** Every feature of a pallet, in a runtime that keeps to the defaults but has tasks on. */
const features: RuntimeConfig = {
  version,
  pallets: {
    System: { from: "@subsembly/core-system", features: ["tasks"] },
    Balances: { from: "@subsembly/pallet-balances" },
    TransactionPayment: { from: "@subsembly/pallet-transaction-payment" },
    Gate: { from: "./assembly/pallets/gate" },
    Store: { from: "./assembly/pallets/store" },
    Shapes: { from: "./assembly/pallets/shapes" },
    Work: { from: "./assembly/pallets/work" },
    Probe: { from: "./assembly/pallets/probe" },
    Nicks: { from: "./assembly/pallets/nicks" },
    Traps: { from: "./assembly/pallets/traps" },
    Late: { from: parts, index: 30 },
    Early: { from: parts, index: 20 },
  },
  presets: { replaced: { shapes: { sample: { flag: true } }, late: { value: 2 } } },
};

function without(...exclude: NonNullable<PalletConfig["exclude"]>): PalletConfig {
  return { from: parts, exclude };
}

/** Every choice that a runtime has. */
const composition: RuntimeConfig = {
  version,
  pallets: {
    First: { from: parts, index: 2 },
    Second: { from: parts },
    System: { from: "@subsembly/core-system", index: 0 },
    Quiet: without("apis", "extensions"),
    Gate: { from: "./assembly/pallets/gate", index: 10 },
    NoCalls: without("calls", "hooks"),
    NoStorage: without("storage"),
    NoEvents: without("events"),
    NoGenesis: without("genesis"),
    NoOrigins: without("origins"),
    NoInherents: without("inherents"),
    NoUnsigned: without("unsigned"),
    NoHooks: without("hooks"),
    Roll: {
      from: "./assembly/pallets/roll",
      uses: { chosen: "Second", listed: ["Second", "Quiet"] },
    },
  },
  hookOrder: "declaration",
  extensions: ["CheckRank", "CheckNonce", "CheckWeight"],
};

/** Each one's own settings are in `assembly/<name>.ts`. */
export const configs = { features, composition };
