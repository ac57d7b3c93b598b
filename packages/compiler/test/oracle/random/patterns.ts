// Destructuring patterns.
import { exact } from "./expressions.js";
import { shuffled, steady, type Reference, type Scope } from "./scope.js";
import { is, isNarrowable, type Type } from "./types.js";

/** A name, or a pattern that takes a value of the type apart, with the variables that it binds. */
export function pattern(
  scope: Scope,
  whole: Type,
  isMutable: boolean,
  name: () => string,
  chance = 0.4,
): [text: string, bound: Reference[]] {
  const { random, program } = scope;
  const bound: Reference[] = [];
  const named = (type: Type): string => {
    const text = name();
    bound.push({ text, type, isMutable });
    return text;
  };
  const withDefault = (type: Type): string =>
    `${named(type)} = ${exact({ ...steady(scope), depth: 0 }, type)}`;

  function part(type: Type, chance: number): string {
    if (!random.chance(chance)) return named(type);
    if (is(type, "tuple")) {
      const items = type.items.map((item, index) =>
        index === 0 && random.chance(0.2) ? "" : part(item, 0.4),
      );
      return `[${items.join(", ")}]`;
    }
    if (is(type, "array") && !is(type.item, "optional")) {
      return `[${withDefault(type.item)}${random.chance(0.6) ? `, ...${named(type)}` : ""}]`;
    }
    if (!is(type, "record") || type.fields.length === 0) return named(type);
    const fields = shuffled(scope, type.fields).slice(0, random.between(1, 3));
    const members = fields.map(({ name, type }) =>
      is(type, "optional") && type.absent === "undefined" && random.chance(0.6)
        ? `${name}: ${withDefault(type.inner)}`
        : `${name}: ${part(type, 0.4)}`,
    );
    return `{ ${members.join(", ")} }`;
  }

  const text = part(whole, chance);
  // tsc narrows a binding by its default.
  for (const each of bound) {
    if (each.text !== text && isNarrowable(each.type)) program.narrowed.add(each.text);
  }
  return [text, bound];
}
