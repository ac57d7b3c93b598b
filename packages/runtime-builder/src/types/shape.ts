// How a type is laid out in SCALE. Codecs, JSON and metadata are all derived from this one model,
// so they cannot disagree.
import type { Place } from "../errors.js";
import type { Absence } from "./forms.js";
import type { TypeRef } from "./reference.js";

export type Primitive =
  "bool" | "string" | "u8" | "u16" | "u32" | "u64" | "u128" | "i8" | "i16" | "i32" | "i64";

export interface Field {
  /** Its name in source. */
  readonly property: string;
  /** Its name in the metadata, if it has one there. */
  readonly name: string | undefined;
  readonly shape: Shape;
  readonly typeName: string;
  /** Where its type is written. */
  readonly place: Place;
  readonly docs: readonly string[];
  /** The largest value that decodes, for an integer of a core package that has such a limit. */
  readonly atMost?: number | undefined;
}

/** A field of a base class. It is not encoded, so its type need not have a shape. */
export interface InheritedField {
  readonly property: string;
  readonly ref: TypeRef;
}

/** A class, a record or a tuple whose fields are encoded one after another. */
export interface Layout {
  readonly ref: TypeRef;
  /** The classes that it extends, nearest first. */
  readonly bases: readonly TypeRef[];
  readonly fields: readonly Field[];
  readonly inherited: readonly InheritedField[];
  /** The fields that the constructor takes, in its order. The others are assigned afterwards. */
  readonly constructorArgs: readonly string[];
  /** The literal that makes one, if it is no class. */
  readonly literal?: "object" | "tuple";
  /** The field that tells a member of a union from the others. It is not among `fields`. */
  readonly tag?: { readonly property: string; readonly value: string } | undefined;
}

export interface Variant {
  readonly name: string;
  readonly index: number;
  readonly docs: readonly string[];
  readonly fields: readonly Field[];
  /** The class or record that holds this variant, if one does. */
  readonly layout?: Layout;
  /** Its value in a union of strings. */
  readonly literal?: string;
}

/** One pallet instance's variants in a type that spans the runtime. */
export interface Member {
  readonly name: string;
  readonly index: number;
  readonly path: readonly string[];
  readonly variants: readonly Variant[];
}

export const ROLES = [
  "call",
  "event",
  "error",
  "holdReason",
  "freezeReason",
  "origin",
  "task",
] as const;
export type Role = (typeof ROLES)[number];

/** A list's length: fixed, or else prefixed and perhaps bounded. */
export interface Extent {
  readonly length?: number;
  /** The number that is the limit, or the class that gives it. */
  readonly bound?: TypeRef;
}

export type Form =
  | { readonly kind: "primitive"; readonly primitive: Primitive }
  | { readonly kind: "compact"; readonly inner: Shape }
  | ({ readonly kind: "bytes" } & Extent)
  | ({ readonly kind: "list"; readonly item: Shape } & Extent)
  /** With no `absence` it is the class `Option`. */
  | { readonly kind: "option"; readonly inner: Shape; readonly absence: Absence | undefined }
  | { readonly kind: "result"; readonly ok: Shape; readonly error: Shape }
  | { readonly kind: "tuple" | "struct"; readonly layout: Layout }
  /** The same bytes as `inner`. With a path, the metadata shows it as a struct of one field. */
  | { readonly kind: "wrapper"; readonly inner: Shape; readonly isSubclass: boolean }
  /** A class of another library, which `adapter` converts to and from `inner`. */
  | { readonly kind: "adapted"; readonly inner: Shape; readonly adapter: TypeRef }
  | { readonly kind: "enum" | "union"; readonly variants: readonly Variant[] }
  | { readonly kind: "aggregate"; readonly role: Role }
  | { readonly kind: "era" }
  | { readonly kind: "extensions" };

export interface Shape {
  readonly ref: TypeRef;
  /** Empty for what clients know by its structure alone. */
  path: readonly string[];
  /** Whether the path comes from the type's name, so that no client can know it already. */
  isPathDerived?: boolean;
  /** Whether the type has no shape, which has been reported. Nothing is generated then. */
  isStandIn?: boolean;
  params: readonly (readonly [name: string, shape: Shape | undefined])[];
  docs: readonly string[];
  /** How genesis JSON spells it, where that is not by its structure. */
  json: "ss58" | "string" | undefined;
  form: Form;
}

/** The shapes that every value of `shape`, or some value of it, holds directly. */
export function partsOfShape({ form }: Shape): Shape[] {
  if ("inner" in form) return [form.inner];
  if ("layout" in form) return form.layout.fields.map(({ shape }) => shape);
  if ("variants" in form)
    return form.variants.flatMap(({ fields }) => fields.map(({ shape }) => shape));
  if (form.kind === "result") return [form.ok, form.error];
  return form.kind === "list" ? [form.item] : [];
}

/** The fewest bytes that a value takes. A type that is met inside itself counts as none. */
export function minimumSize(shape: Shape, outer: readonly Shape[] = []): number {
  if (outer.includes(shape)) return 0;
  const { form } = shape;
  const ofParts = (): number =>
    partsOfShape(shape).reduce((sum, part) => sum + minimumSize(part, [...outer, shape]), 0);
  switch (form.kind) {
    case "primitive":
      return Number(/\d+/.exec(form.primitive)?.[0] ?? 8) / 8;
    case "compact":
      return Math.min(ofParts(), 1);
    case "bytes":
      return form.length ?? 1;
    case "list":
      return form.length === undefined ? 1 : form.length * ofParts();
    case "tuple":
    case "struct":
    case "wrapper":
    case "adapted":
      return ofParts();
    default:
      return 1;
  }
}

/** Whether a value can hold another of its type with no vector between, to count the depth. */
export function containsItself(root: Shape): boolean {
  const found = new Set(partsOfShape(root));
  for (const shape of found) {
    const isVector = shape.form.kind === "list" && shape.form.length === undefined;
    if (!isVector) partsOfShape(shape).forEach((part) => found.add(part));
  }
  return found.has(root);
}

/** `shape` without the wrappers that leave its value as it is. */
export function unwrapped(shape: Shape): Shape {
  return shape.form.kind === "wrapper" ? unwrapped(shape.form.inner) : shape;
}
