// What the compiler says of a program. It names places by module id and offset, in the text that it
// was given.
import type { DiagnosticMessage, Range } from "assemblyscript/asc";
import { adviceFor, missingNameOf } from "./advice.js";
import { idOf, type as } from "./syntax.js";

export interface Position {
  readonly id: string;
  readonly offset: number;
}

/** An error of the AssemblyScript compiler. */
export interface Diagnostic {
  readonly cause: string;
  readonly fix: string;
  /** Absent for a plain error of types or names. */
  readonly code?: "module-state" | "float";
  /** The name that nothing declares, if that is the error. */
  readonly missingName: string | undefined;
  /** Where it is, and then any place that has to do with it. */
  readonly positions: readonly Position[];
}

/** Code that compiles, and may not do what its author meant. The caller decides what follows. */
export interface Finding extends Position {
  readonly code:
    | "always-true"
    | "result-unread"
    | "constant-overflow"
    | "raw-memory"
    | "float"
    | "module-state"
    | "compile";
  readonly cause: string;
  readonly fix: string;
  /** A result that is tested or dropped outright, which no project's own code may have. */
  readonly isPlainSlip?: boolean;
}

export class CompileError extends Error {
  override readonly name = "CompileError";

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    /** What was found up to the errors. One of these is often their cause. */
    readonly findings: readonly Finding[],
    options?: ErrorOptions,
  ) {
    super(diagnostics.map(({ cause }) => cause).join("\n"), options);
  }
}

export function diagnosticOf(
  { code, message }: Pick<DiagnosticMessage, "code" | "message">,
  places: readonly (Range | as.Range | null | undefined)[],
): Diagnostic {
  const cause = message
    .replace(/~lib\/(?:[^'<>,| ]*\/)?/g, "")
    .replace(/^User-defined: "?(.*?)"?$/, "$1");
  return {
    cause,
    fix: adviceFor(code, cause),
    missingName: missingNameOf(code, cause),
    positions: places.flatMap((place) => (place ? [positionOf(place)] : [])),
  };
}

/** For an exception inside the compiler, which is its own fault and not the author's. */
export function crashAt({ range }: as.Node): Diagnostic {
  return {
    cause: "The compiler has failed on this code.",
    fix: "Write it another way, and report it as a bug of Subsembly.",
    missingName: undefined,
    positions: [positionOf(range)],
  };
}

export function positionOf({ source, start }: Range | as.Range): Position {
  return { id: idOf(source as as.Source), offset: start };
}
