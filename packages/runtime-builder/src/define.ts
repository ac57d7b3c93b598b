import type { RuntimeConfig } from "./config/schema.js";

export type { PalletConfig, RuntimeConfig } from "./config/schema.js";

/** Gives an editor the type of a `subsembly.config.ts`. */
export function defineRuntime(config: RuntimeConfig): RuntimeConfig {
  return config;
}
