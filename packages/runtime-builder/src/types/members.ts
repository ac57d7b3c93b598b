// The instance fields of a class and of its bases, as they are declared.
import { as, constructorOf, has, isClass } from "../source/syntax.js";
import type { TypeRef, TypeResolver } from "./reference.js";

export type FieldNode = as.ParameterNode | as.FieldDeclaration;

/** A class's own instance fields, those of the constructor first. */
export function fieldNodesOf({ declared }: TypeRef): FieldNode[] {
  if (!declared || !isClass(declared.node)) return [];
  const parameters = constructorOf(declared.node)?.signature.parameters ?? [];
  return [
    ...parameters.filter((parameter) => parameter.implicitFieldDeclaration),
    ...declared.node.members
      .filter((member) => member instanceof as.FieldDeclaration)
      .filter((member) => member.parameterIndex < 0 && !has(member, "Static")),
  ];
}

export function isHidden(member: FieldNode): boolean {
  return has(member, "Private") || has(member, "Protected");
}

/** The classes that `ref` extends, nearest first. The compiler reports a ring of them. */
export function basesOf(resolver: TypeResolver, ref: TypeRef): TypeRef[] {
  const bases: TypeRef[] = [];
  for (let base = resolver.baseOf(ref); base; base = resolver.baseOf(base)) {
    const node = base.declared?.node;
    if (bases.some(({ declared }) => declared?.node === node)) break;
    bases.push(base);
  }
  return bases;
}
