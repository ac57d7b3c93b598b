// A runtime that is composed and generated, and not yet compiled. Nothing here writes a file.
import { KERNEL_ENTRIES, type Probes, type Rules } from "@subsembly/compiler/internal";
import type { Runtime } from "@subsembly/host";
import { assemble, type AssembleOptions } from "./compile/assemble.js";
import { loadCompiled, refusalOfWasm } from "./compile/checks.js";
import { embedMetadataHash } from "./compile/metadata-hash.js";
import { rulesOf, runCompiler, textOf, type Compiled, type Mode } from "./compile/run.js";
import { checkSettings } from "./compile/settings.js";
import type { LoadedConfig } from "./config/load.js";
import type { Generated } from "./generate/generate.js";
import type { RuntimeModel } from "./model/runtime.js";
import { versionSections } from "./model/version.js";
import { Sources } from "./source/sources.js";

export interface PrepareOptions extends AssembleOptions {
  /** Where to find packages that the project has not installed, by name. */
  readonly fallbacks?: Readonly<Record<string, string>>;
  /** For measuring weights: a call needs no weight, and every call and hook has a very large budget. */
  readonly isMeasuring?: boolean;
}

export interface PreparedRuntime {
  readonly sources: Sources;
  readonly runtime: RuntimeModel;
  readonly generated: Generated;
  /** The text of every module as the compiler will see it, by module id. */
  readonly modules: () => Map<string, string>;
  readonly rulesOf: (id: string) => Rules | undefined;
  readonly compile: (optimize: boolean) => Promise<Uint8Array>;
  /** Not optimised, with function names and a source map, so that a trap can be traced. */
  readonly compileWithSourceMap: (probes?: Probes) => Promise<Compiled>;
}

export async function prepareRuntime(
  directory: string,
  config: LoadedConfig,
  files: PrepareOptions = {},
): Promise<PreparedRuntime> {
  const sources = new Sources(directory, files.fallbacks, files.isMeasuring);
  const { runtime, generated } = await assemble(sources, config, files);
  const compile = async (mode: Mode, probes?: Probes): Promise<Compiled> => {
    const { wasm, sourceMap, hasStart } = await runCompiler(sources, generated, mode, probes);
    const module = new WebAssembly.Module(new Uint8Array(wasm));
    const refusal = refusalOfWasm(module, hasStart, config.at("pallets"));
    // The optimiser may drop the code that a node would refuse. Every mode accepts what it does.
    if (refusal && mode !== "optimized") return compile("optimized", probes);
    if (refusal) throw refusal;
    let loaded: Runtime | undefined;
    const compiled = (): Runtime => (loaded ??= loadCompiled(wasm, config.at("pallets")));
    // No probe can run here, and a build with probes stands beside one without.
    if (!probes) checkSettings(compiled, runtime, config.at);
    const code = runtime.token
      ? await embedMetadataHash(wasm, compiled(), runtime.token, config.at("token"))
      : wasm;
    return { wasm: Buffer.concat([code, versionSections(runtime)]), sourceMap };
  };
  return {
    sources,
    runtime,
    generated,
    modules: () => {
      const internals = sources.packages
        .all()
        .flatMap(({ name }) => sources.exact(`${name}/internal`) ?? []);
      const all = sources.reach([
        ...sources.loaded(),
        ...internals,
        ...KERNEL_ENTRIES.map((id) => sources.get(id)),
      ]);
      const ids = [...all.map(({ id }) => id), ...generated.files.keys()].sort();
      return new Map(ids.map((id) => [id, textOf(id, sources, generated) ?? ""]));
    },
    rulesOf: (id) => rulesOf(id, sources, generated),
    compile: async (optimize) => (await compile(optimize ? "optimized" : "quick")).wasm,
    compileWithSourceMap: (probes) => compile("traceable", probes),
  };
}
