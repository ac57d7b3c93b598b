// Runs the stock AssemblyScript compiler on files that are served from memory.
import * as asc from "assemblyscript/asc";
import { GENERATED_ROOT } from "../generate/code-file.js";
import type { Generated } from "../generate/generate.js";
import { CORE_SUPPORT } from "../source/packages.js";
import { isWithin, type Sources } from "../source/sources.js";
import { ERROR_CATEGORY } from "../source/syntax.js";
import { explainDiagnostics } from "./diagnostics.js";
import { FindMisuse } from "./misuse.js";
import { optimizer } from "./optimize.js";

export const MEMORY_RUNTIME = `${CORE_SUPPORT}/assembly/memory/runtime`;
const LIBRARY = "library";

/** The compiler's own two entry files, and the one file of core-support that is replaced. */
const STAND_INS: Readonly<Record<string, string>> = {
  entry: `export * from "${GENERATED_ROOT}";\nexport { __heap_base };`,
  allocator: `import "${MEMORY_RUNTIME}";`,
  [`${CORE_SUPPORT}/assembly/links`]: `export * from "${GENERATED_ROOT}/links";`,
};

const ARGUMENTS = [
  ["entry.ts", "--outFile", "runtime.wasm", "--lib", LIBRARY],
  ["--runtime", "allocator", "--use", `abort=~lib/${MEMORY_RUNTIME}/abort`],
  ["--importMemory", "--noExportMemory"],
  // Nodes accept none of Wasm's later features.
  ["--disable", "bulk-memory,sign-extension,nontrapping-f2i,mutable-globals"],
].flat();

const MODES = {
  optimized: ["--noEmit"],
  quick: [],
  traceable: ["--debug", "--sourceMap"],
} as const;

export type Mode = keyof typeof MODES;

export interface Compiled {
  readonly wasm: Uint8Array;
  /** Empty unless the mode makes one. */
  readonly sourceMap: string;
}

/** asc takes any custom runtime for a garbage collector that zeroes memory and needs a stack. */
class WithoutCollector {
  declare readonly program: { options: object; module: object };

  afterParse(): void {
    const STUB = 0;
    Object.assign(this.program.options, { runtime: STUB, stackSize: 0 });
    Object.assign(this.program.module, { useShadowStack: false });
  }
}

/** A module's text as the compiler sees it. */
export function textOf(id: string, sources: Sources, generated: Generated): string | undefined {
  if (Object.hasOwn(STAND_INS, id)) return STAND_INS[id];
  // Files of an earlier build must not stand in for ones that this build does not have.
  if (isWithin(id, GENERATED_ROOT)) return generated.files.get(id);
  return generated.edited.get(id)?.render() ?? sources.exact(id)?.text;
}

export async function runCompiler(
  sources: Sources,
  generated: Generated,
  mode: Mode,
): Promise<Compiled> {
  const errors: asc.DiagnosticMessage[] = [];
  let wasm: Uint8Array | undefined;
  let sourceMap = "";
  const transforms: unknown[] = [WithoutCollector, FindMisuse];
  if (mode === "optimized") transforms.push(optimizer((optimized) => (wasm = optimized)));
  const { error } = await asc.main([...ARGUMENTS, ...MODES[mode]], {
    readFile: (name) =>
      name.endsWith(".ts")
        ? (textOf(name.slice(0, -".ts".length), sources, generated) ?? null)
        : null,
    listFiles: () => [],
    writeFile: (_name, content) => {
      if (typeof content === "string") sourceMap = content;
      else wasm = content;
    },
    reportDiagnostic: (diagnostic) => {
      if (diagnostic.category === ERROR_CATEGORY) errors.push(diagnostic);
    },
    transforms: transforms as never[],
  });
  if (errors.length > 0) throw explainDiagnostics(errors, sources, generated);
  if (error || !wasm) throw error ?? new Error("The compiler wrote no Wasm.");
  return { wasm, sourceMap };
}
