// The forms of the types that source declares by name, and what the metadata says of them.
import { plainName } from "../names.js";
import { builtinOf, docsOf, type Declared } from "../source/scope.js";
import { as, has, isClass } from "../source/syntax.js";
import { isBound } from "./builtins.js";
import { readEnum, readLayout, readSubclasses, requireExported } from "./classes.js";
import { splitAbsence, structureOf } from "./forms.js";
import { requireNoFields } from "./inheritance.js";
import { refuse, structuralForm } from "./records.js";
import { typeParametersOf, type TypeRef, type TypeResolver } from "./reference.js";
import type { Extent, Form, Shape } from "./shape.js";
import type { TypeTable } from "./table.js";

const MAX_FIXED_LENGTH = 65_536;

export function declaredForm(table: TypeTable, ref: TypeRef, declared: Declared): Form {
  const { node } = declared;
  const length = docsOf(declared).number("length", MAX_FIXED_LENGTH);
  if (length === undefined && isNameable(table.resolver, ref))
    return structuralForm(table, ref, node.name.text);
  const target = table.resolver.target(ref);
  if (target)
    return { kind: "wrapper", inner: withLength(table, target, length), isSubclass: false };
  if (node instanceof as.EnumDeclaration)
    return { kind: "enum", variants: readEnum(declared, node) };
  if (node instanceof as.InterfaceDeclaration && node.members.length === 0)
    refuse(
      ref,
      "an interface with no fields says nothing of a value",
      "Give it fields, or use Unit.",
    );
  if (node instanceof as.InterfaceDeclaration) {
    const fix = "Use the class itself, or an interface of fields that no class implements.";
    refuse(ref, "an interface that has methods, or that a class implements, may be any class", fix);
  }
  if (!isClass(node)) refuse(ref, "it is a value, and not a type", "Write a type here.");

  const base = table.resolver.baseOf(ref);
  if (base && builtinOf(base.declared) === "bytes") {
    requireExported(declared);
    requireNoFields(ref, declared);
    return { kind: "wrapper", inner: withLength(table, base, length), isSubclass: true };
  }
  const hasState = builtinOf(base?.declared) === "extension";
  if (base && !hasState)
    refuse(
      ref,
      `it extends ${base.name}`,
      `Use ${base.name} here, or make ${ref.name} a class with no base.`,
    );
  if (!has(node, "Abstract"))
    return { kind: "struct", layout: readLayout(table, ref, { hasState }) };
  const variants = readSubclasses(table, ref, declared);
  // A type that clients know by its path, such as Void, may have none on purpose.
  if (variants.length === 0 && !docsOf(declared).path()) {
    refuse(
      ref,
      "it has no variants",
      `Put its subclasses in "export namespace ${node.name.text}".`,
    );
  }
  return { kind: "union", variants };
}

/** Fills in what the metadata says of a declared type. */
export function describeDeclared(table: TypeTable, shape: Shape, declared: Declared): void {
  const { ref } = shape;
  const docs = docsOf(declared);
  const isAlias = declared.node instanceof as.TypeDeclaration && !isNameable(table.resolver, ref);
  shape.path =
    docs.path() ?? (isAlias ? [] : [...table.homeOf(declared.module), declared.node.name.text]);
  shape.isPathDerived = docs.path() === undefined;
  shape.docs = docs.lines;
  shape.json = docs.matching("json", /^(ss58|string)$/, '"ss58" or "string"') as Shape["json"];
  const tagged = docs.all("type_param").map((tag): Shape["params"][number] => {
    const [, name = "", type] = /^(\w*)\s*(.*)$/.exec(tag) ?? [];
    return [
      name,
      type ? table.shapeOf(table.resolver.fromText(declared, type, docs.place)) : undefined,
    ];
  });
  const own = typeParametersOf(declared).map((name, index): Shape["params"][number] => {
    const arg = ref.args[index];
    return [plainName(name), arg && !isBound(table.resolver, arg) ? table.shapeOf(arg) : undefined];
  });
  shape.params = [...own, ...tagged];
}

/** Whether it declares a record or a union that cannot be absent. */
export function isNameable(resolver: TypeResolver, ref: TypeRef): boolean {
  const kind = (resolver.target(ref) ?? structureOf(resolver, ref)).form?.kind;
  return (
    (kind === "object" || kind === "union") && splitAbsence(resolver, ref).absences.length === 0
  );
}

function withLength(table: TypeTable, ref: TypeRef, length: Extent["length"]): Shape {
  const shape = table.shapeOf(ref);
  if (length === undefined || shape.isStandIn) return shape;
  const { form } = shape;
  if (form.kind === "bytes" || form.kind === "list")
    return table.anonymous(ref, { ...form, length });
  refuse(ref, "only Bytes and arrays can have a @length", "Remove the tag.");
}
