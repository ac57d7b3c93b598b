// Closures, callbacks, declared functions and methods, and the calls of them.
import { annotation } from "./declarations.js";
import { exact, expression, fitting, operand, type Mode } from "./expressions.js";
import { pattern } from "./patterns.js";
import {
  declaring,
  typesOfKind,
  withOne,
  type Choice,
  type Reference,
  type Scope,
} from "./scope.js";
import { block } from "./statements.js";
import {
  arrayOf,
  is,
  isNarrowable,
  same,
  spell,
  type FunctionType,
  type RecordType,
  type Type,
} from "./types.js";

const entering = (scope: Scope, result?: Type): Scope => ({ ...scope, loops: [], result });

/** The scope of a function that may be stored, and so may be called from anywhere. */
function detached(scope: Scope, { rank, result }: FunctionType): Scope {
  return { ...entering(scope, result), rank, mayShrink: true };
}

function blockBody(scope: Scope, result: Type, mode: Mode): string {
  return block(scope, scope.random.between(1, 2), (end) => [
    `return ${expression(end, result, mode)};`,
  ]);
}

function arrowBody(scope: Scope, result: Type, mode: Mode): string {
  const hasRoom = scope.nesting > 0 && scope.program.statementsLeft > 0;
  if (hasRoom && scope.random.chance(0.4)) return blockBody(scope, result, mode);
  const value = expression(scope, result, mode);
  return value.startsWith("{") ? `(${value})` : value;
}

/** Whether tsc might infer a type predicate, and so narrow what the caller has. */
function mayBePredicate(parameters: Type[], result: Type): boolean {
  return is(result, "bool") && parameters.some(isNarrowable);
}

/** Untyped parameters for the first few of the types. They may be patterns, and may shadow. */
function callbackHead(scope: Scope, given: Type[]): [text: string, inside: Scope] {
  const { random, program } = scope;
  const taken = given.slice(0, random.chance(0.1) ? 0 : random.between(1, given.length));
  const outer = scope.variables.filter(({ text }) => !text.startsWith("this"));
  let inside = scope;
  const texts = taken.map((type, index) => {
    if (index === 0 && outer.length > 0 && random.chance(0.15)) {
      const { text } = random.pick(outer);
      inside = declaring(inside, { text, type, isMutable: false });
      return text;
    }
    // A default could name an outer variable that a parameter hides.
    const bare = { ...scope, variables: [] };
    const [text, bound] = pattern(bare, type, random.chance(0.2), () => program.local("p"));
    inside = declaring(inside, ...bound);
    return text;
  });
  return [`(${texts.join(", ")})`, inside];
}

/** An arrow that is called at once, such as by an array method. Its result is inferred. */
export function callback(scope: Scope, given: Type[], result: Type): string {
  const [head, inside] = callbackHead(entering(scope, result), given);
  const written = mayBePredicate(given, result) ? ": bool" : "";
  return `${head}${written} => ${arrowBody({ ...inside, depth: Math.max(scope.depth, 0) }, result, "exact")}`;
}

/** A callback that gives nothing. */
export function action(scope: Scope, given: Type[]): string {
  const [head, inside] = callbackHead(entering(scope), given);
  return `${head} => ${block(inside, scope.random.between(1, 2))}`;
}

function signature(scope: Scope, type: FunctionType, isTyped: boolean): [string[], Scope] {
  const { random, program } = scope;
  let inside = detached(scope, type);
  const texts = type.parameters.map(({ type: each, form }) => {
    const type = form === "rest" ? arrayOf(each) : each;
    const parameter = { text: program.local("p"), type, isMutable: random.chance(0.4) };
    const written = isTyped ? `: ${annotation(scope, type)}` : "";
    const start = form === "default" ? ` = ${fitting({ ...inside, depth: 0 }, type)}` : "";
    inside = declaring(inside, parameter);
    return `${form === "rest" ? "..." : ""}${parameter.text}${written}${start}`;
  });
  return [texts, inside];
}

/** The result's annotation, or none, with the mode of what is then returned. */
function resultOf(scope: Scope, { parameters, result }: FunctionType): [string, Mode] {
  const given = parameters.map(({ type }) => type);
  const isWritten = mayBePredicate(given, result) || scope.random.chance(0.4);
  return isWritten ? [`: ${spell(result)}`, "fitting"] : ["", "exact"];
}

export function closure(scope: Scope, type: FunctionType, mode: Mode): string {
  const [parameters, inside] = signature(scope, type, mode === "exact");
  const [written, returned] = mode === "exact" ? resultOf(scope, type) : ["", mode];
  return `((${parameters.join(", ")})${written} => ${arrowBody(inside, type.result, returned)})`;
}

function declared(scope: Scope, type: FunctionType, name: string, first: string[]): string {
  const [parameters, inside] = signature(scope, type, true);
  const [written, mode] = resultOf(scope, type);
  const body = blockBody(inside, type.result, mode);
  return `${name}(${[...first, ...parameters].join(", ")})${written} ${body}`;
}

export function functionDeclaration(scope: Scope, name: string, type: FunctionType): string {
  const variables = scope.variables.filter(({ needsArrow }) => !needsArrow);
  return declared({ ...scope, variables }, type, `function ${name}`, []);
}

export function methodOf(scope: Scope, owner: RecordType, type: FunctionType): string {
  const variables = owner.fields.map(({ name, type }): Reference => ({
    text: `this.${name}`,
    type,
    isMutable: true,
    needsArrow: true,
  }));
  return declared({ ...scope, variables }, type, "run", ["log: string[]"]);
}

export function argumentsFor(scope: Scope, { parameters }: FunctionType): string[] {
  const { random } = scope;
  const texts: string[] = [];
  for (const { type, form } of parameters) {
    if (form !== "plain" && random.chance(0.35)) break;
    if (form === "default" && random.chance(0.2)) texts.push("undefined");
    else texts.push(fitting(scope, type));
    if (form === "rest" && random.chance(0.5)) {
      texts.push(`...${exact(scope, arrayOf(type))}.slice(0, 3)`);
    }
  }
  return texts;
}

/** The calls of closures and of methods that give the type. */
export function calls(scope: Scope, result: Type): Choice[] {
  const fits = (type?: FunctionType): boolean =>
    type !== undefined && type.rank < scope.rank && same(type.result, result);
  const owners = typesOfKind(scope, "record").filter(({ method }) => fits(method));
  return [
    withOne(scope, 6, typesOfKind(scope, "function").filter(fits), (type) => {
      return `${operand(scope, type)}(${argumentsFor(scope, type).join(", ")})`;
    }),
    withOne(scope, 6, owners, (owner) => {
      return `${exact(scope, owner)}.run(${["log", ...argumentsFor(scope, owner.method!)].join(", ")})`;
    }),
  ];
}
