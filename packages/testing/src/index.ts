export { account, alice, bob, charlie, dave, eve, ferdie } from "./accounts.js";
export type { Block, BlockOptions } from "./blocks.js";
export { testChain, type Dispatched, type Outcome, type TestChain } from "./chain.js";
export { CallError, FailureError, ForkError, TrapError, type Failure } from "./errors.js";
export type { WorkerOptions } from "./offchain.js";
export type { ChainOptions, FailureOptions, RuntimeOptions } from "./options.js";
export type { Sender, Transaction } from "./transactions.js";
export { hex, type Value } from "./values.js";
