// Expressions that make arrays, Sets and Maps from others, or take a value out of one.
import { exact, expression, fitting, type Mode } from "./expressions.js";
import { callback } from "./functions.js";
import { pathsFrom, steady, typesOfKind, withOne, type Choice, type Scope } from "./scope.js";
import {
  arrayOf,
  BOOL,
  I32,
  is,
  isOrdered,
  isPrimitive,
  same,
  spell,
  type Of,
  type Type,
} from "./types.js";

/** A collection of this size is not added to, so that no loop makes it grow for ever. */
export const MOST_ITEMS = 6;

/** An array method whose callback must find the array no shorter than it was. */
function walk(scope: Scope, array: Of<"array">, method: string, result: Type): string {
  const source = exact(scope, array);
  return scope.random.chance(0.6)
    ? `${source}.${method}(${callback(steady(scope), [array.item, I32], result)})`
    : `[...${source}].${method}(${callback(scope, [array.item, I32], result)})`;
}

/** Comparators have no effects, because each engine chooses which pairs it compares. */
function comparators(item: Type): string[] {
  const keys = pathsFrom({ text: "", type: item, isMutable: false });
  return keys
    .filter(({ type }) => isOrdered(type))
    .flatMap(({ text, type }) => [
      `(x, y) => (x${text} < y${text} ? -1 : x${text} > y${text} ? 1 : 0)`,
      ...(is(type, "integer")
        ? [`(x, y) => ((y${text} % 3) as i32) - ((x${text} % 3) as i32)`]
        : []),
    ]);
}

function arrayForms(scope: Scope, type: Of<"array">, mode: Mode): Choice[] {
  const { random } = scope;
  const { item } = type;
  const source = (): string => exact(scope, type);
  const clipped = (text: string): string => `${text}.slice(0, ${MOST_ITEMS})`;
  const iterables = typesOfKind(scope, "set", "map").flatMap((holder) =>
    (is(holder, "set")
      ? [{ holder, gives: holder.item, view: "" }]
      : [
          { holder, gives: holder.key, view: ".keys()" },
          { holder, gives: holder.value, view: ".values()" },
        ]
    ).filter(({ gives }) => same(gives, item)),
  );
  const orders = [...comparators(item), ...(isPrimitive(item) ? [""] : [])];
  const sort = scope.mayShrink ? random.pick(["sort", "toSorted"]) : "toSorted";
  return [
    withOne(scope, 3, typesOfKind(scope, "array"), (from) => walk(scope, from, "map", item)),
    [2, () => `${source()}.filter(${callback(scope, [item, I32], BOOL)})`],
    [1.5, () => clipped(`[...${source()}, ${exact(scope, item)}, ...${source()}]`)],
    [1, () => `[${expression(scope, item, mode)}, ...${clipped(source())}]`],
    [0.5, () => clipped(`${source()}.concat(${source()})`)],
    [0.5, () => `${source()}.${random.pick(["slice(1)", "slice(-2)", "reverse()"])}`],
    withOne(scope, 2, orders, (order) => `${source()}.${sort}(${order})`),
    withOne(scope, 3, iterables, ({ holder, view }) => {
      const iterable = exact(scope, holder) + view;
      return random.chance(0.5) ? `[...${iterable}]` : `Array.from(${iterable})`;
    }),
  ];
}

export function collectionForms(
  scope: Scope,
  type: Of<"array" | "set" | "map">,
  mode: Mode,
): Choice[] {
  if (is(type, "array")) return arrayForms(scope, type, mode);
  if (is(type, "set")) {
    return [
      [4, () => `new Set(${exact(scope, arrayOf(type.item))})`],
      [1, () => `new Set(${exact(scope, type)})`],
    ];
  }
  const pair: Type = { kind: "tuple", items: [type.key, type.value] };
  return [
    [2, () => `new Map(${exact(scope, arrayOf(pair))})`],
    [1, () => `new Map(${exact(scope, type)})`],
    [1, () => `new Map([...${exact(scope, type)}].filter(${callback(scope, [pair, I32], BOOL)}))`],
  ];
}

/** Ways to take a `T | undefined` out of a collection of `T`. */
function searches(scope: Scope, item: Type): Choice[] {
  const { random } = scope;
  const arrays = typesOfKind(scope, "array").filter((array) => same(array.item, item));
  const maps = typesOfKind(scope, "map").filter((map) => same(map.value, item));
  return [
    withOne(scope, 1, arrays, (array) => `${exact(scope, array)}.at(${random.between(-2, 3)})`),
    withOne(scope, 1.5, arrays, (array) => walk(scope, array, "find", BOOL)),
    withOne(scope, scope.mayShrink ? 1 : 0, arrays, (array) => {
      return `${exact(scope, array)}.${random.pick(["pop", "shift"])}()`;
    }),
    withOne(scope, 3, maps, (map) => `${exact(scope, map)}.get(${fitting(scope, map.key)})`),
  ];
}

export function lookups(scope: Scope, type: Type, mode: Mode): Choice[] {
  const withFallback = searches(scope, type).map(([weight, search]): Choice => [
    weight,
    () => `(${search()} ?? ${expression(scope, type, mode)})`,
  ]);
  const reduction = withOne(scope, 0.6, typesOfKind(scope, "array"), (array) => {
    const isInferred = isOrdered(type) && !is(array.item, "optional");
    const head = `${exact(scope, array)}.reduce${isInferred ? "" : `<${spell(type)}>`}`;
    const start = isInferred ? exact(scope, type) : fitting(scope, type);
    return `${head}(${callback(scope, [type, array.item, I32], type)}, ${start})`;
  });
  const mayBeAbsent = is(type, "optional") && type.absent === "undefined";
  return [...withFallback, reduction, ...(mayBeAbsent ? searches(scope, type.inner) : [])];
}
