// For generated code and the test kit. Anything here may change in any release.
export { parseAddress, printAddress } from "./assembly/addresses";
export { closeInput, openInput, output } from "./assembly/entry";
export { finalizeBlock, initializeBlock } from "./assembly/block";
export { limitRuntimeApi } from "./assembly/budgets";
export { applyExtrinsic } from "./assembly/transaction";
export { failedSettings, outputFailures, runCheck } from "./assembly/checks";
export { runBareStep } from "./assembly/guards";
export { HookInput, Owner, runHook, takeTurns, tryHook } from "./assembly/hooks";
export { createInherent } from "./assembly/inherents";
export * from "./assembly/migrations";
export { closeArguments, requireMigrated } from "./assembly/views";
export { StoredEntry } from "./assembly/stored-entry";
