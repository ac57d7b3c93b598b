// Fragments of code that the SCALE and JSON generators share.
import { plainName, quote, UniqueNames, upperFirst } from "../names.js";
import { isPlainValue, structureOf } from "../types/forms.js";
import type { TypeRef } from "../types/reference.js";
import type { Field, Form, Layout, Shape, Variant } from "../types/shape.js";
import type { CodeFile } from "./code-file.js";

/** A name for a type that can be part of an identifier. */
export function labelOf({ name, args, nullable, form }: TypeRef): string {
  if (form?.kind === "literal")
    return upperFirst(String(form.value).replace(/\W/g, "")).slice(0, 20);
  const own = name.split(".").map(upperFirst).join("").replace(/\W/g, "");
  return (
    (nullable ? "Nullable" : "") +
    own +
    (args.length > 0 ? `Of${args.map(labelOf).join("And")}` : "")
  );
}

/** A variable's name for each field, which can clash with nothing that is imported. */
export function variablesFor(fields: readonly Pick<Field, "property">[]): string[] {
  const names = new UniqueNames();
  return fields.map(({ property }) => names.take(`${plainName(property)}$`));
}

/** A value of the shape's type that is never looked at, as the input is already refused. */
export function placeholder(file: CodeFile, shape: Pick<Shape, "ref">): string {
  return `${file.internal("placeholder")}<${file.type(shape.ref)}>()`;
}

/** The literal of a record or a tuple whose fields have these values. */
export function literalOf({ literal, tag, fields }: Layout, values: readonly string[]): string {
  if (literal === "tuple") return `[${values.join(", ")}]`;
  const entries = fields.map(({ property }, at) => `${property}: ${values[at]}`);
  return `{ ${[...(tag ? [`${tag.property}: ${quote(tag.value)}`] : []), ...entries].join(", ")} }`;
}

/** What follows a value of the layout to read one of its fields. */
export function accessOf({ literal, fields }: Layout, field: Field): string {
  return literal === "tuple" ? `[${fields.indexOf(field)}]` : `.${field.property}`;
}

/** An expression for the most items that a bounded list may have. */
export function limitOf(file: CodeFile, bound: TypeRef): string {
  return bound.form?.kind === "literal"
    ? String(bound.form.value)
    : `new ${file.type(bound)}().max()`;
}

/** An expression for a variant of an enum, or of a union of strings. */
export function valueOfVariant({ literal, index }: Variant): string {
  return literal === undefined ? String(index) : quote(literal);
}

/** Statements that return an instance of the layout, built from the variables of its fields. */
export function returnInstance(file: CodeFile, layout: Layout): string {
  const { ref, fields, constructorArgs } = layout;
  const variables = variablesFor(fields);
  if (layout.literal) return `return ${literalOf(layout, variables)};`;
  const args = constructorArgs.map(
    (name) => variables[fields.findIndex(({ property }) => property === name)],
  );
  const construction = `new ${file.type(ref)}(${args.join(", ")})`;
  const assignments = fields.flatMap(({ property }, at) =>
    constructorArgs.includes(property) ? [] : [`value.${property} = ${variables[at]};`],
  );
  return assignments.length === 0
    ? `return ${construction};`
    : `const value = ${construction}; ${assignments.join(" ")} return value;`;
}

/** Statements by which `source`, a reader of SCALE or JSON, refuses a field above its limit. */
export function checkLimits(file: CodeFile, source: string, { ref, fields }: Layout): string {
  const variables = variablesFor(fields);
  return fields
    .flatMap(({ atMost }, at) =>
      atMost === undefined
        ? []
        : `${file.internal("refuseAbove")}(${source}, ${variables[at]}, ${atMost}, ${quote(`a ${ref.name} is above ${atMost}`)});`,
    )
    .join("\n");
}

/** A block that runs `body` if `value` is of the layout. `body` is given the name to read it by. */
export function ifInstance(
  file: CodeFile,
  layout: Layout,
  body: (owner: string) => string,
): string {
  const { tag } = layout;
  if (tag) return `if (value.${tag.property} === ${quote(tag.value)}) { ${body("value")} }`;
  const type = file.type(layout.ref);
  const cast = layout.fields.length > 0 ? `const variant = changetype<${type}>(value);` : "";
  return `if (value instanceof ${type}) { ${cast} ${body("variant")} }`;
}

/** Expressions for whether the option `value` holds something, and for what. */
export function optionParts(
  file: CodeFile,
  { absence, inner }: Form & { kind: "option" },
): { isSome: string; content: string } {
  if (!absence) return { isSome: "value.isSome", content: "value.value" };
  const structure = structureOf(file.resolver, inner.ref);
  if (absence === "undefined" || structure.form || isPlainValue(structure))
    return { isSome: `value !== ${absence}`, content: "value" };
  // An empty string is falsy, so a nullable object is tested by its address.
  return {
    isSome: "changetype<usize>(value) != 0",
    content: `changetype<${file.type(inner.ref)}>(value)`,
  };
}

/** An expression that fails, for a value that no test for a variant took. */
export function notAVariant(file: CodeFile): string {
  return `${file.internal("refuseVariant")}()`;
}

/** Declares the class as which core-codec's generic steps take a part's code, and gives its name. */
export function partClass(file: CodeFile, wantedName: string, signatureAndBody: string): string {
  const name = file.declare(wantedName);
  file.add(`@unmanaged\nclass ${name} { @inline\nrun${signatureAndBody} }`);
  return name;
}

/** A statement that runs `bodies[position]`. */
export function switchOn(position: string, bodies: readonly string[]): string {
  if (bodies.length === 0) return `switch (${position}) { default: break; }`;
  return `switch (${position}) { ${bodies.map((body, at) => `case ${at}: { ${body} }`).join("\n")} }`;
}

/** Generates each function when it is first asked for, so that types may refer to each other. */
export class OnDemand<Key> {
  private readonly names = new Map<Key, string>();

  constructor(
    private readonly home: CodeFile,
    private readonly nameOf: (key: Key) => string,
    /** The function's parameters, return type and body. */
    private readonly define: (key: Key) => string,
  ) {}

  /** The function's name in `user`. */
  in(user: CodeFile, key: Key): string {
    let name = this.names.get(key);
    if (name === undefined) {
      name = this.home.declare(this.nameOf(key));
      this.names.set(key, name);
      this.home.add(`export function ${name}${this.define(key)}`);
    }
    return user.use(this.home.id, name);
  }
}
