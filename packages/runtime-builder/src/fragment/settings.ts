// The `Config` class: constants, other defaults that a runtime may replace, and needs.
import { BuildError } from "../errors.js";
import { upperFirst } from "../names.js";
import { builtinOf, lookUp, topLevel } from "../source/scope.js";
import { as, dottedName } from "../source/syntax.js";
import type { Method, Setting } from "./format.js";
import {
  labelled,
  requireDistinct,
  typeText,
  type Found,
  type PalletSource,
  type SourceRoot,
} from "./pallet-source.js";
import { forMetadata, inferred, type Role } from "./returns.js";

export function readSettings(source: PalletSource, pallet: string): Setting[] {
  const owner = source.find(`${pallet}Config`, "class");
  const read = (found: Found): Setting => {
    const { module, node, method } = found;
    if (!node.body)
      throw new BuildError(
        "bad-declaration",
        source.placeOf(method),
        "A setting needs a default.",
        "Give it a body.",
      );
    const need = readNeed(source, found);
    return {
      ...labelled(method, upperFirst),
      body: { start: node.body.range.start, end: node.body.range.end },
      isConstant:
        !need &&
        method.params.length === 0 &&
        !method.name.startsWith("_") &&
        isData(source, method),
      isFixed: module.docsOf(node).tag("fixed") !== undefined,
      need,
    };
  };
  const settings = source.readEach(owner, asSetting, read, source.functionsOf(owner));
  requireDistinct(source, settings);
  return settings;
}

const asSetting: Role = (untyped) => {
  const { source, scope, node } = untyped;
  const need = readNeed(source, { module: scope.module, node });
  if (need) return { text: need.isList ? `${need.type.text}[]` : need.type.text };
  const isConstant = node.signature.parameters.length === 0 && !node.name.text.startsWith("_");
  return (isConstant ? forMetadata : inferred("is what a runtime must keep to if it replaces it"))(
    untyped,
  );
};

/** A setting that gives behaviour, such as an origin guard, has no value to publish. */
function isData(source: PalletSource, method: Method): boolean {
  const { declared } = source.resolver.concrete(source.typeOf(method, method.returns));
  if (declared?.node instanceof as.InterfaceDeclaration) return source.resolver.isData(declared);
  return builtinOf(declared) !== "guard";
}

/** A need is a method whose whole body is `return uses<T>()` or `return usesAll<T>()`. */
function readNeed(source: SourceRoot, { module, node }: Omit<Found, "method">): Setting["need"] {
  const [only, more] = node.body instanceof as.BlockStatement ? node.body.statements : [];
  if (more || !(only instanceof as.ReturnStatement) || !(only.value instanceof as.CallExpression))
    return undefined;
  const builtin = builtinOf(
    lookUp(source.resolver.sources, topLevel(module), dottedName(only.value.expression)),
  );
  const [type] = only.value.typeArguments ?? [];
  if (!type || (builtin !== "uses" && builtin !== "usesAll")) return undefined;
  return { type: typeText(type), isList: builtin === "usesAll" };
}
