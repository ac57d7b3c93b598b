import { join, resolve } from "node:path";
import { writeBuild } from "./compile/write.js";
import { loadConfig } from "./config/load.js";
import { BuildError, placeOfFile, type BuildWarning } from "./errors.js";
import { writeWhole } from "./files.js";
import { extractFragment } from "./fragment/extract.js";
import { storedFormOf } from "./fragment/format.js";
import { SourceRoot } from "./fragment/pallet-source.js";
import { checkPalletStructure } from "./fragment/structure/pallet.js";
import { probe } from "./inputs.js";
import { prepareRuntime } from "./prepare.js";
import { PROJECT } from "./source/packages.js";
import { Sources } from "./source/sources.js";
import { FRAGMENT_FILE } from "./source/strictness.js";
import { TypeResolver } from "./types/reference.js";

export interface CompileOptions {
  /** False skips the optimiser: the build is quicker, and the Wasm larger and slower. */
  readonly optimize?: boolean;
  /** Called before each step. */
  readonly onProgress?: (step: "compose" | "compile" | "write") => void;
}

export interface CompiledRuntime {
  readonly wasm: Uint8Array;
  /** Where the Wasm was written. */
  readonly file: string;
  /** What would have been refused in a strict package, and each pallet that is not strict. */
  readonly warnings: readonly BuildWarning[];
}

export interface FragmentOptions {
  /** Called for each mistake that would have been refused in a strict package. */
  readonly onWarning?: (warning: BuildWarning) => void;
}

/**
 * Builds the runtime whose `subsembly.config.ts` is in `directory`, and writes `build/`.
 * Mistakes reject with one `BuildError`, and leave the last build as it was.
 */
export async function compileRuntime(
  directory: string,
  options: CompileOptions = {},
): Promise<CompiledRuntime> {
  options.onProgress?.("compose");
  const prepared = await prepareRuntime(directory, await loadConfig(resolve(directory)));
  options.onProgress?.("compile");
  const wasm = await prepared.compile(options.optimize ?? true);
  options.onProgress?.("write");
  const file = await writeBuild(prepared.sources, prepared.generated, wasm);
  return { wasm, file, warnings: prepared.sources.warnings };
}

/** Writes the `fragment.json` of the pallet package in `directory`, and returns its path. */
export function writeFragment(directory: string, options: FragmentOptions = {}): string {
  const sources = probe("exists", directory) ? new Sources(directory) : undefined;
  if (!sources?.exact(`${PROJECT}/index`)) {
    const cause = "A pallet package has an index.ts at its root, which imports the pallet's files.";
    throw new BuildError(
      "file-not-found",
      placeOfFile("index.ts"),
      cause,
      "Add it, or run the command in the package's folder.",
    );
  }
  const resolver = new TypeResolver(sources);
  sources.survey(sources.get(PROJECT));
  const fragment = sources.faults.attempt(() => {
    const extracted = extractFragment(resolver, PROJECT);
    checkPalletStructure(new SourceRoot(resolver, PROJECT), extracted);
    return extracted;
  });
  if (!fragment || !sources.faults.isEmpty) throw sources.faults.toError();
  const file = join(sources.packages.project.directory, FRAGMENT_FILE);
  writeWhole(file, `${JSON.stringify(storedFormOf(fragment), null, 2)}\n`);
  sources.warnings.forEach((warning) => options.onWarning?.(warning));
  return file;
}
