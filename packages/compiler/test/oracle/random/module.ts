// Seeded random programs that mix the language's forms, for which Node gives the answers.
import { Random } from "@subsembly/test-support/random";
import { declareTypes } from "./declarations.js";
import { argumentsFor } from "./functions.js";
import { printed } from "./printing.js";
import { Program, references, type Scope } from "./scope.js";
import { block, declaration } from "./statements.js";
import { is } from "./types.js";

const PRELUDE = `function note<T>(log: string[], tag: string, value: T): T { log.push(tag); return value; }
function apply<T, U>(value: T, f: (value: T) => U): U { return f(value); }`;

/** Calls each closure that is still in reach, and returns the log and every variable. */
function ending(scope: Scope): string[] {
  const calls = references(scope).flatMap(({ text, type }) => {
    const [held, head, callee] = is(type, "array")
      ? [type.item, `for (const f of [...${text}]) `, "f"]
      : is(type, "map")
        ? [type.value, `for (const f of [...${text}.values()]) `, "f"]
        : [type, "", text];
    if (!is(held, "function")) return [];
    const call = `${callee}(${argumentsFor({ ...scope, depth: 0 }, held).join(", ")})`;
    return [`${head}log.push(${printed(scope, held.result, call)});`];
  });
  const values = scope.variables
    .filter(({ type }) => !is(type, "function"))
    .map(({ text, type }) => printed(scope, type, text));
  return [...calls, `return [${["log.join()", ...values].join(", ")}].join(" | ");`];
}

function randomProgram(seed: number, index: number): string {
  const random = new Random(new Random(new Random(seed).u32() + index).u32());
  const program = new Program(index);
  let scope: Scope = {
    random,
    program,
    variables: [],
    depth: 1,
    nesting: 1,
    rank: 3,
    mayShrink: true,
    loops: [],
  };
  declareTypes(scope);

  program.statementsLeft = 12;
  const first = ["const log: string[] = [];"];
  const simple = [random.pick(program.types.slice(0, 2)), random.pick(program.types.slice(1, 4))];
  for (const type of [...simple, ...program.types.slice(-3)]) {
    const { lines, after = scope } = declaration(scope, type);
    first.push(...lines);
    scope = after;
  }
  const body = block({ ...scope, depth: 2, nesting: 3 }, random.between(3, 6), ending, first);
  return [...program.declarations, `export function program${index}(): string ${body}`].join("\n");
}

/** A module that exports `program0` and so on. Each depends only on the seed and its index. */
export function randomModule(seed: number, count: number): string {
  const programs = Array.from({ length: count }, (_, index) => randomProgram(seed, index));
  return `${[PRELUDE, ...programs].join("\n\n")}\n`;
}
