// Tells whether the compiler takes two spellings for one type.
import { BuildError } from "../errors.js";
import { qualifiedName } from "../source/scope.js";
import { alternativesOf, propertiesOf, structureOf } from "./forms.js";
import { keyOf, type TypeRef, type TypeResolver } from "./reference.js";

/** Generic types that nest deeper than this are taken to grow without end. */
export const MAX_NESTING = 100;
export const MAX_KEY_LENGTH = 20_000;

/**
 * A class goes by its declaration, and a record or a union by its parts, in any order. A record that
 * is met inside itself is written as the number of records back to it.
 */
export function identityOf(
  resolver: TypeResolver,
  ref: TypeRef,
  outer: readonly string[] = [],
): string {
  const alternatives = alternativesOf(resolver, ref);
  if (alternatives.length > 1) {
    const members = new Set(alternatives.map((member) => identityOf(resolver, member, outer)));
    return members.size === 1 ? [...members].join() : `(${[...members].sort().join("|")})`;
  }
  const structure = structureOf(resolver, ref);
  const { name, declared, args, form } = structure;
  if (form?.kind === "literal" || form?.kind === "refused") return keyOf(structure);
  if (form?.kind !== "object") {
    const own = name === "boolean" ? "bool" : name;
    const head = declared ? `${declared.module.id}#${qualifiedName(declared)}` : own;
    return `${head}<${args.map((arg) => identityOf(resolver, arg, outer)).join()}>`;
  }
  const key = keyOf(structure);
  if (outer.includes(key)) return `^${outer.length - outer.indexOf(key)}`;
  if (outer.length > MAX_NESTING || key.length > MAX_KEY_LENGTH) throw endlessNesting(ref);
  const fields = propertiesOf(resolver, structure).map(
    (it) =>
      `${JSON.stringify(it.name)}${it.isOptional ? "?" : ""}:${identityOf(resolver, it.type, [...outer, key])}`,
  );
  return `{${fields.sort().join()}}`;
}

export function endlessNesting({ name, place }: TypeRef): BuildError {
  const cause = `${name} cannot be encoded: it nests without end.`;
  const fix = "Let it refer to itself with the same type arguments.";
  return new BuildError("not-encodable", place, cause, fix);
}
