// Tables of types, written by their shapes.
import { Types } from "@subsembly/chain/internal";

type Id = (shape: unknown) => number;

class Kind {
  constructor(
    readonly tag: string,
    readonly value: (id: Id) => unknown,
  ) {}
}

const SELF = Symbol();
const fieldsOf = (fields: object, id: Id): object[] =>
  Object.entries(fields).map(([name, shape]) => ({
    name: Array.isArray(fields) ? undefined : name,
    type: id(shape),
  }));
export const vec = (item: unknown): Kind => new Kind("sequence", (id) => id(item));
export const compact = (inner: unknown): Kind => new Kind("compact", (id) => id(inner));
export const array = (item: unknown, len: number): Kind =>
  new Kind("array", (id) => ({ type: id(item), len }));
export const oneOf = (variants: object): Kind =>
  new Kind("variant", (id) =>
    Object.entries(variants).map(([name, fields], index) => ({
      name,
      index,
      fields: fieldsOf(fields, id),
    })),
  );

/** A table whose type 0 is `root`. A string is a primitive, an array a tuple, and an object a struct. */
export function typesOf(root: unknown): Types {
  const lookup: object[] = [];
  const id: Id = (shape) => {
    if (shape === SELF) return 0;
    const entry = { id: lookup.length, path: ["T"], params: [], def: {} };
    lookup.push(entry);
    if (typeof shape === "string") entry.def = { tag: "primitive", value: { tag: shape } };
    else if (shape instanceof Kind) entry.def = { tag: shape.tag, value: shape.value(id) };
    else entry.def = { tag: "composite", value: fieldsOf(shape as object, id) };
    return entry.id;
  };
  id(root);
  return new Types(lookup as ConstructorParameters<typeof Types>[0]);
}

export const tree = (leaf: unknown): Kind => oneOf({ Fork: [vec(SELF)], Leaf: [leaf] });
