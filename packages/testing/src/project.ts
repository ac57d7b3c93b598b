// From a test's options to a plain description of what to build. Nothing here loads a compiler.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { PalletConfig, RuntimeConfig } from "@subsembly/runtime-builder";
import {
  checkConfig,
  loadConfig,
  placeOfFile,
  placeOfKey,
  type LoadedConfig,
} from "@subsembly/runtime-builder/internal/config";
import type { RuntimeOptions } from "./options.js";

const HARNESS = "@subsembly/testing";
const SYSTEM = "@subsembly/core-system";
const VERSION = { specName: "test", specVersion: 1, transactionVersion: 1 };
/** No file has this name, so a runtime that is given it has no settings. */
const NO_SETTINGS = "package.json/none";

/** The packages that a project need not install itself. */
const FALLBACKS = Object.fromEntries([
  [HARNESS, fileURLToPath(new URL("..", import.meta.url))],
  ...[SYSTEM, "@subsembly/core-executive", "@subsembly/core-crypto", "@subsembly/core-support"].map(
    (name) => [name, dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))],
  ),
]) as Record<string, string>;

/** With the files on disk and the tools, this decides a build. Each field is part of the cache's key. */
export interface Project {
  readonly directory: string;
  readonly config: RuntimeConfig;
  /** The text of `subsembly.config.ts`, if the pallets are those of that file. */
  readonly configText: string | undefined;
  /** The module with the settings, if it is not the usual one. */
  readonly runtime: string | undefined;
  /** The as-pect module to compile in place of the runtime. */
  readonly spec: string | undefined;
  /** Whether to compile it with the probes of line coverage. */
  readonly isProbed?: boolean;
  /** Whether it is for benchmarks, where a weight may be missing or too low. */
  readonly isMeasuring?: boolean;
  readonly fallbacks: Readonly<Record<string, string>>;
}

export async function openProject(options: RuntimeOptions, spec?: string): Promise<Project> {
  const directory = resolve(options.directory ?? nearestProject(process.cwd()));
  if (!existsSync(directory)) throw new TypeError(`The folder ${directory} does not exist.`);
  // The config is a program, which may read anything. So it is always run, and its value is the key.
  const transpiled = join(cacheFolderOf(directory), "config");
  const own = options.pallets ? undefined : await loadConfig(directory, transpiled);
  const configText = own?.at().text;
  const { config } = checkConfig(
    {
      version: { ...VERSION, ...own?.config.version, ...options.version },
      pallets: own?.config.pallets ?? withSystem(options.pallets ?? {}, nameOf(directory)),
      hookOrder: options.hookOrder ?? own?.config.hookOrder,
      extensions: options.extensions ?? own?.config.extensions,
      presets: options.presets ?? own?.config.presets,
      weights: options.weights ?? own?.config.weights,
    },
    placesIn(configText),
  );
  const whole = { ...config, pallets: withHarness(config.pallets) };
  const runtime =
    options.settings === undefined
      ? own
        ? undefined
        : NO_SETTINGS
      : moduleOf(directory, options.settings);
  return {
    directory,
    config: whole,
    configText,
    runtime,
    spec: spec === undefined ? undefined : moduleOf(directory, spec),
    fallbacks: FALLBACKS,
  };
}

export function cacheFolderOf(directory: string): string {
  return join(directory, "node_modules", ".cache", "subsembly-testing");
}

export function placesIn(configText: string | undefined): LoadedConfig["at"] {
  if (configText === undefined) return () => placeOfFile("the test's options");
  return (...path) => placeOfKey("subsembly.config.ts", configText, path);
}

export function nearestProject(start: string): string {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, "package.json"))) return folder;
  return start;
}

function nameOf(directory: string): unknown {
  try {
    return JSON.parse(readFileSync(join(directory, "package.json"), "utf8")).name;
  } catch {
    // The builder reports a package.json that is damaged, and needs none otherwise.
    return undefined;
  }
}

function withSystem(
  pallets: NonNullable<RuntimeOptions["pallets"]>,
  projectName: unknown,
): Record<string, PalletConfig> {
  const entries = Object.entries(pallets).map(([name, entry]) => {
    const config = typeof entry === "string" ? { from: entry } : entry;
    return [name, config?.from === projectName ? { ...config, from: "." } : config];
  });
  return { System: { from: SYSTEM, index: 0 }, ...Object.fromEntries(entries) };
}

/** The harness comes last, at the highest free index, so that it moves no other pallet. */
function withHarness(pallets: RuntimeConfig["pallets"]): RuntimeConfig["pallets"] {
  let previous = -1;
  const taken = Object.values(pallets).map(({ index }) => (previous = index ?? previous + 1));
  let index = 255;
  while (index > 0 && taken.includes(index)) index--;
  if (!Object.hasOwn(pallets, "TestKit")) return { ...pallets, TestKit: { from: HARNESS, index } };
  throw new TypeError("The kit mounts a pallet of its own as TestKit. Give yours another name.");
}

function moduleOf(directory: string, path: string): string {
  const module = posix.normalize(path).replace(/\.ts$/, "");
  if (!module.startsWith("../") && existsSync(join(directory, `${module}.ts`))) return module;
  throw new TypeError(`There is no file ${module}.ts inside ${directory}.`);
}
