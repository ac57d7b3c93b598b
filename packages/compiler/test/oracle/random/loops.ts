// Loops, each of which ends after a few turns whatever its body does.
import { MOST_ITEMS } from "./collections.js";
import { condition, exact } from "./expressions.js";
import { action } from "./functions.js";
import { pattern } from "./patterns.js";
import { printed } from "./printing.js";
import {
  declaring,
  typesOfKind,
  withOne,
  type Choice,
  type Reference,
  type Scope,
} from "./scope.js";
import { block } from "./statements.js";
import { BIGINT, I32, is, spell, STRING, U32, type Of, type Type } from "./types.js";

/** A closure that prints the variables of one turn, and then does something with them. */
function witness(scope: Scope, own: Reference[]): string {
  const shown = own.map(({ text, type }) => printed(scope, type, text));
  const type = scope.random.pick([STRING, ...own.map(({ type }) => type)]);
  const more = printed(scope, type, exact({ ...scope, depth: 1, loops: [] }, type));
  return `() => [${[...shown, more].join(", ")}].join("/")`;
}

/**
 * The loop, with a label if a jump in it names one. Now and then each turn leaves a closure, which
 * is called after the loop.
 */
function loop(
  scope: Scope,
  bound: Reference[],
  write: (body: string) => string,
  first: string[] = [],
): string {
  const { random, program } = scope;
  const own = { label: program.local("loop"), isNamed: false };
  const inside = { ...declaring(scope, ...bound), loops: [...scope.loops, own] };
  const kept = random.chance(0.4) ? program.local("kept") : undefined;
  const last = (end: Scope): string[] => {
    const added = end.variables.filter((variable) => !scope.variables.includes(variable));
    return kept ? [`${kept}.push(${witness(end, added)});`] : [];
  };
  const body = block(inside, random.between(1, 3), last, first);
  const text = `${own.isNamed ? `${own.label}: ` : ""}${write(body)}`;
  if (!kept) return text;
  return `const ${kept}: (() => string)[] = [];\n${text}\nlog.push(...${kept}.map((f) => f()));`;
}

/** What a `for…of` can go over in the collection, and the type of its items. */
function views(type: Of<"array" | "set" | "map">): [view: string, item: Type][] {
  const pair = (...items: Type[]): Type => ({ kind: "tuple", items });
  if (is(type, "set")) return [["", type.item]];
  if (is(type, "array")) {
    return [
      ["", type.item],
      ["", type.item],
      [".entries()", pair(I32, type.item)],
    ];
  }
  return [
    ["", pair(type.key, type.value)],
    [".keys()", type.key],
    [".values()", type.value],
  ];
}

function forOf(scope: Scope, type: Of<"array" | "set" | "map">): string {
  const { random, program } = scope;
  const [view, item] = random.pick(views(type));
  const source = exact({ ...scope, depth: 1 }, type) + view;
  const isMutable = random.chance(0.2);
  const [text, bound] = pattern(scope, item, isMutable, () => program.local("e"), 0.6);
  const write = (body: string): string =>
    `for (${isMutable ? "let" : "const"} ${text} of ${source}) ${body}`;
  if (is(type, "array")) return loop(scope, bound, write);
  // A key that is deleted and added again is visited again.
  const turns = program.local("turns");
  return `let ${turns} = 0;\n${loop(scope, bound, write, [`if (++${turns} > ${MOST_ITEMS}) break;`])}`;
}

export function loops(scope: Scope): Choice[] {
  const { random, program } = scope;
  return [
    withOne(scope, 5, typesOfKind(scope, "array", "set", "map"), (type) => forOf(scope, type)),
    withOne(scope, 2, [I32, U32, BIGINT], (type) => {
      const text = program.local("i");
      const suffix = is(type, "bigint") ? "n" : "";
      const start = `let ${text}${type === U32 ? `: ${spell(type)}` : ""} = 0${suffix}`;
      const head = `for (${start}; ${text} < ${random.between(2, 3)}${suffix}; ${text}++)`;
      return loop(scope, [{ text, type, isMutable: false }], (body) => `${head} ${body}`);
    }),
    [
      1,
      () => {
        const turns = program.local("turns");
        const own = { label: "", isNamed: false };
        const test = `${turns}++ < 3 && ${condition({ ...scope, depth: 0, loops: [own] })}`;
        const write = random.pick([
          (body: string) => `while (${test}) ${body}`,
          (body: string) => `do ${body} while (${turns}++ < 2);`,
        ]);
        return `let ${turns} = 0;\n${loop(scope, [], write)}`;
      },
    ],
    withOne(scope, 1.5, typesOfKind(scope, "array", "set", "map"), (type) => {
      const source = exact({ ...scope, depth: 1 }, type);
      if (is(type, "array")) return `${source}.forEach(${action(scope, [type.item, I32])});`;
      return is(type, "set")
        ? `new Set(${source}).forEach(${action(scope, [type.item])});`
        : `new Map(${source}).forEach(${action(scope, [type.value, type.key])});`;
    }),
  ];
}
