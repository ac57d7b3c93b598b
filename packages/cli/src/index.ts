export { defineRuntime, type PalletConfig, type RuntimeConfig } from "@subsembly/runtime-builder";
