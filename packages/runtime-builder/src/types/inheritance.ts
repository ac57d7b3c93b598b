// What inheritance hides from an encoding: the fields of a base, and the classes that extend one.
import { BuildError } from "../errors.js";
import { declarationsBelow, topLevel, type Declared } from "../source/scope.js";
import { isClass, isOmitted, type as } from "../source/syntax.js";
import { Inference } from "./infer.js";
import { fieldNodesOf, type FieldNode } from "./members.js";
import { bindingsOf, type TypeRef, type TypeResolver } from "./reference.js";
import type { InheritedField } from "./shape.js";

/** The type of a field of the class `owner`: the one that is written, or else that of its value. */
export function typeOfField(resolver: TypeResolver, owner: TypeRef, field: FieldNode): TypeRef {
  const { declared } = owner;
  const { name, type, initializer } = field;
  if (!declared) throw new Error(`${owner.name} is not a class.`);
  const bindings = bindingsOf(owner);
  if (type && !isOmitted(type)) return resolver.fromNode(declared, type, bindings);
  const found = initializer && new Inference(resolver).of({ ...declared, bindings }, initializer);
  if (found) return { ...found, place: declared.module.at(name) };
  const cause = `The type of ${owner.name}.${name.text} goes into the metadata, and its value alone does not say which it is.`;
  const fix = `Write it, as in ${name.text}: u32 = 0.`;
  throw new BuildError("not-encodable", declared.module.at(name), cause, fix);
}

/** The fields of `bases` that `ref` does not declare again. They are not encoded, so each is flagged. */
export function readInheritedFields(
  resolver: TypeResolver,
  ref: TypeRef,
  bases: readonly TypeRef[],
): InheritedField[] {
  const { sources } = resolver;
  const own = fieldNodesOf(ref).map(({ name }) => name.text);
  return bases.flatMap((base) =>
    fieldNodesOf(base).flatMap((field) => {
      const [{ declared }, { name }] = [base, field];
      if (!declared || own.includes(name.text)) return [];
      const error = new BuildError(
        "not-encodable",
        declared.module.at(name),
        `${base.name}.${name.text} is not encoded, since ${ref.name} only inherits it, so storage would lose it.`,
        `Move the field from ${base.name} to each of its variants, or make it a getter.`,
      );
      sources.flag(error, sources.isStrict(declared.module.id));
      return [{ property: name.text, ref: typeOfField(resolver, base, field) }];
    }),
  );
}

/** A decoded value is plain `Bytes` under the subclass's name, and has no room for more fields. */
export function requireNoFields(ref: TypeRef, { module }: Declared): void {
  const [field] = fieldNodesOf(ref);
  if (!field) return;
  throw new BuildError(
    "not-encodable",
    module.at(field.name),
    `${ref.name} extends Bytes, so only its bytes are encoded, and ${field.name.text} cannot be decoded.`,
    `Make ${ref.name} a class with no base, and give it a field of type Bytes.`,
  );
}

/** The classes that some module of a build extends. Every module must have been read by now. */
export class ExtendedClasses {
  private readonly bases: ReadonlySet<as.Node | string>;

  constructor(private readonly resolver: TypeResolver) {
    const all = resolver.sources.loaded().flatMap((module) => declarationsBelow(topLevel(module)));
    this.bases = new Set(
      all.flatMap((declared) => {
        const base = isClass(declared.node) ? declared.node.extendsType : null;
        return base ? [this.classOf(resolver.fromNode(declared, base))] : [];
      }),
    );
  }

  has(ref: TypeRef): boolean {
    return this.bases.has(this.classOf(ref));
  }

  /** A class of the standard library, such as `Array`, goes by its name. */
  private classOf(ref: TypeRef): as.Node | string {
    const { declared, name } = this.resolver.concrete(ref);
    return declared?.node ?? name;
  }
}
