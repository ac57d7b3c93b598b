// The classes of as-scale-codec are encoded through adapters, which core-compat declares.
import { CORE_COMPAT } from "../source/packages.js";
import { declarationsIn, topLevel } from "../source/scope.js";
import { isClass, methodsOf } from "../source/syntax.js";
import { refTo, type TypeRef, type TypeResolver } from "./reference.js";

export interface Adaptation {
  /** The class with `toPlain` and `fromPlain`. */
  readonly adapter: TypeRef;
  readonly plain: TypeRef;
}

export function findAdapter(resolver: TypeResolver, type: TypeRef): Adaptation | undefined {
  const { sources } = resolver;
  if (type.declared?.module.owner.name !== "as-scale-codec" || type.nullable) return undefined;
  const module = sources.open(
    `${CORE_COMPAT}/assembly/adapters`,
    sources.packages.project,
    "",
    type.place,
  );
  sources.reach([sources.get(`${CORE_COMPAT}/internal`)]);
  for (const declared of declarationsIn(topLevel(module))) {
    const toPlain = isClass(declared.node)
      ? methodsOf(declared.node).find(({ name }) => name.text === "toPlain")
      : undefined;
    const [value] = toPlain?.signature.parameters ?? [];
    if (
      !toPlain ||
      !value ||
      resolver.fromNode(declared, value.type).declared?.node !== type.declared.node
    )
      continue;
    const bindings = new Map(
      type.args.map((arg, at) => [toPlain.typeParameters?.[at]?.name.text ?? "", arg]),
    );
    return {
      adapter: refTo(declared),
      plain: resolver.fromNode(declared, toPlain.signature.returnType, bindings),
    };
  }
  return undefined;
}
