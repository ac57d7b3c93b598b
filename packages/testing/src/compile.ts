// Builds a project. This file loads the builder and the compilers, which takes longer than a whole
// test with a kept build, so nothing imports it but on demand.
import { join } from "node:path";
import type { Probes } from "@subsembly/compiler/internal";
import { checkIsMvp } from "@subsembly/host/internal";
import { prepareRuntime, type PreparedRuntime } from "@subsembly/runtime-builder/internal";
import { recordInputs } from "@subsembly/runtime-builder/internal/config";
import { outlinesOf } from "./benchmark/outline.js";
import { keepEntry, type Compiled, type Entry } from "./cache.js";
import { probesFor } from "./coverage/probes.js";
import { placesIn, type Project } from "./project.js";
import type { SourceFile } from "./traps.js";

/** Compiles it, and keeps the result. */
export async function compileProject(project: Project): Promise<Entry> {
  const { directory, config, configText, runtime, spec, fallbacks, isMeasuring } = project;
  const { result, inputs } = await recordInputs(async () => {
    const prepared = await prepareRuntime(
      directory,
      { config, at: placesIn(configText) },
      { runtime, specs: spec === undefined ? [] : [spec], fallbacks, isMeasuring },
    );
    const probes = project.isProbed ? probesFor(prepared, spec) : undefined;
    const { wasm, sourceMap } = await compile(project, prepared, probes);
    return {
      wasm,
      sourceMap,
      warnings: prepared.sources.warnings,
      files: filesOf(prepared),
      lines: probes?.lines,
      pallets: isMeasuring ? outlinesOf(prepared) : undefined,
    };
  });
  const entry = { ...result, wasm: new Uint8Array(result.wasm), inputs };
  if (spec === undefined) checkIsMvp(entry.wasm);
  keepEntry(project, entry);
  return entry;
}

async function compile(
  { spec }: Project,
  prepared: PreparedRuntime,
  probes?: Probes,
): Promise<Compiled> {
  if (spec === undefined) return prepared.compileWithSourceMap(probes);
  const { compileSpec } = await import("./as-pect/compile.js");
  return compileSpec(`project/${spec}`, prepared, probes);
}

function filesOf({ sources }: PreparedRuntime): Map<string, SourceFile> {
  return new Map(
    sources.loaded().map(({ id, owner, file }) => {
      const { name, directory } = owner;
      const isOwn = owner === sources.packages.project;
      const path = join(directory, isOwn ? file : file.slice(name.length));
      const distance = isOwn ? 0 : /^@subsembly\/(core-|testing$)/.test(name) ? 2 : 1;
      return [id, { file, path, distance }];
    }),
  );
}
