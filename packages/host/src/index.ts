export type { CallOptions, LogLevel, LogRecord, Offchain } from "./call-options.js";
export type { SignatureScheme } from "./crypto/key-pairs.js";
export { Keystore } from "./crypto/keystore.js";
export { SignatureCache } from "./crypto/signature-cache.js";
export {
  ChainSpecError,
  InvalidRuntimeError,
  RuntimeTrapError,
  StateUnavailableError,
} from "./errors.js";
export { readRuntimeVersion, Runtime, type CallResult, type RuntimeOptions } from "./runtime.js";
export {
  MAX_CHAIN_SPEC_BYTES,
  parseChainSpec,
  type ChainSpec,
  type ChainSpecGenesis,
} from "./spec/chain-spec.js";
export { buildGenesis, presetChainSpec } from "./spec/genesis.js";
export { Overlay } from "./storage/overlay.js";
export { State, type StorageChange } from "./storage/state.js";
export { withTimeLimit } from "./time-limit.js";
export type { TrieVersion } from "./trie/node.js";
export type { RecordStore } from "./trie/stored.js";
export type { RuntimeVersion } from "./version.js";
