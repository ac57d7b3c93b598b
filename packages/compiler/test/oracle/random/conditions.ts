// Expressions that give a boolean.
import { condition, exact, fitting, noted, operand, read } from "./expressions.js";
import { callback } from "./functions.js";
import {
  references,
  referencesOfKind,
  typesAround,
  typesOfKind,
  withOne,
  type Choice,
  type Scope,
} from "./scope.js";
import { BOOL, I32, is, isOrdered } from "./types.js";
import { literal } from "./values.js";

/** With `isSimple`, only those that hold no further condition. */
export function conditionForms(scope: Scope, isSimple = false): Choice[] {
  const { random } = scope;
  const compared = (left: string, right: string): string => {
    // TypeScript's parser can take `<` before a nested expression for the start of type arguments.
    const isPlain = /^[\w.[\]]+$/.test(right);
    return `(${left} ${random.pick(["<=", ">", ">=", ...(isPlain ? ["<", "<"] : [])])} ${right})`;
  };
  const equality = (): string => random.pick(["===", "!=="]);
  const integers = typesOfKind(scope, "integer");
  const ordered = typesAround(scope).filter(isOrdered);
  const testable = references(scope).filter(({ type }) => isOrdered(type) || is(type, "optional"));
  const simple: Choice[] = [
    withOne(scope, 2, ordered, (type) => compared(exact(scope, type), fitting(scope, type))),
    withOne(scope, 1.5, integers, (type) => {
      return compared(exact(scope, type), exact(scope, random.pick(integers)));
    }),
    withOne(scope, 1, integers, (type) => `(${exact(scope, type)} % 2 ${equality()} 0)`),
    withOne(scope, 2, testable, (found) => random.pick(["!", "!!"]) + read(scope, found, "exact")),
    withOne(scope, 2, referencesOfKind(scope, "bool"), (found) => read(scope, found, "exact")),
    withOne(scope, 1, referencesOfKind(scope, "array"), ({ text }) => {
      return compared(`${text}.length`, exact(scope, random.pick(integers)));
    }),
    [1, () => `(log.length % ${random.between(2, 3)} ${equality()} 0)`],
  ];
  if (isSimple) return simple;

  const identities = typesAround(scope).filter((type) => !isOrdered(type));
  return [
    ...simple,
    [3, () => `(${condition(scope)} ${random.pick(["&&", "||"])} ${condition(scope)})`],
    [0.5, () => `!${condition(scope)}`],
    withOne(scope, 1, ordered, (type) => {
      return `(${noted(scope, type, fitting(scope, type))} ${equality()} ${fitting(scope, type)})`;
    }),
    withOne(scope, 2, identities, (type) => {
      return `(${operand(scope, type)} ${equality()} ${operand(scope, type)})`;
    }),
    withOne(scope, 1, typesOfKind(scope, "literals"), (type) => {
      return `(${operand(scope, type)} ${equality()} ${literal(scope, type)})`;
    }),
    withOne(scope, 1.5, typesOfKind(scope, "optional"), (type) => {
      const operator = random.pick(["===", "!==", "==", "!="]);
      return `(${operand(scope, type)} ${operator} ${random.pick(["undefined", "null"])})`;
    }),
    withOne(scope, 2, typesOfKind(scope, "array"), (type) => {
      const method = random.pick(["some", "every"]);
      return `${exact(scope, type)}.${method}(${callback(scope, [type.item, I32], BOOL)})`;
    }),
    withOne(scope, 1, typesOfKind(scope, "array"), (type) => {
      return `${exact(scope, type)}.includes(${fitting(scope, type.item)})`;
    }),
    withOne(scope, 2, typesOfKind(scope, "set", "map"), (type) => {
      const key = is(type, "set") ? type.item : type.key;
      return `${exact(scope, type)}.${random.pick(["has", "delete"])}(${fitting(scope, key)})`;
    }),
  ];
}
