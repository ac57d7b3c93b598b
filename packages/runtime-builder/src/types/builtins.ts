// The forms of the types that the language and the core packages provide.
import { BuildError } from "../errors.js";
import { snakeCase } from "../names.js";
import { CORE_SUPPORT } from "../source/packages.js";
import { isClass } from "../source/syntax.js";
import { readLayout, requireExported } from "./classes.js";
import { structureOf, type Absence } from "./forms.js";
import { refuse } from "./records.js";
import { describe, type TypeRef, type TypeResolver } from "./reference.js";
import { ROLES, unwrapped, type Form, type Primitive, type Shape } from "./shape.js";
import type { TypeTable } from "./table.js";

const PRIMITIVES: readonly Primitive[] = [
  "bool",
  "string",
  "u8",
  "u16",
  "u32",
  "u64",
  "i8",
  "i16",
  "i32",
  "i64",
];
const MAX_BOUND = 2n ** 32n - 1n;

const ADVICE: Readonly<Record<string, string>> = {
  number: "Use an integer type with a size, such as u32 or u64.",
  f32: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  f64: "Use an integer type, or FixedU128 or Perbill for a fraction.",
  Map: "Use a StorageMap, or an array of pairs.",
  Record: "Use a StorageMap, an array of pairs, or an interface that names each field.",
  Set: "Use a StorageMap, or an array.",
  Uint8Array: "Use Bytes.",
  ...Object.fromEntries(
    ["Partial", "Required", "Pick", "Omit"].map((name) => [name, "Write the fields out."]),
  ),
};

export function languageForm(table: TypeTable, ref: TypeRef): Form {
  const name = ref.name === "boolean" ? "bool" : ref.name;
  const primitive = PRIMITIVES.find((candidate) => candidate === name);
  if (primitive) return { kind: "primitive", primitive };
  const [item] = ref.args;
  if (name === "Array" && item) return { kind: "list", item: table.shapeOf(item) };
  const advice = Object.hasOwn(ADVICE, name) ? ADVICE[name] : undefined;
  if (advice) refuse(ref, "SCALE has no such type", advice);
  const cause = `${describe(ref)} cannot be encoded: it is not a SCALE type, and is not declared or imported here.`;
  const fix = table.resolver.coreExport(name, ref.place)
    ? `Import it from "${CORE_SUPPORT}".`
    : "Import it, or use integers, bool, string, Bytes, arrays, interfaces, unions, classes and enums.";
  throw new BuildError("not-encodable", ref.place, cause, fix, name);
}

export function builtinForm(table: TypeTable, shape: Shape, builtin: string): Form {
  const { ref } = shape;
  const [first = ref, second = ref] = ref.args;
  const role = ROLES.find((candidate) => candidate === builtin);
  if (role) return { kind: "aggregate", role };
  switch (builtin) {
    case "topics":
      return { kind: "list", item: table.shapeOf(table.resolver.fromCore("H256", ref.place)) };
    case "u128":
      return { kind: "primitive", primitive: "u128" };
    case "bytes":
    case "extensions":
      return { kind: builtin };
    case "era":
      shape.path = ["sp_runtime", "generic", "era", "Era"];
      return { kind: "era" };
    case "tuple":
      return { kind: "tuple", layout: readLayout(table, ref, { isUnnamed: true }) };
    case "option":
      return option(table, shape, first, undefined);
    case "result": {
      const [ok, error] = [table.shapeOf(first), table.shapeOf(second)];
      Object.assign(shape, {
        path: ["Result"],
        params: [
          ["T", ok],
          ["E", error],
        ],
      });
      return { kind: "result", ok, error };
    }
    case "compact":
      return compact(table, first);
    case "boundedBytes":
      return bounded(
        table,
        shape,
        "BoundedVec",
        { ...ref, name: "u8", declared: undefined, args: [] },
        { kind: "bytes", bound: bound(table.resolver, first) },
      );
    case "boundedVec":
      return bounded(table, shape, "BoundedVec", first, {
        kind: "list",
        item: table.shapeOf(first),
        bound: bound(table.resolver, second),
      });
    case "weakBoundedVec":
      return bounded(table, shape, "WeakBoundedVec", first, {
        kind: "list",
        item: table.shapeOf(first),
      });
    default:
      refuse(
        ref,
        "it is not data",
        "Use integers, bool, string, Bytes, arrays, interfaces, unions, classes and enums.",
      );
  }
}

export function optionalForm(
  table: TypeTable,
  shape: Shape,
  absences: readonly Absence[],
  present: TypeRef[],
): Form {
  const { ref } = shape;
  const [first, second] = present;
  if (absences.length > 1) {
    const fix = "Keep one of the two. An optional field or parameter is undefined already.";
    refuse(ref, "both null and undefined would be encoded as None", fix);
  }
  if (!first) refuse(ref, "it never has a value", "Add the type of the value.");
  const form = structureOf(table.resolver, ref).form;
  const rest = second
    ? { ...ref, name: "union", declared: undefined, args: present, nullable: false, form }
    : first;
  return option(table, shape, rest, absences[0]);
}

function option(
  table: TypeTable,
  shape: Shape,
  content: TypeRef,
  absence: Absence | undefined,
): Form {
  const inner = table.shapeOf(content);
  Object.assign(shape, { path: ["Option"], params: [["T", inner]] });
  return { kind: "option", inner, absence };
}

function compact(table: TypeTable, content: TypeRef): Form {
  const inner = table.shapeOf(content);
  const { form } = unwrapped(inner);
  const isUnsigned = form.kind === "primitive" && /^u\d/.test(form.primitive);
  const isUnit = form.kind === "tuple" && form.layout.fields.length === 0 && !form.layout.literal;
  if (isUnsigned || isUnit) return { kind: "compact", inner };
  refuse(
    content,
    "Compact takes an unsigned integer",
    "Use u8, u16, u32, u64 or u128, or drop Compact.",
  );
}

function bounded(table: TypeTable, shape: Shape, name: string, item: TypeRef, form: Form): Form {
  shape.path = ["bounded_collections", snakeCase(name), name];
  shape.params = [
    ["T", table.shapeOf(item)],
    ["S", undefined],
  ];
  return { kind: "wrapper", inner: table.anonymous(shape.ref, form), isSubclass: false };
}

function bound(resolver: TypeResolver, ref: TypeRef): TypeRef {
  const concrete = resolver.concrete(ref);
  if (!isBound(resolver, concrete)) {
    const fix = `Write a number up to ${MAX_BOUND}, typeof a constant that is one, or a class that implements Bound.`;
    refuse(ref, "it stands where a limit is expected", fix);
  }
  if (concrete.declared) requireExported(concrete.declared);
  return concrete;
}

export function isBound(resolver: TypeResolver, ref: TypeRef): boolean {
  const { declared, form, nullable } = resolver.concrete(ref);
  if (form?.kind === "literal")
    return typeof form.value === "bigint" && form.value <= MAX_BOUND && !nullable;
  if (!declared || !isClass(declared.node)) return false;
  return (declared.node.implementsTypes ?? []).some((node) =>
    resolver.isCore(resolver.fromNode(declared, node), "Bound"),
  );
}
