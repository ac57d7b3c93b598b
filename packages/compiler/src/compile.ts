// Runs the stock AssemblyScript compiler on modules that are served from memory.
import * as asc from "assemblyscript/asc";
import type binaryen from "assemblyscript/binaryen";
import { findConstantConditions } from "./checks/conditions.js";
import { findNondeterminism } from "./checks/determinism.js";
import { findUnreadResults } from "./checks/results.js";
import { CompileError, diagnosticOf, type Diagnostic, type Finding } from "./diagnostics.js";
import { checkArithmetic } from "./language/arithmetic.js";
import { lowerAssignments } from "./language/assignments.js";
import { addProbes, type Probes } from "./language/coverage.js";
import { lowerFailures } from "./language/failure.js";
import { freeEachStep } from "./language/iteration.js";
import { guardObjects } from "./language/objects.js";
import { Session, type Compiler, type Rules } from "./session.js";
import { as, constant } from "./syntax.js";
import { Finisher, type Finished } from "./wasm/finish.js";
import { OPTIMIZE_LEVEL, SHRINK_LEVEL } from "./wasm/optimize.js";

export interface CompileInput {
  /** The text of the first module. Its exports are the Wasm's. */
  readonly entry: string;
  /** A module's text by its id, which is its package's name and then its path without `.ts`. */
  readonly textOf: (id: string) => string | undefined;
  /** Nothing for a module that is not the caller's, such as one of the standard library. */
  readonly rulesOf: (id: string) => Rules | undefined;
  /** `traceable` is not optimised, and has function names and a source map. */
  readonly mode: "optimized" | "quick" | "traceable";
  /** For line coverage. */
  readonly probes?: Probes;
  /** For a module that runs outside a node: asc's arguments in place of those for a node. */
  readonly elsewhere?: {
    readonly arguments: readonly string[];
    readonly transforms: readonly unknown[];
  };
}

export interface Compiled extends Finished {
  readonly findings: readonly Finding[];
}

const KERNEL = "@subsembly/core-kernel/assembly";

/** The modules that compiled code needs, though no other imports them. */
export const KERNEL_ENTRIES = [`${KERNEL}/memory/runtime`, `${KERNEL}/language/index`] as const;

const ARGUMENTS = [
  ["entry.ts", "--noEmit", "--lib", "library"],
  // Nodes accept none of Wasm's later features.
  ["--disable", "bulk-memory,sign-extension,nontrapping-f2i,mutable-globals"],
].flat();

const FOR_A_NODE = [
  ["--runtime", "allocator", "--use", `abort=~lib/${KERNEL}/failure/raise/abort`],
  ["--importMemory", "--noExportMemory"],
].flat();

/** Each wraps the compiler's methods, around the wrappers of those before it. */
const PASSES = [
  checkArithmetic,
  lowerAssignments,
  lowerFailures,
  guardObjects,
  freeEachStep,
  findConstantConditions,
  findUnreadResults,
  findNondeterminism,
];

/** asc makes its own `Compiler`, so this is the only place from which to reach it. */
const starters = new WeakMap<as.Program, (compiler: Compiler) => void>();
const { compile: stockCompile } = as.Compiler.prototype;
as.Compiler.prototype.compile = function (): as.Module {
  starters.get(this.program)?.(this as unknown as Compiler);
  return stockCompile.call(this);
};

/** Rejects with a `CompileError` if the program does not compile. */
export async function compile(input: CompileInput): Promise<Compiled> {
  const { mode, elsewhere } = input;
  const errors: Diagnostic[] = [];
  let session: Session | undefined;
  let finisher: Finisher | undefined;
  let finished: Finished | undefined;
  let armProbes: (() => void) | undefined;

  class Passes {
    declare readonly program: as.Program;

    afterParse(): void {
      const STUB = 0;
      Object.assign(this.program.options, {
        // asc takes any custom runtime for a garbage collector that zeroes memory and needs a stack.
        runtime: STUB,
        stackSize: 0,
        // Constants are folded, and the standard library chooses its routines, by these. So they
        // are the same in every mode.
        optimizeLevelHint: OPTIMIZE_LEVEL,
        shrinkLevelHint: SHRINK_LEVEL,
      });
      Object.assign(this.program.module, { useShadowStack: false });
      starters.set(this.program, (compiler) => {
        const started = (session = new Session(compiler, input.rulesOf));
        finisher = new Finisher(started);
        PASSES.forEach((pass) => pass(started));
        armProbes = input.probes && addProbes(started, input.probes);
      });
    }

    afterCompile(module: binaryen.Module): void {
      armProbes?.();
      finished =
        mode === "optimized"
          ? finisher?.optimized(module)
          : finisher?.plain(module, mode === "traceable");
    }
  }

  const own: Readonly<Record<string, string>> = {
    entry: `${input.entry}\nimport "${KERNEL_ENTRIES[1]}";`,
    allocator: `import "${KERNEL_ENTRIES[0]}";`,
  };
  const flags = [
    ...ARGUMENTS,
    ...(elsewhere?.arguments ?? FOR_A_NODE),
    ...(mode === "traceable" ? ["--debug", "--sourceMap"] : []),
  ];
  const { error } = await asc.main(flags, {
    readFile: (name) => {
      const id = /^(.*)\.ts$/.exec(name)?.[1];
      return (
        (id === undefined ? null : Object.hasOwn(own, id) ? own[id] : input.textOf(id)) ?? null
      );
    },
    listFiles: () => [],
    writeFile: () => {},
    reportDiagnostic: (diagnostic) => {
      if (diagnostic.category === constant("DiagnosticCategory", "Error"))
        errors.push(diagnosticOf(diagnostic));
    },
    transforms: [...(elsewhere?.transforms ?? []), Passes] as never[],
  });
  const findings = [...(session?.findings.values() ?? [])];
  if (errors.length > 0) throw new CompileError(errors, findings);
  if (error || !finished) throw error ?? new Error("The compiler wrote no Wasm.");
  return { ...finished, findings };
}
