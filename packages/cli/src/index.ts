export type { PalletConfig, RuntimeConfig } from "@subsembly/runtime-builder";
// Every config imports this, so it comes from the entry that loads no compiler.
export { defineRuntime } from "@subsembly/runtime-builder/internal/config";
