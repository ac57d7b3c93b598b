import type { PalletConfig, RuntimeConfig } from "@subsembly/runtime-builder";
import type { Value } from "./values.js";

/** What goes into the Wasm. Paths start from `directory`. */
export interface RuntimeOptions {
  /** The project's folder. By default, the nearest one with a package.json, from the working one. */
  readonly directory?: string;
  /**
   * By instance name: a package, a path, `"."` for the project itself, or an entry as in
   * `subsembly.config.ts`. If absent, the project's own config and `assembly/runtime.ts` are used.
   */
  readonly pallets?: Readonly<Record<string, string | PalletConfig>>;
  /** A file like `assembly/runtime.ts`. */
  readonly settings?: string;
  readonly version?: Partial<RuntimeConfig["version"]>;
  readonly hookOrder?: RuntimeConfig["hookOrder"];
  readonly extensions?: RuntimeConfig["extensions"];
  readonly presets?: RuntimeConfig["presets"];
  /** Which weights the pallets use. By default, those of the project's config, else FRAME's. */
  readonly weights?: RuntimeConfig["weights"];
}

export interface ChainOptions extends RuntimeOptions {
  /** The preset that genesis starts from. */
  readonly preset?: string;
  /** A patch to the genesis config, by pallet, as in a preset. */
  readonly genesis?: Readonly<Record<string, Value>>;
  /** Accounts that exist from genesis without a balance, so that they may send transactions. */
  readonly accounts?: readonly string[];
  /** Encoded inherent data for every block, by 8-letter identifier. */
  readonly inherentData?: Readonly<Record<string, string | Uint8Array>>;
  /** Lets hooks, migrations, workers and inherents fail in every block, and in block 1's start. */
  readonly allowFailures?: boolean;
  /**
   * Whether the pallets' storage checks run after each block. By default they do, but once the test
   * has planted storage, only those of the project's own pallets count.
   */
  readonly checkStorage?: boolean;
}

export interface FailureOptions {
  /** Lets hooks, migrations, workers and inherents fail while this method runs. */
  readonly allowFailures?: boolean;
}

export const RUNTIME_OPTIONS = [
  "directory",
  "pallets",
  "settings",
  "version",
  "hookOrder",
  "extensions",
  "presets",
  "weights",
] as const satisfies (keyof RuntimeOptions)[];

export const CHAIN_OPTIONS = [
  ...RUNTIME_OPTIONS,
  "preset",
  "genesis",
  "accounts",
  "inherentData",
  "allowFailures",
  "checkStorage",
] as const satisfies (keyof ChainOptions)[];
