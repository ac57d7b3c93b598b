import type { Declared } from "../../source/scope.js";
import { as } from "../../source/syntax.js";
import type { TypeResolver } from "../../types/reference.js";

/** Every class and interface that a class extends or implements, nearest first. */
export function ancestorsOf(resolver: TypeResolver, declared: Declared): Declared[] {
  // Keyed by node, so that a circle of classes ends the walk and is left to the compiler.
  const found = new Map<as.Node, Declared>([[declared.node, declared]]);
  for (const [node, scope] of found) {
    if (!(node instanceof as.ClassDeclaration)) continue;
    for (const type of [node.extendsType ?? [], node.implementsTypes ?? []].flat()) {
      const parent = resolver.concrete(resolver.fromNode(scope, type)).declared;
      if (parent && !found.has(parent.node)) found.set(parent.node, parent);
    }
  }
  return [...found.values()].slice(1);
}

/** Whether a method is reached through a class or an interface above its own. */
export function overrides(resolver: TypeResolver, owner: Declared, name: string): boolean {
  return ancestorsOf(resolver, owner).some(
    ({ node }) =>
      node instanceof as.ClassDeclaration &&
      node.members.some((member) => member.name.text === name),
  );
}
