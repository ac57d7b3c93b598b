// The types that are data by their structure alone: records, unions, tuples and literals.
import { BuildError } from "../errors.js";
import { declarationsBelow, topLevel, type Declared } from "../source/scope.js";
import { isTrusted } from "../source/packages.js";
import { as, forms } from "../source/syntax.js";
import {
  bindingsOf,
  describe,
  type Property,
  type TypeRef,
  type TypeResolver,
} from "./reference.js";

export type Absence = "null" | "undefined";

/** What a type is behind its aliases, with a data interface as its object type. Its parts stay as written. */
export function structureOf(resolver: TypeResolver, ref: TypeRef): TypeRef {
  resolver.concrete(ref);
  const target = resolver.target(ref);
  if (target) return structureOf(resolver, target);
  const { declared, nullable } = ref;
  if (!(declared?.node instanceof forms.DataInterface) || !resolver.isData(declared)) return ref;
  return { ...resolver.fromNode(declared, declared.node.shape, bindingsOf(ref)), nullable };
}

export function absenceOf({ name, declared, form }: TypeRef): Absence | undefined {
  return !declared && !form && (name === "null" || name === "undefined") ? name : undefined;
}

/** Whether it is a number, a boolean or a member of an enum, which have no address to be null. */
export function isPlainValue({ name, declared }: TypeRef): boolean {
  if (declared) return declared.node instanceof as.EnumDeclaration;
  return /^([uif]\d+|[ui]size|bool|boolean|number)$/.test(name);
}

/** The types that a value of `ref` may have, through every union and alias of one. */
export function alternativesOf(resolver: TypeResolver, ref: TypeRef): TypeRef[] {
  const structure = structureOf(resolver, ref);
  if (structure.nullable) {
    const rest = ref.nullable ? { ...ref, nullable: false } : (resolver.target(ref) ?? structure);
    const none = { name: "null", declared: undefined, args: [], nullable: false, place: ref.place };
    return [...alternativesOf(resolver, rest), none];
  }
  if (structure.form?.kind !== "union") return [ref];
  return structure.args.flatMap((member) => alternativesOf(resolver, member));
}

/** A type that may be absent, taken apart. An alias that stands for the rest is kept, for its name. */
export function splitAbsence(
  resolver: TypeResolver,
  ref: TypeRef,
): { absences: Absence[]; present: TypeRef[] } {
  const absences = new Set<Absence>();
  const presentIn = (type: TypeRef): TypeRef[] => {
    const found = alternativesOf(resolver, type).flatMap(
      (it) => absenceOf(structureOf(resolver, it)) ?? [],
    );
    found.forEach((absence) => absences.add(absence));
    if (found.length === 0) return [type];
    if (type.nullable) return presentIn({ ...type, nullable: false });
    const target = resolver.target(type);
    return target ? presentIn(target) : type.args.flatMap(presentIn);
  };
  const present = presentIn(ref);
  return { absences: [...absences], present };
}

/** The fields of an object type, those of its bases first. One that is declared again keeps its position. */
export function propertiesOf(
  resolver: TypeResolver,
  object: TypeRef,
  outer: readonly as.Node[] = [],
): Property[] {
  const all = new Map<string, Property>();
  const own = object.form?.kind === "object" ? object.form.properties : [];
  const inherited = object.args.flatMap((base) => {
    const node = resolver.concrete(base).declared?.node;
    if (node && outer.includes(node))
      refuseBase(base, `${base.name} extends itself.`, "Remove one of the bases.");
    const structure = structureOf(resolver, base);
    if (structure.form?.kind === "refused")
      refuseBase(structure, structure.form.cause, structure.form.fix);
    if (structure.form?.kind !== "object" || structure.nullable) {
      const cause = `${describe(base)} is not an interface of fields or an object type, so its fields cannot be joined to others.`;
      refuseBase(base, cause, "Give it a field of its own, or write the fields out in each type.");
    }
    return propertiesOf(resolver, structure, node ? [...outer, node] : outer);
  });
  for (const property of inherited) {
    const twin = all.get(property.name);
    const isSettled = !twin || own.some(({ name }) => name === property.name);
    if (!isSettled && resolver.identity(twin.type) !== resolver.identity(property.type)) {
      const cause = `Two parts of this type give ${property.name} different types.`;
      refuseBase(object, cause, "Give it one type, or rename one of the two.");
    }
    all.set(property.name, property);
  }
  for (const property of own) all.set(property.name, property);
  return [...all.values()];
}

function refuseBase({ place }: TypeRef, cause: string, fix: string): never {
  throw new BuildError("not-encodable", place, cause, fix);
}

/** The interfaces of fields alone that stand for behaviour, since a class or a method depends on them. */
export function findImplemented(resolver: TypeResolver): Set<as.Node> {
  const { sources } = resolver;
  const all = sources
    .loaded()
    .filter((module) => !isTrusted(module.owner.name) && module.isSound)
    .flatMap((module) => declarationsBelow(topLevel(module)));
  const parentsOf = (declared: Declared): Declared[] => {
    const { node } = declared;
    if (!(node instanceof as.ClassDeclaration)) return [];
    const written =
      node instanceof forms.DataInterface
        ? node.shape.parts
        : [node.extendsType ?? [], node.implementsTypes ?? []].flat();
    return written.flatMap(
      (type) => resolver.concrete(resolver.fromNode(declared, type)).declared ?? [],
    );
  };
  const isPlain = ({ node }: Declared): boolean => node instanceof forms.DataInterface;
  const hasMethods = (it: Declared): boolean =>
    it.node instanceof as.InterfaceDeclaration && !isPlain(it) && it.node.members.length > 0;
  const found = new Map<as.Node, Declared>(
    all.filter((it) => !isPlain(it) || parentsOf(it).some(hasMethods)).map((it) => [it.node, it]),
  );
  for (const declared of found.values())
    for (const parent of parentsOf(declared)) found.set(parent.node, parent);
  return new Set(found.keys());
}
