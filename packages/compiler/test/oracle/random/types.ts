// The types of a random program.

export interface IntegerType {
  kind: "integer";
  name: string;
  bits: number;
  isSigned: boolean;
  /** Each value is nearer to zero than this. A sum of two fits, and below 64 bits a product. */
  modulus: number;
}

export interface Field {
  name: string;
  type: Type;
  /** Written `name?: T`. Its type is then `T | undefined`. */
  mayBeOmitted?: boolean;
}

export interface RecordType {
  kind: "record";
  name: string;
  fields: Field[];
  /** The value of its `kind` field, if it is a variant. */
  tag?: string;
  isClass?: boolean;
  /** What a class's method `run` takes and gives. */
  method?: FunctionType;
}

export interface FunctionType {
  kind: "function";
  parameters: { type: Type; form: "plain" | "default" | "rest" }[];
  result: Type;
  /** Its body calls only functions of a lower rank, so no stored closure can reach itself. */
  rank: number;
}

export type Type =
  | IntegerType
  | RecordType
  | FunctionType
  | { kind: "bigint" }
  | { kind: "string" }
  | { kind: "bool" }
  | { kind: "literals"; name: string; words: string[] }
  | { kind: "union"; name: string; variants: RecordType[] }
  | { kind: "optional"; inner: Type; absent: "undefined" | "null" }
  | { kind: "tuple"; items: Type[] }
  | { kind: "array"; item: Type }
  | { kind: "set"; item: Type }
  | { kind: "map"; key: Type; value: Type };

export type Kind = Type["kind"];
export type Of<K extends Kind> = Extract<Type, { kind: K }>;

function integer(name: string, modulus: number): IntegerType {
  return { kind: "integer", name, bits: Number(name.slice(1)), isSigned: name[0] === "i", modulus };
}

export const I32 = integer("i32", 46_337);
export const U32 = integer("u32", 65_521);
export const INTEGERS = [
  integer("i8", 11),
  integer("u8", 15),
  integer("i16", 181),
  integer("u16", 251),
  I32,
  U32,
  integer("i64", 10_000_000_000_037),
  integer("u64", 10_000_000_000_051),
];
export const BIGINT: Type = { kind: "bigint" };
export const STRING: Type = { kind: "string" };
export const BOOL: Type = { kind: "bool" };

export const arrayOf = (item: Type): Of<"array"> => ({ kind: "array", item });

export function is<K extends Kind>(type: Type, ...kinds: K[]): type is Of<K> {
  return kinds.includes(type.kind as K);
}

const keys = new WeakMap<Type, string>();

function keyOf(type: Type): string {
  if (!keys.has(type)) keys.set(type, JSON.stringify(type));
  return keys.get(type)!;
}

export function same(a: Type, b: Type): boolean {
  return a === b || (a.kind === b.kind && keyOf(a) === keyOf(b));
}

/** Whether `<` orders it. */
export const isOrdered = (type: Type): boolean => is(type, "integer", "bigint", "string");

export const isPrimitive = (type: Type): boolean => isOrdered(type) || is(type, "bool", "literals");

/** Whether tsc sees a union, which a test or an assignment narrows. */
export const isNarrowable = (type: Type): boolean =>
  is(type, "bool", "literals", "union", "optional");

export function spell(type: Type): string {
  const tight = (inner: Type): string =>
    is(inner, "optional", "function") ? `(${spell(inner)})` : spell(inner);
  switch (type.kind) {
    case "bigint":
    case "string":
    case "bool":
      return type.kind;
    case "integer":
    case "literals":
    case "record":
    case "union":
      return type.name;
    case "optional":
      return `${tight(type.inner)} | ${type.absent}`;
    case "tuple":
      return `[${type.items.map(spell).join(", ")}]`;
    case "array":
      return `${tight(type.item)}[]`;
    case "set":
      return `Set<${spell(type.item)}>`;
    case "map":
      return `Map<${spell(type.key)}, ${spell(type.value)}>`;
    case "function": {
      const parameters = type.parameters.map(({ type, form }, index) =>
        form === "rest"
          ? `...a${index}: ${spell(arrayOf(type))}`
          : `a${index}${form === "default" ? "?" : ""}: ${spell(type)}`,
      );
      return `(${parameters.join(", ")}) => ${spell(type.result)}`;
    }
  }
}

export function spellField({ name, type, mayBeOmitted }: Field): string {
  return mayBeOmitted && type.kind === "optional"
    ? `${name}?: ${spell(type.inner)}`
    : `${name}: ${spell(type)}`;
}

/** A record as an object type with no name. */
export function spellMembers({ tag, fields }: RecordType): string {
  return `{ ${[...(tag ? [`kind: "${tag}"`] : []), ...fields.map(spellField)].join("; ")} }`;
}
