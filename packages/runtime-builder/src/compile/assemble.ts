// From a config to a runtime's model and code, or else to every mistake that stands in the way.
import type { LoadedConfig } from "../config/load.js";
import { generate, type Generated } from "../generate/generate.js";
import type { ProjectFiles } from "../model/project.js";
import { composeRuntime, mountRuntime, type RuntimeModel } from "../model/runtime.js";
import type { Sources } from "../source/sources.js";
import { TypeResolver } from "../types/reference.js";
import { checkCode } from "./check.js";

export interface AssembleOptions extends ProjectFiles {
  /** Rejects as soon as the builder has found a mistake, without asking the compiler for more. */
  readonly stopsEarly?: boolean;
}

export async function assemble(
  sources: Sources,
  config: LoadedConfig,
  options: AssembleOptions,
): Promise<{ runtime: RuntimeModel; generated: Generated }> {
  const { faults } = sources;
  const mounted = mountRuntime(new TypeResolver(sources), config, options);
  const runtime = faults.attempt(() => composeRuntime(mounted, config));
  const generated = runtime && faults.isEmpty && faults.attempt(() => generate(runtime));
  if (generated && faults.isEmpty) return { runtime, generated };
  if (!options.stopsEarly) await checkCode(mounted);
  throw faults.toError();
}
