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
} from "./pallet-source.js";

export function readSettings(source: PalletSource, pallet: string): Setting[] {
  const settings = source
    .functionsOf(source.find(`${pallet}Config`, "class"))
    .map((found): Setting => {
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
    });
  requireDistinct(source, settings);
  return settings;
}

/** A setting that gives behaviour, such as an origin guard, has no value to publish. */
function isData(source: PalletSource, method: Method): boolean {
  const { declared } = source.resolver.concrete(source.typeOf(method, method.returns));
  return builtinOf(declared) !== "guard" && !(declared?.node instanceof as.InterfaceDeclaration);
}

/** A need is a method whose whole body is `return uses<T>()` or `return usesAll<T>()`. */
function readNeed(source: PalletSource, { module, node }: Found): Setting["need"] {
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
