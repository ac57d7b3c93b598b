// Runs the stock AssemblyScript compiler on modules that are served from memory.
import * as asc from "assemblyscript/asc";
import type binaryen from "assemblyscript/binaryen";
import { findConstantConditions } from "./checks/conditions.js";
import { findNondeterminism } from "./checks/determinism.js";
import { findUnreadResults } from "./checks/results.js";
import {
  CompileError,
  crashAt,
  diagnosticOf,
  type Diagnostic,
  type Finding,
} from "./diagnostics.js";
import { checkArithmetic } from "./language/arithmetic.js";
import { lowerAssignments } from "./language/assignments.js";
import { trimConstructors } from "./language/constructors.js";
import { addProbes, type Probes } from "./language/coverage.js";
import { lowerFailures } from "./language/failure.js";
import { freeEachStep } from "./language/iteration.js";
import { guardObjects } from "./language/objects.js";
import { evaluateConstants } from "./lowering/constants/evaluate.js";
import type { Lowering } from "./lowering/context.js";
import { lower } from "./lowering/lower.js";
import { parseLowered } from "./lowering/modules.js";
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

/** The code of the one error that asc hears of, which keeps it from going on. */
const STOP: as.DiagnosticCode = constant("DiagnosticCode", "Transform_0_1");

/** Each wraps the compiler's methods, around the wrappers of those before it. */
const PASSES = [
  checkArithmetic,
  lowerAssignments,
  lowerFailures,
  guardObjects,
  trimConstructors,
  freeEachStep,
  findConstantConditions,
  findUnreadResults,
  findNondeterminism,
];

/** asc makes its own `Compiler`, so this is the only place from which to reach it. */
const runners = new WeakMap<as.Program, (compiler: Compiler, stock: () => void) => void>();
const { compile: stockCompile } = as.Compiler.prototype;
as.Compiler.prototype.compile = function (): as.Module {
  const run = runners.get(this.program);
  if (!run) return stockCompile.call(this);
  run(this as unknown as Compiler, () => stockCompile.call(this));
  return this.module;
};

/** Rejects with a `CompileError` if the program does not compile. */
export async function compile(input: CompileInput): Promise<Compiled> {
  try {
    return await compileWith(input, new Set());
  } catch (error) {
    const plain = error instanceof CompileError ? writtenForAsc(error, input) : undefined;
    const compiled = plain && (await compileWith(input, plain).catch(() => undefined));
    if (compiled) return compiled;
    throw error;
  }
}

/**
 * A dependency that is not strict may use corners of AssemblyScript that are no TypeScript, and its
 * user cannot change it. So if only such modules have errors, they are given to asc as they are.
 */
function writtenForAsc(
  { diagnostics }: CompileError,
  { rulesOf }: CompileInput,
): ReadonlySet<string> | undefined {
  // asc would take a constant that changes, and nodes would then disagree.
  if (diagnostics.some(({ code }) => code === "module-state")) return undefined;
  const ids = diagnostics.map(
    ({ positions }) => positions.find(({ id }) => rulesOf(id)?.isTrusted === false)?.id ?? "",
  );
  const isForeign = (rules: Rules | undefined): boolean =>
    rules !== undefined && !rules.isChecked && !rules.isOwn;
  return ids.every((id) => id !== "" && isForeign(rulesOf(id))) ? new Set(ids) : undefined;
}

async function compileWith(input: CompileInput, plain: ReadonlySet<string>): Promise<Compiled> {
  const { mode, elsewhere } = input;
  const errors: Diagnostic[] = [];
  let session: Session | undefined;
  let finisher: Finisher | undefined;
  let finished: Finished | undefined;
  let armProbes: (() => void) | undefined;
  let lowering: Lowering | undefined;
  let crash: { error: unknown; place: as.Node | undefined } | undefined;
  const stopIfFailed = ({ diagnostics }: as.Program): boolean => {
    const hasFailed = crash !== undefined || (session?.errors.size ?? 0) > 0;
    const category = constant("DiagnosticCategory", "Error");
    if (hasFailed) diagnostics.push(as.DiagnosticMessage.create(STOP, category));
    return hasFailed;
  };

  class Passes {
    declare readonly program: as.Program;
    // asc has set `program` on the prototype by now, and has read no file.
    private readonly lowered = parseLowered((this as Passes).program, (id) =>
      plain.has(id) ? undefined : input.rulesOf(id),
    );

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
      runners.set(this.program, (compiler, stock) => {
        const started = (session = new Session(compiler, input.rulesOf, this.lowered));
        const { cx, finish } = lower(started);
        lowering = cx;
        finisher = new Finisher(started);
        PASSES.forEach((pass) => pass(started));
        armProbes = input.probes && addProbes(started, input.probes);
        try {
          stock();
          finish();
        } catch (error) {
          // asc would end the process.
          crash = { error, place: cx.place };
        }
        stopIfFailed(this.program);
      });
    }

    afterCompile(module: binaryen.Module): void {
      if (lowering && !elsewhere) evaluateConstants(lowering);
      if (stopIfFailed(this.program)) return;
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
      const { category, code, range, relatedRange } = diagnostic;
      if (category === constant("DiagnosticCategory", "Error") && code !== Number(STOP))
        errors.push(diagnosticOf(diagnostic, [range, relatedRange]));
    },
    transforms: [...(elsewhere?.transforms ?? []), Passes] as never[],
  });
  const findings = [...(session?.findings.values() ?? [])];
  errors.push(...(session?.errors.values() ?? []));
  if (errors.length > 0) throw new CompileError(errors, findings);
  if (crash?.place)
    throw new CompileError([crashAt(crash.place)], findings, { cause: crash.error });
  if (crash) throw crash.error;
  if (error || !finished) throw error ?? new Error("The compiler wrote no Wasm.");
  return { ...finished, findings };
}
