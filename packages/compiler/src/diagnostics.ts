// What the compiler says of a program. It names places by module id and offset, in the text that it
// was given.
import type { DiagnosticMessage, Range } from "assemblyscript/asc";
import { idOf, type as } from "./syntax.js";

export interface Position {
  readonly id: string;
  readonly offset: number;
}

/** An error of the AssemblyScript compiler. */
export interface Diagnostic {
  readonly cause: string;
  readonly fix: string;
  /** Where it is, and then any place that has to do with it. */
  readonly positions: readonly Position[];
}

/** Code that compiles, and may not do what its author meant. The caller decides what follows. */
export interface Finding extends Position {
  readonly code:
    "always-true" | "result-unread" | "constant-overflow" | "raw-memory" | "float" | "module-state";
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
  ) {
    super(diagnostics.map(({ cause }) => cause).join("\n"));
  }
}

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^Cannot find name 'undefined'/, "Use an Option, or null."],
  [
    /^Type 'Option<.*' is not assignable|does not exist on type 'Option</,
    "Check .isSome and read .value, or use .valueOr().",
  ],
  [/^Type '[ui]\d\d?' is not assignable to type 'u128/, "Make a u128 of it, as in u128.from(5)."],
  [/cannot be nullable/, "Use an Option, as in Option<u32>."],
  [/has no initializer/, "Give it a value, or make it a parameter of the constructor."],
  [/must return a value/, "End every path with a return, such as DispatchResult.ok()."],
  [/Iterators/, "Write for (let i = 0; i < items.length; i++)."],
  [
    /Exceptions/,
    "Return an error instead: a throw ends the whole runtime call, and nothing can catch it.",
  ],
  [/^Cannot find name/, "Import it, or correct its spelling."],
  [
    /^Property '.*' does not exist/,
    "Correct its spelling, or check the type of what stands before the dot.",
  ],
  [/has no exported member/, "Correct its spelling, or export it."],
  [
    /requires an explicit cast|^Operator '.*' cannot be applied to types '[ui]\d\d?' and '[ui]\d\d?'/,
    "Integer types do not mix by themselves. Convert one, as in <u32>value.",
  ],
  [
    /^The '.*' operator cannot be applied to type '.*u128'|^Operator '.*' cannot be applied to types '.*u128'/,
    "Compare a u128 with another, from u128.from(), and add with checkedAdd() or saturatingAdd().",
  ],
  [/possibly 'null'|\| null' is not assignable/, "Check it with if (value) first."],
  [
    /Closures/,
    "A function cannot use the variables around it in AssemblyScript. Write a loop, or pass them as arguments.",
  ],
  [/^Not implemented/, "AssemblyScript lacks this part of TypeScript. Write it another way."],
  [/^Expected .* arguments/, "Pass the arguments that its declaration lists."],
];

export function diagnosticOf({ message, range, relatedRange }: DiagnosticMessage): Diagnostic {
  const cause = message
    .replace(/~lib\/(?:[^'<>,| ]*\/)?/g, "")
    .replace(/^User-defined: "?(.*?)"?$/, "$1");
  return {
    cause,
    fix:
      ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ??
      "Make the code here agree with the types that it uses.",
    positions: [range, relatedRange].flatMap((place) => (place ? [positionOf(place)] : [])),
  };
}

export function positionOf({ source, start }: Range | as.Range): Position {
  return { id: idOf(source as as.Source), offset: start };
}
