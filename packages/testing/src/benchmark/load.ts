// Runs the files that declare cases.
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { inspect } from "node:util";
import { checkKeys } from "@subsembly/chain/internal";
import { State } from "@subsembly/host";
import { createJiti } from "jiti";
import { buildRuntime, type Build } from "../build.js";
import { TestChain } from "../chain.js";
import * as kit from "../index.js";
import { CHAIN_OPTIONS, type ChainOptions } from "../options.js";
import { writeTypes } from "../types/write.js";
import { opening, type Benchmarks, type Case } from "./cases.js";
import { BenchmarkError, messageOf } from "./errors.js";
import type { CallOutline, PalletOutline } from "./outline.js";
import { callOf, palletOf, planOf, type Plan } from "./plan.js";

export const FOLDER = "benchmarks";
const OPTIONS = CHAIN_OPTIONS.filter((key) => key !== "directory" && key !== "weights");
const HOST_PRESET = "development";

/** Gathers the cases of one project. */
export class Suite {
  readonly plans: Plan[] = [];
  readonly skipped: { name: string; call: CallOutline; reason: string }[] = [];
  /** Of every runtime that has been started. */
  readonly pallets: PalletOutline[] = [];
  /** Those pallets that the project's own config mounts. */
  readonly configured = new Set<PalletOutline>();
  private readonly builds = new Map<string, Promise<Build>>();

  constructor(private readonly directory: string) {}

  /** The runtime of the project's config. */
  host(): Promise<Build> {
    return this.build({});
  }

  async loadOwn(): Promise<void> {
    for (const file of filesIn(this.directory)) {
      await this.load(file, async (options) => {
        const build = await this.build(options);
        writeTypes(options, build.metadata, this.directory);
        return this.start(build, options);
      });
    }
  }

  /** Has an installed package's cases run in the project's runtime. They keep only their genesis. */
  async loadInstalled(directory: string): Promise<void> {
    const build = await this.host();
    const presets: string[] = build.api("GenesisBuilder.presetNames", [], State.empty);
    const preset = presets.find((name) => name === HOST_PRESET);
    for (const file of filesIn(directory)) {
      await this.load(file, async ({ genesis, accounts, inherentData }) =>
        this.start(build, { preset, genesis, accounts, inherentData }),
      );
    }
  }

  private async load(
    file: string,
    open: (options: ChainOptions) => Promise<Benchmarks>,
  ): Promise<void> {
    // An installed pallet may not reach a kit by itself, and a second copy would not know of this run.
    const virtualModules = { "@subsembly/testing": kit };
    const jiti = createJiti(file, { moduleCache: false, fsCache: false, virtualModules });
    const checked = (options: ChainOptions): Promise<Benchmarks> => {
      checkKeys("benchmarkChain", options, OPTIONS);
      return open(options);
    };
    try {
      await opening(checked, () => jiti.import(file));
    } catch (cause) {
      if (cause instanceof Error && cause.name === "BuildError") throw cause;
      throw new BenchmarkError(`${placeOf(cause, file)}: ${messageOf(cause)}`, { cause });
    }
  }

  private async build(options: ChainOptions): Promise<Build> {
    const { directory } = this;
    const { pallets, settings, version, hookOrder, extensions, presets } = options;
    const runtime = { directory, pallets, settings, version, hookOrder, extensions, presets };
    const key = inspect(runtime, { depth: null, maxArrayLength: null, maxStringLength: null });
    const known = this.builds.get(key);
    if (known) return known;
    const building = buildRuntime({ ...runtime, weights: "measured" }, true);
    this.builds.set(key, building);
    const build = await building;
    this.pallets.push(...build.pallets);
    if (!pallets && !settings) build.pallets.forEach((pallet) => this.configured.add(pallet));
    return build;
  }

  private start(build: Build, options: ChainOptions): Benchmarks {
    // A setup plants whatever state costs most, and the tests are the place to check storage.
    const chain = TestChain.start(build, {
      checkStorage: false,
      ...options,
      directory: this.directory,
    });
    return {
      chain,
      benchmark: (weight, definition) =>
        void this.plans.push(planOf(build.pallets, chain, weight, definition as Case)),
      skip: (name, reason) =>
        void this.skipped.push({ name, call: callOf(...palletOf(build.pallets, name)), reason }),
    };
  }
}

function filesIn(directory: string): string[] {
  const folder = join(directory, FOLDER);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** The file, with the line if the stack has one in it. */
function placeOf(thrown: unknown, file: string): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  const line = /^:\d+/.exec(stack.split(file)[1] ?? "")?.[0] ?? "";
  return relative(".", file) + line;
}
