// Statements that change a variable, a field or a collection.
import { MOST_ITEMS } from "./collections.js";
import { assigned, exact, fitting, noted } from "./expressions.js";
import { CLIP, modulusOf } from "./primitives.js";
import {
  references,
  referencesOfKind,
  steady,
  typesOfKind,
  withOne,
  type Choice,
  type Scope,
} from "./scope.js";
import { is, isNarrowable, isOrdered, same, spell } from "./types.js";

export function mutations(scope: Scope): Choice[] {
  const { random, program } = scope;
  const targets = references(scope).filter(({ isMutable }) => isMutable);
  const ordered = targets.filter(({ type }) => isOrdered(type));
  // The second statement of a compound assignment must find the place that the first one wrote.
  const stable = ordered.filter(({ isStable }) => isStable);
  const optionals = targets.filter(({ type }) => is(type, "optional"));
  const records = typesOfKind(scope, "record").filter(({ fields }) => fields.length > 0);
  const arrays = referencesOfKind(scope, "array");
  const pairs = targets.flatMap((left) =>
    targets
      .filter((right) => right !== left && same(right.type, left.type))
      .map((right) => [left, right] as const),
  );
  return [
    withOne(
      scope,
      4,
      targets,
      (target) => `${target.text} = ${assigned(scope, target, "fitting")};`,
    ),
    withOne(scope, 4, stable, ({ text, type }) => {
      const clip = is(type, "string") ? `= ${text}${CLIP}` : `%= ${modulusOf(type)}`;
      return `${text} += ${fitting(scope, type)}; ${text} ${clip};`;
    }),
    withOne(scope, 1, ordered, ({ text, type }) => {
      return `${text} ${random.pick(["||=", "&&="])} ${fitting(scope, type)};`;
    }),
    withOne(scope, 2, optionals, (target) => {
      program.narrowed.add(target.text);
      const operator = random.pick(["??=", "??=", "||=", "&&="]);
      return `${target.text} ${operator} ${assigned(scope, target, "fitting")};`;
    }),
    withOne(scope, 1, records, (record) => {
      const { name, type } = random.pick(record.fields);
      return `${noted(scope, record, fitting(scope, record))}.${name} = ${fitting(scope, type)};`;
    }),
    withOne(scope, 2, pairs, ([left, right]) => {
      const values = [right, left].map(({ text, type }) => {
        program.narrowed.add(text);
        return isNarrowable(type) ? `${text} as ${spell(type)}` : text;
      });
      return `[${left.text}, ${right.text}] = [${values.join(", ")}];`;
    }),
    withOne(scope, 3, arrays, ({ text, type }) => {
      const method = random.pick(["push", "push", "unshift"]);
      return `if (${text}.length < ${MOST_ITEMS}) ${text}.${method}(${fitting(scope, type.item)});`;
    }),
    withOne(scope, 1.5, arrays, ({ text, type }) => {
      const index = random.below(3);
      const place = `${text}[note(log, "${program.local("n")}", ${index})]`;
      return `if (${text}.length > ${index}) ${place} = ${fitting(steady(scope), type.item)};`;
    }),
    withOne(scope, scope.mayShrink ? 1 : 0, arrays, ({ text }) => {
      return `${text}.${random.pick(["pop()", "shift()", "splice(1, 1)"])};`;
    }),
    withOne(scope, 4, referencesOfKind(scope, "set", "map"), ({ text, type }) => {
      const key = is(type, "set") ? type.item : type.key;
      if (random.chance(0.3)) return `${text}.delete(${exact(scope, key)});`;
      const call = is(type, "set")
        ? `add(${fitting(scope, key)})`
        : `set(${fitting(scope, key)}, ${fitting(scope, type.value)})`;
      return `if (${text}.size < ${MOST_ITEMS}) ${text}.${call};`;
    }),
  ];
}
