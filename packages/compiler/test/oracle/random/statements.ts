// Blocks, declarations, branches and jumps.
import { annotation } from "./declarations.js";
import { condition, exact, fitting, noted, operand } from "./expressions.js";
import { argumentsFor, functionDeclaration } from "./functions.js";
import { loops } from "./loops.js";
import { mutations } from "./mutations.js";
import { narrowingStatements } from "./narrowing.js";
import { pattern } from "./patterns.js";
import { printed } from "./printing.js";
import {
  declaring,
  referencesOfKind,
  shuffled,
  typesAround,
  typesOfKind,
  withOne,
  type Choice,
  type Scope,
} from "./scope.js";
import { is, isNarrowable, type Of, type Type } from "./types.js";
import { widening } from "./values.js";

export interface Statement {
  lines: string[];
  /** The scope of the rest of the block, if that is another. */
  after?: Scope;
  /** A function that is declared at the block's end, and may be called before it. */
  hoisted?: string;
}

export function declaration(scope: Scope, type: Type): Statement {
  const { random, program } = scope;
  const variable = { text: program.local("v"), type, isMutable: random.chance(0.55) };
  const head = `${variable.isMutable ? "let" : "const"} ${variable.text}`;
  const after = declaring(scope, variable);
  if (random.chance(0.5)) {
    const value = variable.isMutable ? widening(scope, type, "exact") : exact(scope, type);
    return { lines: [`${head} = ${value};`], after };
  }
  if (isNarrowable(type)) program.narrowed.add(variable.text);
  return { lines: [`${head}: ${annotation(scope, type)} = ${fitting(scope, type)};`], after };
}

function destructuring(scope: Scope, type: Type): Statement {
  const isMutable = scope.random.chance(0.3);
  const value = operand(scope, type);
  // A binding would take the narrowed type of a field as its own.
  const isNarrowed = [...scope.program.narrowed].some((path) => path.startsWith(value));
  const source = isNarrowed ? noted(scope, type, value) : value;
  const [text, bound] = pattern(scope, type, isMutable, () => scope.program.local("v"), 1);
  const written = scope.random.chance(0.15) ? `: ${annotation(scope, type)}` : "";
  const line = `${isMutable ? "let" : "const"} ${text}${written} = ${source};`;
  return { lines: [line], after: declaring(scope, ...bound) };
}

function localFunction(scope: Scope, type: Of<"function">): Statement {
  const text = scope.program.local("f");
  const hoisted = functionDeclaration(scope, text, type);
  const after = declaring(scope, { text, type, isMutable: false });
  return scope.random.chance(0.5) ? { lines: [], after, hoisted } : { lines: [hoisted], after };
}

/** A `return`, a `break` or a `continue`. The scope must be in a function or a loop. */
export function jump(scope: Scope): string {
  const { random, result } = scope;
  return random.weighted([
    [result ? 1 : 0, () => `return ${exact({ ...scope, depth: 1 }, result!)};`],
    [scope.loops.length * 2, () => random.pick(["continue;", "continue;", "break;"])],
    withOne(scope, scope.loops.length, scope.loops, (loop) => {
      loop.isNamed = true;
      return `${random.pick(["continue", "break"])} ${loop.label};`;
    }),
  ]);
}

/** A switch whose clauses may fall through, with its default anywhere. */
function switchOn(scope: Scope, type: Of<"integer" | "bigint" | "literals">): string {
  const { random } = scope;
  const suffix = is(type, "bigint") ? "n" : "";
  const value = exact({ ...scope, depth: 1 }, type);
  const [subject, labels] = is(type, "literals")
    ? [value, type.words.slice(1)]
    : [`${value} % 3${suffix}`, [`0${suffix}`, `1${suffix}`]];
  const heads = shuffled(scope, [...labels.map((label) => `case ${label}`), "default"]);
  const end = (): string[] => (random.chance(0.6) ? ["break;"] : []);
  const clauses = heads.map((head) => `${head}: ${block(scope, 1, end)}`);
  return `switch (${subject}) {\n${clauses.join("\n")}\n}`;
}

const logged = (scope: Scope, type: Type, text: string): string =>
  `log.push(${printed(scope, type, text)});`;

function simpleStatements(scope: Scope): Choice[] {
  const mayJump = scope.loops.length > 0 || scope.result !== undefined;
  const callable = referencesOfKind(scope, "function").filter(({ type }) => type.rank < scope.rank);
  return [
    ...mutations(scope),
    withOne(scope, 3, typesAround(scope), (type) => logged(scope, type, exact(scope, type))),
    withOne(scope, 4, callable, ({ text, type }) => {
      return logged(scope, type.result, `${text}(${argumentsFor(scope, type).join(", ")})`);
    }),
    [mayJump ? 2.5 : 0, () => `if (${condition({ ...scope, depth: 1 })}) ${jump(scope)}`],
  ];
}

function compoundStatements(scope: Scope): Choice[] {
  const { random } = scope;
  return [
    ...loops(scope),
    withOne(scope, 1, typesOfKind(scope, "integer", "bigint", "literals"), (type) => {
      return switchOn(scope, type);
    }),
    [
      1.5,
      () => {
        const then = `if (${condition(scope)}) ${block(scope, random.between(1, 2))}`;
        return random.chance(0.5) ? `${then} else ${block(scope, 1)}` : then;
      },
    ],
  ];
}

function statement(scope: Scope): Statement {
  const hasRoom = --scope.program.statementsLeft > 0 && scope.nesting > 0;
  const plain = [...simpleStatements(scope), ...(hasRoom ? compoundStatements(scope) : [])];
  return scope.random.weighted([
    ...plain.map(([weight, write]): Choice<Statement> => [weight, () => ({ lines: [write()] })]),
    withOne(scope, 2, typesAround(scope), (type) => declaration(scope, type)),
    withOne(scope, 2, typesOfKind(scope, "record", "tuple", "array"), (type) => {
      return destructuring(scope, type);
    }),
    withOne(scope, hasRoom ? 2 : 0, typesOfKind(scope, "function"), (type) => {
      return localFunction(scope, type);
    }),
    ...(hasRoom ? narrowingStatements(scope) : []),
  ]);
}

/** A block of `count` statements, between the lines of `first` and those of `last`. */
export function block(
  outer: Scope,
  count: number,
  last: (scope: Scope) => string[] = () => [],
  first: string[] = [],
): string {
  let scope = { ...outer, nesting: outer.nesting - 1 };
  const lines = [...first];
  const functions: string[] = [];
  for (let left = count; left > 0; left--) {
    const { lines: added, after = scope, hoisted } = statement(scope);
    lines.push(...added);
    if (hoisted) functions.push(hoisted);
    scope = after;
  }
  const text = [...lines, ...last(scope), ...functions].join("\n");
  return `{\n${text.replace(/^/gm, "  ")}\n}`;
}
