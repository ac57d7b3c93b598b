// Reads the fields of a record or a tuple, and the variants of a union of strings or of records.
import { BuildError, type Place } from "../errors.js";
import { Indices } from "../indices.js";
import { snakeCase, upperFirst } from "../names.js";
import type { Docs } from "../source/docs.js";
import { docsOf } from "../source/scope.js";
import { isClass } from "../source/syntax.js";
import { requireDistinctFields } from "./classes.js";
import { alternativesOf, propertiesOf, structureOf } from "./forms.js";
import { describe, typeNameOf, type Property, type TypeRef } from "./reference.js";
import type { Field, Form, Layout, Variant } from "./shape.js";
import type { TypeTable } from "./table.js";

const NO_CLASS = { bases: [], inherited: [], constructorArgs: [] } as const;

/** The form of a record or a union, which the metadata calls `name`. */
export function structuralForm(table: TypeTable, ref: TypeRef, name: string): Form {
  if (structureOf(table.resolver, ref).form?.kind !== "object") return readUnion(table, ref, name);
  return { kind: "struct", layout: readRecord(table, ref, name) };
}

/** `name` is the record's own, after which the types that are written inside it are named. */
function readRecord(
  table: TypeTable,
  ref: TypeRef,
  name: string,
  tag?: Layout["tag"],
  isUnnamed = isTaggedUnnamed(ref),
): Layout {
  const { resolver } = table;
  const fields = propertiesOf(resolver, structureOf(resolver, ref))
    .filter((property) => requireIdentifier(property) !== tag?.property)
    .map(({ name: property, type, docs }): Field => ({
      property,
      name: isUnnamed ? undefined : snakeCase(property),
      shape: table.shapeOf(type, name + upperFirst(property)),
      typeName: typeNameOf(type),
      place: type.place,
      docs: docs.lines,
    }));
  requireDistinctFields(fields);
  return { ...NO_CLASS, ref, fields, literal: "object", tag };
}

export function readTuple(table: TypeTable, ref: TypeRef): Layout {
  const fields = ref.args.map((type, at): Field => ({
    property: `item${at}`,
    name: undefined,
    shape: table.shapeOf(type),
    typeName: typeNameOf(type),
    place: type.place,
    docs: [],
  }));
  return { ...NO_CLASS, ref, fields, literal: "tuple" };
}

/** `ref` is a union with neither `null` nor `undefined` in it, or a literal, which is a union of one. */
function readUnion(table: TypeTable, ref: TypeRef, name: string): Form {
  const { resolver } = table;
  const written = alternativesOf(resolver, ref);
  const identities = written.map((member) => resolver.identity(member));
  const members = written.filter((_, at) => identities.indexOf(identities[at] ?? "") === at);
  const structures = members.map((member) => structureOf(resolver, member));
  // A member that is at fault by itself says more than the union can.
  for (const { form, place } of structures) {
    if (form?.kind === "refused")
      throw new BuildError("not-encodable", place, form.cause, form.fix);
  }
  const unknown = structures.filter((it) => !it.form && !it.declared && /^[A-Z]/.test(it.name));
  if (unknown.some((member) => table.shapeOf(member).isStandIn))
    return { kind: "enum", variants: [] };

  const strings = members.flatMap((member) => stringOf(table, member) ?? []);
  if (strings.length === members.length) {
    const variants = numbered(
      members.map((member, at) => ({
        literal: strings[at] ?? "",
        docs: [member.docs],
        place: member.place,
      })),
    );
    return { kind: "enum", variants: variants.map((variant) => ({ ...variant, fields: [] })) };
  }
  if (structures.every(({ form }) => form?.kind === "object"))
    return { kind: "union", variants: readRecordVariants(table, ref, members, name) };

  const isEvery = (test: (it: TypeRef) => boolean): boolean => structures.every(test);
  const holds = (type: string): boolean =>
    isEvery(({ form }) => form?.kind === "literal" && typeof form.value === type);
  if (holds("boolean")) refuse(ref, "only a string can name a variant", "Write boolean.");
  if (holds("bigint"))
    refuse(ref, "only a string can name a variant", "Use an enum, or an integer type such as u8.");
  if (isEvery(({ declared }) => declared !== undefined && isClass(declared.node))) {
    refuse(
      ref,
      "nothing in a union of classes numbers its variants",
      'Write a union of object types, each with a field such as kind: "Name". Or let the classes extend an abstract class, in a namespace of its name, and use that.',
    );
  }
  refuse(
    ref,
    "a union must be of strings alone, or of object types alone",
    'Put each member in an object type, as in { kind: "Count"; value: u32 } | { kind: "Text"; value: string }.',
  );
}

