// Arithmetic and text. Each result is brought back within its type's bound, so nothing overflows.
import { exact, fitting, operand } from "./expressions.js";
import { callback } from "./functions.js";
import { printed } from "./printing.js";
import {
  referencesTo,
  steady,
  typesAround,
  typesOfKind,
  withOne,
  type Choice,
  type Scope,
} from "./scope.js";
import {
  BIGINT,
  BOOL,
  I32,
  is,
  isNarrowable,
  isPrimitive,
  same,
  STRING,
  type IntegerType,
  type Type,
} from "./types.js";
import { literal } from "./values.js";

/** Each bigint is below this, which is just under 2^100. */
export const BIGINT_MODULUS = 2n ** 100n - 15n;
/** Keeps the end of a string, so that no loop makes it grow. */
export const CLIP = ".slice(-10)";

export function modulusOf(type: Type): string {
  return is(type, "integer") ? `${type.modulus}` : `${BIGINT_MODULUS}n`;
}

export function cast({ random }: Scope, { name }: IntegerType, text: string): string {
  return random.chance(0.7) ? `(${text} as ${name})` : `(<${name}>${text})`;
}

/** Whether every value of one type is a value of the other. */
function widens(from: IntegerType, to: IntegerType): boolean {
  return same(from, to) || (from.bits < to.bits && (to.isSigned || !from.isSigned));
}

/** `++` or `--`, whichever stays within the bound. */
function step(scope: Scope, type: Type): Choice {
  const targets = referencesTo(scope, type).filter(({ isMutable }) => isMutable);
  return withOne(scope, 3, targets, ({ text }) => {
    const change = (by: string): string => (scope.random.chance(0.5) ? text + by : by + text);
    return `(${text} > ${is(type, "bigint") ? "2n" : "2"} ? ${change("--")} : ${change("++")})`;
  });
}

export function integerForms(scope: Scope, type: IntegerType): Choice[] {
  const { random } = scope;
  const { modulus, isSigned, bits } = type;
  const others = typesOfKind(scope, "integer");
  const narrower = [type, ...others.filter((other) => widens(other, type))];
  const larger = others.filter((other) => other.modulus > modulus);
  const left = (): string => exact(scope, type);
  const right = (): string =>
    random.chance(0.3) ? literal(scope, type) : exact(scope, random.pick(narrower));
  const arrays = same(type, I32) ? typesOfKind(scope, "array") : [];
  return [
    [3, () => `((${left()} + ${right()}) % ${modulus})`],
    [1.5, () => `((${left()}${isSigned ? "" : ` + ${modulus}`} - ${right()}) % ${modulus})`],
    [1.5, () => `((${left()} * ${bits < 64 ? right() : random.below(99)}) % ${modulus})`],
    step(scope, type),
    withOne(scope, 0.5, narrower, (from) => cast(scope, type, exact(scope, from))),
    withOne(scope, 1, larger, (from) => {
      return cast(scope, type, `((${exact(scope, from)} % ${modulus} + ${modulus}) % ${modulus})`);
    }),
    [1, () => cast(scope, type, `Number(${exact(scope, BIGINT)} % ${modulus}n)`)],
    withOne(scope, 1, typesOfKind(scope, "array", "string", "set", "map"), (sized) => {
      const count = is(sized, "set", "map") ? "size" : "length";
      return cast(scope, type, `(${exact(scope, sized)}.${count} % 11)`);
    }),
    withOne(scope, 1, arrays, (array) => {
      return `${exact(scope, array)}.findIndex(${callback(steady(scope), [array.item, I32], BOOL)})`;
    }),
    withOne(scope, 1, arrays, (array) => {
      return `${exact(scope, array)}.indexOf(${fitting(scope, array.item)})`;
    }),
  ];
}

export function bigintForms(scope: Scope): Choice[] {
  const { random } = scope;
  const modulus = modulusOf(BIGINT);
  const left = (): string => exact(scope, BIGINT);
  const right = (): string => fitting(scope, BIGINT);
  const unsigned = typesOfKind(scope, "integer").filter(({ isSigned }) => !isSigned);
  return [
    [2, () => `((${left()} ${random.pick(["+", "+", "^", "|", "&"])} ${right()}) % ${modulus})`],
    [1, () => `((${left()} + ${modulus} - ${right()}) % ${modulus})`],
    [1.5, () => `(((${left()} % (1n << 70n)) * (${right()} >> 42n | 3n)) % ${modulus})`],
    [1.5, () => `(${left()} ${random.pick(["/", "%"])} (${right()} + 1n))`],
    // TypeScript's parser can take `<< (` for the start of type arguments.
    [0.5, () => `((${left()} << ${random.below(28)}n) % ${modulus})`],
    [0.5, () => `(${left()} >> (${right()} % 130n))`],
    [0.5, () => `((${left()} % 31n) ** (${right()} % 20n))`],
    step(scope, BIGINT),
    withOne(scope, 1.5, unsigned, (from) => `BigInt(${exact(scope, from)})`),
  ];
}

export function stringForms(scope: Scope): Choice[] {
  const primitives = typesAround(scope).filter(isPrimitive);
  const lists = typesOfKind(scope, "array").filter(({ item }) => isPrimitive(item));
  const part = (type: Type): string => (isNarrowable(type) ? operand : exact)(scope, type);
  return [
    withOne(scope, 2, primitives, (type) => `(${exact(scope, STRING)} + ${part(type)})${CLIP}`),
    withOne(scope, 2, primitives, (type) => {
      return `\`\${${part(type)}}-\${${part(scope.random.pick(primitives))}}\`${CLIP}`;
    }),
    withOne(scope, 1, lists, (list) => `${exact(scope, list)}.join("")${CLIP}`),
    withOne(scope, 1, typesAround(scope), (type) => {
      return printed(scope, type, exact(scope, type)) + CLIP;
    }),
  ];
}
