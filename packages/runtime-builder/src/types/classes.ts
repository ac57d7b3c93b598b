// Reads the fields of a class and the variants of an enum.
import { BuildError } from "../errors.js";
import { Indices } from "../indices.js";
import { snakeCase, upperFirst } from "../names.js";
import type { Module } from "../source/module.js";
import { docsOf, isExported, membersOf, type Declared } from "../source/scope.js";
import { as, constructorOf, forms, has, isClass, textOf } from "../source/syntax.js";
import { readInheritedFields, typeOfField } from "./inheritance.js";
import { basesOf, fieldNodesOf, isHidden } from "./members.js";
import { refTo, typeNameOf, typeParametersOf, type TypeRef } from "./reference.js";
import type { Field, Layout, Variant } from "./shape.js";
import type { TypeTable } from "./table.js";

export interface LayoutOptions {
  readonly isUnnamed?: boolean;
  /** Whether private fields are working state, and not a mistake. */
  readonly hasState?: boolean;
}

export function readLayout(table: TypeTable, ref: TypeRef, options: LayoutOptions = {}): Layout {
  const { declared } = ref;
  if (!declared || !isClass(declared.node)) throw new Error(`${ref.name} is not a class.`);
  declared.module.faults.attempt(() => requireExported(declared));
  const { module, node } = declared;
  const isUnnamed = options.isUnnamed === true || docsOf(declared).tag("unnamed") !== undefined;
  const parameters = constructorOf(node)?.signature.parameters ?? [];
  const constructorArgs = parameters.map(({ name }) => name.text);
  const isCore = module.owner.name.startsWith("@subsembly/core-");

  const members = fieldNodesOf(ref).filter((member) => !(options.hasState && isHidden(member)));
  const fields = module.faults.each(members, (member): Field => {
    const property = member.name.text;
    if (isHidden(member))
      refuse(
        module,
        member.name,
        `${ref.name}.${property} is not public, so it cannot be encoded.`,
        "Make it public.",
      );
    if (has(member, "Readonly") && !constructorArgs.includes(property)) {
      refuse(
        module,
        member.name,
        `${ref.name}.${property} cannot be set when decoding.`,
        "Make it a parameter of the constructor, or drop readonly.",
      );
    }
    const type = typeOfField(table.resolver, ref, member);
    const name = isUnnamed ? undefined : snakeCase(property);
    const docs = module.docsOf(member);
    return {
      property,
      name,
      shape: table.shapeOf(type, node.name.text + upperFirst(property)),
      typeName: typeNameOf(type),
      place: module.at(member.type ?? member.name),
      docs: docs.lines,
      atMost: isCore ? docs.number("at_most", Number.MAX_SAFE_INTEGER) : undefined,
    };
  });

  requireDistinctFields(fields);
  const stray = parameters.find(
    ({ name }) => !members.some((member) => member.name.text === name.text),
  );
  if (stray) {
    refuse(
      module,
      stray.name,
      `The constructor's parameter ${stray.name.text} is not a field of ${ref.name}, so decoding has no value for it.`,
      'Put "readonly" before it.',
    );
  }
  const bases = basesOf(table.resolver, ref);
  const inherited = readInheritedFields(table.resolver, ref, bases);
  return { ref, bases, fields, inherited, constructorArgs };
}

/** The variants of an enum with data: the subclasses in the namespace of the same name. */
export function readSubclasses(table: TypeTable, ref: TypeRef, declared: Declared): Variant[] {
  requireExported(declared);
  const isUnnamed = docsOf(declared).tag("unnamed") !== undefined;
  const subclasses = membersOf(declared)
    .filter(({ node }) => isClass(node))
    .map((member) => refTo(member, typeParametersOf(member).length > 0 ? ref.args : []))
    .filter((member) => table.resolver.baseOf(member)?.declared?.node === declared.node);
  return readClassVariants(table, subclasses, "index", { isUnnamed });
}

/** One variant for each class, at the index that `tag` gives or else the previous plus one. */
export function readClassVariants(
  table: TypeTable,
  classes: readonly TypeRef[],
  tag: string,
  options?: LayoutOptions,
): Variant[] {
  const indices = new Indices();
  return classes.flatMap((ref) => {
    if (!ref.declared) return [];
    const docs = docsOf(ref.declared);
    const index = indices.assign(ref.name, docs.number(tag, 255), docs.place);
    const layout = readLayout(table, ref, options);
    return [{ name: ref.name, index, docs: docs.lines, fields: layout.fields, layout }];
  });
}

export function readEnum(declared: Declared, node: as.EnumDeclaration): Variant[] {
  requireExported(declared);
  const { module } = declared;
  const indices = new Indices();
  return module.faults.each(node.values, (value) => {
    const { initializer, name } = value;
    if (initializer instanceof forms.Refused)
      refuse(module, initializer, initializer.refusal.cause, initializer.refusal.fix);
    if (initializer && !(initializer instanceof as.IntegerLiteralExpression)) {
      refuse(
        module,
        initializer,
        `The value of ${name.text} is its index, and is not a plain number.`,
        "Write a number from 0 to 255.",
      );
    }
    const explicit = initializer ? Number(textOf(initializer).replaceAll("_", "")) : undefined;
    return {
      name: name.text,
      index: indices.assign(name.text, explicit, module.at(name)),
      docs: module.docsOf(value).lines,
      fields: [],
    };
  });
}

/** Clients look fields up by name, and Rust's take ASCII names only. */
export function requireDistinctFields(fields: readonly Field[]): void {
  fields.forEach(({ name, property, place }, at) => {
    if (name === undefined) return;
    if (!/^[a-z]\w*$/.test(name)) {
      throw new BuildError(
        "not-encodable",
        place,
        `${property} cannot be a name in the metadata.`,
        "Use ASCII letters and digits.",
      );
    }
    const twin = fields.slice(0, at).find((other) => other.name === name);
    if (!twin) return;
    throw new BuildError(
      "name-repeated",
      place,
      `${twin.property} and ${property} both have the name "${name}" on the chain.`,
      "Rename one of them.",
    );
  });
}

export function requireExported(declared: Declared): void {
  if (isExported(declared)) return;
  const { name } = declared.node;
  const cause = `${name.text} is not exported, so the generated code cannot use it.`;
  throw new BuildError("not-exported", declared.module.at(name), cause, 'Put "export" before it.');
}

function refuse(module: Module, node: as.Node, cause: string, fix: string): never {
  throw new BuildError("not-encodable", module.at(node), cause, fix);
}