function readRecordVariants(
  table: TypeTable,
  ref: TypeRef,
  members: readonly TypeRef[],
  name: string,
): Variant[] {
  const { resolver } = table;
  const properties = members.map((it) => propertiesOf(resolver, structureOf(resolver, it)));
  /** The field `key` of each member, where it is one string. */
  const tagsAt = (key: string): (Property & { literal: string })[] =>
    properties.flatMap((all) => {
      const property = all.find((it) => it.name === key);
      const literal = property && stringOf(table, property.type);
      return property && literal !== undefined ? [{ ...property, literal }] : [];
    });
  const tags = (properties[0] ?? [])
    .map((property) => tagsAt(property.name))
    .find((found) => new Set(found.map(({ literal }) => literal)).size === members.length);
  if (!tags) {
    refuse(
      ref,
      "no field tells its members apart",
      'Give each member a field of one name, with a string of its own, as in kind: "Rising".',
    );
  }

  const variants = numbered(
    tags.map(({ literal, docs, type }, at) => {
      const { declared, docs: above } = members[at] ?? ref;
      return { literal, docs: [docs, above, declared && docsOf(declared)], place: type.place };
    }),
  );
  return variants.map(({ literal: value, ...variant }, at) => {
    const member = members[at] ?? ref;
    const tag = { property: tags[at]?.name ?? "", value };
    const isUnnamed =
      [ref, member].some(isTaggedUnnamed) ||
      [tags[at]?.docs, member.docs].some((docs) => docs?.tag("unnamed") !== undefined);
    const layout = readRecord(table, member, name + variant.name, tag, isUnnamed);
    return { ...variant, fields: layout.fields, layout };
  });
}

interface Choice {
  readonly literal: string;
  /** The comments that may say something of it, the nearest first. */
  readonly docs: readonly (Docs | undefined)[];
  readonly place: Place;
}

function numbered(choices: readonly Choice[]): (Omit<Variant, "fields"> & { literal: string })[] {
  const indices = new Indices();
  const holders = new Map<string, string>();
  return choices.map(({ literal, docs, place }) => {
    const [name, shown] = [variantName(literal), JSON.stringify(literal)];
    if (!/^[A-Z]\w*$/.test(name)) {
      const cause = `${shown} cannot be a variant's name in the metadata.`;
      const fix = "Use ASCII letters, digits, spaces and punctuation, and start with a letter.";
      throw new BuildError("not-encodable", place, cause, fix);
    }
    // polkadot.js looks a variant up in lower case.
    const holder = holders.get(name.toLowerCase());
    if (holder !== undefined) {
      const cause = `${holder} and ${shown} both have the name "${name}" on the chain, where case does not count.`;
      throw new BuildError("name-repeated", place, cause, "Rename one of them.");
    }
    holders.set(name.toLowerCase(), shown);
    const stated = docs.map((it) => it?.number("index", 255)).find((it) => it !== undefined);
    const lines = docs.find((it) => it && it.lines.length > 0)?.lines ?? [];
    return { name, index: indices.assign(name, stated, place), docs: lines, literal };
  });
}

/** Clients make identifiers of these names, so "in-progress" is InProgress, as it would be in Rust. */
function variantName(literal: string): string {
  if (/^[A-Z]\w*$/.test(literal)) return literal;
  return literal
    .split(/[ -/:-@[-`{-~]+/)
    .map((word) => word.replace(/^[a-z]/, upperFirst))
    .join("");
}

function stringOf({ resolver }: TypeTable, ref: TypeRef): string | undefined {
  const { form, nullable } = structureOf(resolver, ref);
  return form?.kind === "literal" && typeof form.value === "string" && !nullable
    ? form.value
    : undefined;
}

function isTaggedUnnamed({ declared }: TypeRef): boolean {
  return declared !== undefined && docsOf(declared).tag("unnamed") !== undefined;
}

function requireIdentifier({ name, docs }: Property): string {
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return name;
  const cause = `${JSON.stringify(name)} cannot be a name in the metadata.`;
  throw new BuildError("not-encodable", docs.place, cause, "Use ASCII letters and digits.");
}

export function refuse(ref: TypeRef, cause: string, fix: string): never {
  const message = `${describe(ref)} cannot be encoded: ${cause}.`;
  throw new BuildError("not-encodable", ref.place, message, fix);
}
