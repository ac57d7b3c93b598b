// Gives the compiler a runtime's modules, and makes errors and warnings of what it says.
import { compile, CompileError, type CompileInput, type Rules } from "@subsembly/compiler/internal";
import { GENERATED_ROOT } from "../generate/code-file.js";
import type { Generated } from "../generate/generate.js";
import { CORE_SUPPORT, isTrusted, PROJECT } from "../source/packages.js";
import { isWithin, type Sources } from "../source/sources.js";
import { reportAll, type Verdict } from "./diagnostics.js";

const LINKS = `${CORE_SUPPORT}/assembly/links`;

export type Mode = CompileInput["mode"];

export interface Compiled {
  readonly wasm: Uint8Array;
  /** Empty unless the mode makes one. */
  readonly sourceMap: string;
}

/** A module's text as the compiler sees it. */
export function textOf(id: string, sources: Sources, generated: Generated): string | undefined {
  if (id === LINKS && generated.files.size > 0) return `export * from "${GENERATED_ROOT}/links";`;
  // Files of an earlier build must not stand in for ones that this build does not have.
  if (isWithin(id, GENERATED_ROOT)) return generated.files.get(id);
  return generated.edited.get(id)?.render() ?? sources.exact(id)?.text;
}

export function rulesOf(id: string, sources: Sources, generated: Generated): Rules | undefined {
  if (isWithin(id, GENERATED_ROOT)) {
    const isLowered = generated.lowered.has(id);
    return { isChecked: false, isTrusted: true, isTraced: false, isLowered };
  }
  const name = sources.exact(id)?.owner.name;
  if (name === undefined) return undefined;
  return {
    isChecked: sources.isStrict(id),
    isTrusted: isTrusted(name),
    // A failure inside one of our pallets is shown at the line of the author who called it.
    isTraced: !name.startsWith("@subsembly/"),
    isPallet: !isTrusted(name) && sources.isOfPallet(id),
    isOwn: name === PROJECT,
  };
}

export async function runCompiler(
  sources: Sources,
  generated: Generated,
  mode: Mode,
  probes?: CompileInput["probes"],
): Promise<Compiled & { hasStart: boolean }> {
  const entry = `export * from "${GENERATED_ROOT}";\nexport { __heap_base };`;
  const outcome = await tryCompiler(sources, generated, mode, entry, probes);
  reportAll(outcome, sources, generated);
  if (!outcome.compiled || !sources.faults.isEmpty) throw sources.faults.toError();
  return outcome.compiled;
}

/** What the compiler says, with the Wasm if it made one. */
export async function tryCompiler(
  sources: Sources,
  generated: Generated,
  mode: Mode,
  entry: string,
  probes?: CompileInput["probes"],
): Promise<Verdict & { compiled?: Compiled & { hasStart: boolean } }> {
  try {
    const { findings, ...compiled } = await compile({
      entry,
      textOf: (id) => textOf(id, sources, generated),
      rulesOf: (id) => rulesOf(id, sources, generated),
      mode,
      probes,
    });
    return { compiled, findings, diagnostics: [] };
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
