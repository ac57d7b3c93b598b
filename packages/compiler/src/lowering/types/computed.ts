// Types that are made from others: `Partial<T>` and its kin, `typeof NAME`, `keyof T` and `T[K]`.
import type { ComputedType } from "../../parse/nodes.js";
import { as } from "../../syntax.js";
import type { Lowering } from "../context.js";
import { variables } from "../names/model.js";
import type { Atom, DataTypes, Field } from "./data.js";
import { canShareType } from "./resolve.js";

type Utility = (types: DataTypes, first: as.Type, second?: as.Type) => as.Type | undefined;

const withFields =
  (change: (types: DataTypes, field: Field, isNamed: boolean) => Field | undefined): Utility =>
  (types, first, second) => {
    const names = (second && types.stringsOf(second)) ?? [];
    const { fields, isTuple } = types.recordOf(first) ?? {};
    if (!fields || isTuple || (second && names.length === 0)) return undefined;
    return types.record(fields.flatMap((it) => change(types, it, names.includes(it.name)) ?? []));
  };

const withMembers =
  (keepsMatches: boolean): Utility =>
  (types, first, second) =>
    second &&
    types.fromAtoms(
      types
        .atomsOf(first)
        .filter(
          (it) =>
            types.atomsOf(second).some((pattern) => matches(types, it, pattern)) === keepsMatches,
        ),
    );

/** Whether it is the pattern, or is an object with the pattern's fields. */
function matches(types: DataTypes, atom: Atom, pattern: Atom): boolean {
  if (atom === pattern || typeof atom === "string" || typeof pattern === "string")
    return atom === pattern;
  const [own, wanted] = [types.recordOf(atom)?.fields, types.recordOf(pattern)?.fields];
  if (!own || !wanted) return pattern === types.string && types.stringsOf(atom) !== undefined;
  return wanted.every(({ name, type, constant }) =>
    own.some(
      (it) =>
        it.name === name &&
        (constant ?? it.constant) === it.constant &&
        types
          .atomsOf(it.type)
          .every((one) => types.atomsOf(type).some((other) => matches(types, one, other))),
    ),
  );
}

/** Each gives nothing for arguments that it does not take. */
export const UTILITIES: Readonly<Record<string, Utility>> = {
  Partial: withFields((types, field) => ({
    ...field,
    type: types.optional(field.type, true),
    isOptional: true,
  })),
  Required: withFields((types, field) =>
    field.isOptional
      ? {
          ...field,
          type: types.fromAtoms(types.atomsOf(field.type).filter((it) => it !== "undefined")),
          isOptional: false,
        }
      : field,
  ),
  Pick: withFields((_, field, isNamed) => (isNamed ? field : undefined)),
  Omit: withFields((_, field, isNamed) => (isNamed ? undefined : field)),
  Record: (types, keys, type) => {
    const names = types.stringsOf(keys);
    return names && type && types.record(names.map((name) => ({ name, type, isOptional: false })));
  },
  Extract: withMembers(true),
  Exclude: withMembers(false),
  NonNullable: (types, first) => types.present(first),
};

/** Nothing if it is not one that can be worked out. `resolve` gives null after an error. */
export function computedType(
  cx: Lowering,
  node: ComputedType,
  home: as.Element,
  resolve: (part: as.TypeNode) => as.Type | null,
): as.Type | null | undefined {
  const { types } = cx;
  if (node.operator === "typeof")
    return typeOfConstant(cx, (node.parts[0] as as.NamedTypeNode).name, home);
  const [whole, key] = node.parts.map(resolve);
  if (!whole || key === null) return null;
  const fields = types.membersOf(whole).flatMap((it) => types.recordOf(it)?.fields ?? []);
  if (node.operator === "keyof")
    return types.recordOf(whole)?.isTuple === false
      ? types.strings(fields.map(({ name }) => name))
      : undefined;
  const names = key && (types.stringsOf(key) ?? [node.parts[1]?.range.toString()]);
  const atoms = fields
    .filter(({ name }) => names?.includes(name) ?? true)
    .flatMap(({ type }) => types.atomsOf(type));
  return (
    types.itemOf(whole) ??
    (atoms.length > 0 && canShareType(cx, atoms) ? types.fromAtoms(atoms) : undefined)
  );
}

function typeOfConstant(
  cx: Lowering,
  name: as.TypeName,
  home: as.Element,
): as.Type | null | undefined {
  const global = name.next || variables.has(name) ? null : home.lookup(name.identifier.text);
  if (!(global instanceof as.Global)) return undefined;
  return cx.compiler.compileGlobal(global) && global.type !== as.Type.void ? global.type : null;
}
