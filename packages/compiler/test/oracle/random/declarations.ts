// Makes up a program's types, and declares those that have names.
import { methodOf } from "./functions.js";
import { shuffled, type Scope } from "./scope.js";
import {
  arrayOf,
  BIGINT,
  BOOL,
  I32,
  INTEGERS,
  is,
  isPrimitive,
  spell,
  spellField,
  spellMembers,
  STRING,
  U32,
  type Field,
  type FunctionType,
  type RecordType,
  type Type,
} from "./types.js";

/** A type that the program has already, so that types nest and none contains itself. */
function part(scope: Scope, fits: (type: Type) => boolean = () => true): Type {
  const known = scope.program.types.filter(fits);
  const simple = known.filter(isPrimitive);
  return scope.random.pick(scope.random.chance(0.4) ? simple : known);
}

const presentPart = (scope: Scope): Type => part(scope, (type) => !is(type, "optional"));

const keyPart = (scope: Scope): Type =>
  part(scope, (type) => isPrimitive(type) || is(type, "record"));

function fields(scope: Scope, least: number, most: number, mayOmit: boolean): Field[] {
  const names = shuffled(scope, ["a", "b", "c", "d"]).slice(0, scope.random.between(least, most));
  return names.map((name) =>
    mayOmit && scope.random.chance(0.2)
      ? {
          name,
          type: { kind: "optional", inner: presentPart(scope), absent: "undefined" },
          mayBeOmitted: true,
        }
      : { name, type: part(scope) },
  );
}

function functionType(scope: Scope, rank: number): FunctionType {
  const { random } = scope;
  const parameters: FunctionType["parameters"] = random.list(2, () => ({
    type: part(scope),
    form: "plain",
  }));
  if (random.chance(0.3)) parameters.push({ type: presentPart(scope), form: "default" });
  if (random.chance(0.15)) parameters.push({ type: part(scope), form: "rest" });
  return { kind: "function", parameters, result: part(scope), rank };
}

function record(scope: Scope, tag?: string): RecordType {
  const name = scope.program.global("Record");
  const own = tag ? fields(scope, 0, 2, true) : fields(scope, 1, 3, true);
  const type: RecordType = { kind: "record", name, tag, fields: own };
  scope.program.declarations.push(
    scope.random.chance(0.5)
      ? `interface ${name} ${spellMembers(type)}`
      : `type ${name} = ${spellMembers(type)};`,
  );
  return type;
}

function classType(scope: Scope, mayHaveMethod: boolean): RecordType {
  const { program } = scope;
  const name = program.global("Class");
  // tsc cannot tell two classes apart unless each has a field of its own.
  const own = [{ name: program.local("own"), type: part(scope) }, ...fields(scope, 0, 1, false)];
  const method = mayHaveMethod ? functionType(scope, 1) : undefined;
  const type: RecordType = { kind: "record", name, fields: own, isClass: true, method };
  const parameters = own.map((field) => `public ${spellField(field)}`).join(", ");
  const members = [`constructor(${parameters}) {}`];
  if (method) members.push(methodOf(scope, type, method));
  program.declarations.push(`class ${name} { ${members.join("\n")} }`);
  return type;
}

function union(scope: Scope, variant: (tag: string) => RecordType): Type {
  const name = scope.program.global("Union");
  const variants = ["A", "B", "C"].slice(0, scope.random.between(2, 3)).map(variant);
  scope.program.declarations.push(`type ${name} = ${variants.map(spell).join(" | ")};`);
  if (scope.random.chance(0.3)) scope.program.types.push(scope.random.pick(variants));
  return { kind: "union", name, variants };
}

function literals(scope: Scope): Type {
  const name = scope.program.global("Word");
  const words = shuffled(scope, ['"Up"', '"Down"', '"Left"', '"Right"']).slice(0, 3);
  scope.program.declarations.push(`type ${name} = ${words.join(" | ")};`);
  return { kind: "literals", name, words };
}

function optional({ random }: Scope, inner: Type): Type {
  return { kind: "optional", inner, absent: random.chance(0.75) ? "undefined" : "null" };
}

function compound(scope: Scope): Type {
  const { random } = scope;
  return random.weighted<Type>([
    [4, () => record(scope)],
    [3, () => union(scope, (tag) => record(scope, tag))],
    [1, () => classType(scope, true)],
    [1.5, () => union(scope, () => classType(scope, false))],
    [1, () => literals(scope)],
    [2, () => optional(scope, presentPart(scope))],
    [2, () => ({ kind: "tuple", items: [part(scope), part(scope), ...random.list(1, () => I32)] })],
    [5, () => arrayOf(part(scope))],
    [1.5, () => ({ kind: "set", item: keyPart(scope) })],
    [2, () => ({ kind: "map", key: keyPart(scope), value: part(scope) })],
    [3, () => functionType(scope, random.between(1, 2))],
  ]);
}

export function declareTypes(scope: Scope): void {
  const { random, program } = scope;
  program.types.push(random.pick([I32, U32]), random.pick(INTEGERS), BIGINT);
  program.types.push(random.pick([STRING, STRING, BOOL]));
  for (let left = random.between(3, 5); left > 0; left--) {
    const type = compound(scope);
    program.types.push(type);
    const isChainable = is(type, "record", "function", "array");
    if (isChainable && random.chance(0.25)) program.types.push(optional(scope, type));
  }
}

/** The type as an annotation. A record is now and then its twin, with its fields in another order. */
export function annotation(scope: Scope, type: Type): string {
  if (type.kind !== "record" || type.isClass || scope.random.chance(0.7)) return spell(type);
  return spellMembers({ ...type, fields: shuffled(scope, type.fields) });
}
