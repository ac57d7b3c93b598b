// Expressions of any type.
//
// An expression is written in one of two modes. A `fitting` one stands where its type is known, so
// it may be a bare literal or an arrow with no types. An `exact` one has its type on its own, to
// tsc and to the compiler, so that a variable or a result can be inferred from it.
import { collectionForms, lookups } from "./collections.js";
import { conditionForms } from "./conditions.js";
import { callback, calls } from "./functions.js";
import { narrowingForms } from "./narrowing.js";
import { bigintForms, integerForms, stringForms } from "./primitives.js";
import {
  deeper,
  referencesTo,
  typesAround,
  typesOfKind,
  withOne,
  type Choice,
  type Reference,
  type Scope,
} from "./scope.js";
import { BOOL, is, isNarrowable, isOrdered, same, spell, type Type } from "./types.js";
import { construct, literal } from "./values.js";

export type Mode = "fitting" | "exact";

export const fitting = (scope: Scope, type: Type): string => expression(scope, type, "fitting");
export const exact = (scope: Scope, type: Type): string => expression(scope, type, "exact");
export const condition = (scope: Scope): string => exact(scope, BOOL);

/** Makes a fitting expression exact, and logs when it was evaluated. */
export function noted(scope: Scope, type: Type, text: string): string {
  return `note<${spell(type)}>(log, "${scope.program.local("n")}", ${text})`;
}

/** Reads a reference. Once tsc may have narrowed it, an exact read says its type again. */
export function read({ program }: Scope, { text, type }: Reference, mode: Mode): string {
  if (mode === "fitting" || !isNarrowable(type)) return text;
  if (program.narrowed.has(text)) return `(${text} as ${spell(type)})`;
  program.narrowed.add(text);
  return text;
}

/** An exact reference or call. tsc refuses to test a literal, or to compare its identity. */
export function operand(scope: Scope, type: Type): string {
  return scope.random.weighted([
    withOne(scope, 3, referencesTo(scope, type), (found) => read(scope, found, "exact")),
    [1, () => noted(scope, type, fitting(deeper(scope), type))],
  ]);
}

/** The right side of an assignment to the target. */
export function assigned(scope: Scope, { text, type }: Reference, mode: Mode): string {
  const value = expression(scope, type, mode);
  if (!isNarrowable(type)) return value;
  scope.program.narrowed.add(text);
  // In a loop, tsc could need this value's type to infer a variable that the value reads.
  return scope.loops.length > 0 ? `(${value} as ${spell(type)})` : value;
}

function formsOfEveryType(scope: Scope, type: Type, mode: Mode): Choice[] {
  const { random, program } = scope;
  const again = (): string => expression(scope, type, mode);
  const targets = referencesTo(scope, type).filter(({ isMutable }) => isMutable);
  const holders = typesOfKind(scope, "record", "tuple").flatMap((holder) =>
    (is(holder, "record")
      ? holder.fields.map(({ name, type }) => ({ holder, type, path: `.${name}` }))
      : holder.items.map((type, index) => ({ holder, type, path: `[${index}]` }))
    ).filter((part) => same(part.type, type)),
  );
  return [
    [1.5, () => `note(log, "${program.local("n")}", ${exact(scope, type)})`],
    [1, () => `(${condition(scope)} ? ${again()} : ${again()})`],
    withOne(scope, 2, targets, (target) => `(${target.text} = ${assigned(scope, target, mode)})`),
    withOne(
      scope,
      1,
      holders,
      ({ holder, path }) => noted(scope, holder, fitting(scope, holder)) + path,
    ),
    withOne(scope, 0.5, typesAround(scope), (given) => {
      return `apply(${exact(scope, given)}, ${callback(scope, [given], type)})`;
    }),
    [
      isOrdered(type) ? 1.5 : 0,
      () => {
        const left = operand(scope, type);
        if (random.chance(0.2)) return `(${left} || ${literal(scope, type)})`;
        return `(${left} ${random.pick(["||", "&&"])} ${exact(scope, type)})`;
      },
    ],
    ...calls(scope, type),
    ...lookups(scope, type, mode),
    ...narrowingForms(scope, type, mode),
  ];
}

function formsOfItsType(scope: Scope, type: Type, mode: Mode): Choice[] {
  if (is(type, "integer")) return integerForms(scope, type);
  if (is(type, "bigint")) return bigintForms(scope);
  if (is(type, "string")) return stringForms(scope);
  if (is(type, "bool")) return conditionForms(scope);
  if (is(type, "array", "set", "map")) return collectionForms(scope, type, mode);
  return [];
}

export function expression(scope: Scope, type: Type, mode: Mode): string {
  const found = referencesTo(scope, type);
  const inner = deeper(scope);
  const isLeaf = scope.depth <= 0;
  if (isLeaf && mode === "exact" && is(type, "bool") && scope.depth > -2) {
    // A constant condition would leave one branch untried.
    return scope.random.weighted(conditionForms({ ...scope, depth: -2 }, true));
  }
  return scope.random.weighted([
    withOne(scope, isLeaf ? 12 : 4, found, (reference) => read(scope, reference, mode)),
    [is(type, "bool") ? 0.5 : isOrdered(type) ? 3 : 6, () => construct(inner, type, mode)],
    ...(isLeaf ? [] : formsOfEveryType(inner, type, mode)),
    ...(isLeaf ? [] : formsOfItsType(inner, type, mode)),
  ]);
}
