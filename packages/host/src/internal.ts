// For Subsembly's own tools. Anything here may change in any release.
export { fieldFaults } from "./spec/field-faults.js";
export { genesisFaults } from "./spec/genesis-faults.js";
export { GenesisRefusedError, presetNames, readPreset } from "./spec/genesis.js";
export { decodeText, isObject, merge, parseJson, type JsonObject } from "./spec/json.js";
export { twox_128 } from "./crypto/hashes.js";
export { extendedRuntime } from "./extended.js";
export { isolatedRuntime, NeedsChainError } from "./isolated.js";
export { CallContext } from "./functions/call-context.js";
export { hostFunctions } from "./functions/index.js";
export { codeShiftOf } from "./wasm/code-shift.js";
export { checkIsMvp, vouchForMvp } from "./wasm/features.js";
export { Memory } from "./wasm/memory.js";
export { AssumedSignatures, holds, type SignatureClaim } from "./crypto/assumed-signatures.js";
export { blake2_256 } from "./crypto/hashes.js";
export { MOCK_SIGNATURE, MockSignatures } from "./crypto/mock-signatures.js";
export { readWithin } from "./spec/file.js";
export {
  failedHooks,
  failedStorageChecks,
  failureInLog,
  failureText,
  hasStorageChecks,
  isMigrating,
  unfinishedMigrations,
  type FailedHook,
  type LoggedFailure,
  type UnfinishedMigration,
} from "./failures.js";
export { FORK_ADVICE, ImportOverlay } from "./storage/import-overlay.js";
export { differences, type Difference } from "./storage/differences.js";
export { remoteState } from "./storage/remote-state.js";
export { allowWaiting, whileWaiting } from "./time-limit.js";
export { orderedRoot } from "./trie/merkle.js";
export { RemoteTrie, type NodeCache, type TrieSource } from "./trie/remote.js";
export type { ForkStore } from "./trie/stored.js";
export { hasEntryReader, readEntry, standInCode, unknownImports } from "./upgrades.js";
export type { EntryVerdict } from "./upgrades.js";
