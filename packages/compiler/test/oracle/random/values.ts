// Expressions that make a new value: literals, spreads and constructors.
import { exact, expression, fitting, noted, operand, type Mode } from "./expressions.js";
import { closure } from "./functions.js";
import { BIGINT_MODULUS, cast } from "./primitives.js";
import { shuffled, type Scope } from "./scope.js";
import { I32, is, same, spell, type RecordType, type Type } from "./types.js";

/** A literal of a primitive type. Falsy ones and repeats are common. */
export function literal({ random }: Scope, type: Type): string {
  switch (type.kind) {
    case "integer": {
      const size = random.chance(0.6) ? random.below(4) : random.below(type.modulus);
      return type.isSigned && size > 0 && random.chance(0.25) ? `(-${size})` : `${size}`;
    }
    case "bigint":
      return `${random.weighted([
        [5, () => BigInt(random.below(4))],
        [2, () => random.near(1n << 64n)],
        [3, () => random.bits(100) % BIGINT_MODULUS],
      ])}n`;
    case "string":
      return JSON.stringify(random.pick(["", "", "a", "b", "ab", "0", "10", "Up", "é"]));
    case "bool":
      return `${random.chance(0.5)}`;
    case "literals":
      return random.pick(type.words);
    default:
      throw new Error(`There is no literal of the type ${spell(type)}.`);
  }
}

/** A field, an item or the start of a `let`, where tsc widens the type of a literal. */
export function widening(scope: Scope, type: Type, mode: Mode): string {
  const isDefault = same(type, I32) || is(type, "bigint", "string");
  return isDefault && scope.random.chance(0.3)
    ? literal(scope, type)
    : expression(scope, type, mode);
}

function record(scope: Scope, type: RecordType, mode: Mode): string {
  const { random } = scope;
  if (type.isClass) {
    return `new ${type.name}(${type.fields.map((field) => fitting(scope, field.type)).join(", ")})`;
  }
  if (mode === "exact" && (type.tag || type.fields.some((field) => field.mayBeOmitted))) {
    return noted(scope, type, record(scope, type, "fitting"));
  }
  const isSpread = scope.depth >= 0 && random.chance(0.35);
  const members = isSpread ? [`...${operand(scope, type)}`] : [];
  for (const field of shuffled(scope, type.fields)) {
    if ((isSpread || field.mayBeOmitted) && random.chance(0.45)) continue;
    members.push(`${field.name}: ${widening(scope, field.type, mode)}`);
  }
  if (type.tag && !isSpread) {
    members.splice(random.between(0, members.length), 0, `kind: "${type.tag}"`);
  }
  return `{ ${members.join(", ")} }`;
}

export function construct(scope: Scope, type: Type, mode: Mode): string {
  const { random } = scope;
  const typed = (text: string): string => (mode === "exact" ? noted(scope, type, text) : text);
  const several = (write: () => string): string[] => {
    const count = random.chance(0.1) ? 0 : random.between(1, scope.depth >= 0 ? 4 : 2);
    return Array.from({ length: count }, write);
  };
  // Items multiply, so they are kept shallow.
  const shallow = { ...scope, depth: Math.min(scope.depth, 1) - 1 };
  switch (type.kind) {
    case "integer":
      return mode === "exact" ? cast(scope, type, literal(scope, type)) : literal(scope, type);
    case "bigint":
    case "string":
    case "bool":
    case "literals":
      return typed(literal(scope, type));
    case "record":
      return record(scope, type, mode);
    case "union":
      return typed(fitting(scope, random.pick(type.variants)));
    case "optional":
      return typed(random.chance(0.3) ? type.absent : fitting(scope, type.inner));
    case "tuple":
      return typed(`[${type.items.map((item) => fitting(scope, item)).join(", ")}]`);
    case "array": {
      const items = several(() => widening(shallow, type.item, mode));
      return items.length > 0 ? `[${items.join(", ")}]` : typed("[]");
    }
    case "set": {
      const items = several(() => exact(shallow, type.item));
      return items.length > 0 ? `new Set([${items.join(", ")}])` : `new ${spell(type)}()`;
    }
    case "map": {
      const pair = (): string => `[${fitting(shallow, type.key)}, ${fitting(shallow, type.value)}]`;
      return `new ${spell(type)}([${several(pair).join(", ")}])`;
    }
    case "function":
      return closure(scope, type, mode);
  }
}
