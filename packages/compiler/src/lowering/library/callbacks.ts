// What is passed to `map` and its kin: a function that is written there, a name, or any other value.
import type { Code } from "../../session.js";
import { as, Constraints, ParameterKind, unparenthesized } from "../../syntax.js";
import { compiled, type Lowering, type Use, type Value } from "../context.js";
import { assignTo, isNullish, present } from "../expressions/fit.js";
import { elementOf } from "../expressions/names.js";
import { condition } from "../expressions/truth.js";
import { callValue, claimedType, lowerCall } from "../functions/calls.js";
import {
  inline,
  nestedOf,
  predicateOf,
  refuseDroppedResult,
  resultOf,
  type Nested,
} from "../functions/inline.js";
import { functions, isLifted, type FunctionInfo } from "../names/model.js";
import { variableOf } from "../names/scopes.js";
import { plan } from "../types/convert.js";
import { referenceOf } from "../types/narrowing.js";
import { canShareType } from "../types/resolve.js";
import { Tests } from "../types/tests.js";
import { signOfResult } from "./comparators.js";

export interface Callback {
  /** Evaluates it, if it is a value. */
  readonly setup: Code[];
  readonly resultOf: (types: readonly as.Type[], hint?: as.Type) => as.Type;
  readonly call: (args: readonly Value[], wanted: as.Type | Use) => Code;
  /** The type of the items for which it is true. */
  readonly narrowed: (item: as.Type) => as.Type;
}

export function callbackOf(cx: Lowering, written: as.Expression): Callback {
  const node = unparenthesized(written);
  if (!(node instanceof as.FunctionExpression)) return byCalling(cx, node);
  return byInlining(cx, nestedOf(cx, functions.get(node.declaration.signature) as FunctionInfo));
}

function byInlining(cx: Lowering, nested: Nested): Callback {
  return {
    setup: [],
    resultOf: (types, hint) => resultOf(cx, nested, types, hint),
    call: (args, wanted) => inline(cx, nested, args, wanted).code,
    narrowed: (item) => claimOf(cx, nested, item) ?? inferredClaim(cx, nested, item),
  };
}

function byCalling(cx: Lowering, node: as.Expression): Callback {
  const variable = variableOf(node);
  const element = elementOf(cx, node);
  const isConversion = !variable && /^(String|Boolean|Number|BigInt)$/.test(node.range.toString());
  const info =
    variable?.function ??
    (element instanceof as.FunctionPrototype ? functions.get(element.functionTypeNode) : undefined);
  const isDeclared =
    element instanceof as.FunctionPrototype || (variable !== undefined && isLifted(variable));
  const held = isDeclared || isConversion ? undefined : cx.hold(present(cx, node));
  const signature = held?.get().type.signatureReference;
  if (held && !signature)
    cx.fail(
      node,
      `A ${cx.quote(held.get().type)} is not a function.`,
      "Pass one, as in (item) => item.",
    );
  const parameters =
    element instanceof as.FunctionPrototype
      ? element.functionTypeNode.parameters
      : info?.declaration?.signature.parameters;
  const takesAll = signature?.hasRest ?? parameters?.at(-1)?.parameterKind === ParameterKind.Rest;
  const count = isConversion
    ? 1
    : takesAll
      ? Infinity
      : (signature?.parameterTypes.length ?? parameters?.length ?? 0);

  const run = (args: readonly Value[], hint: as.Type = as.Type.auto): Value => {
    const call = as.Node.createCallExpression(
      node,
      null,
      args.slice(0, count).map((it) => compiled(it, node)),
      node.range,
    );
    return held
      ? callValue(cx, held.get(), call)
      : lowerCall(cx, call, hint, hint === as.Type.auto ? 0 : Constraints.ConvImplicit);
  };
  // Its captures are in sight here only if it is called directly, or was made in this function.
  const isInSight =
    variable?.function &&
    (isLifted(variable) || variable.owner === cx.frame.info) &&
    !info?.declaration?.typeParameters;
  const nested = info && isInSight ? nestedOf(cx, info) : undefined;
  return {
    setup: held ? [held.set] : [],
    resultOf: (types) => {
      const args = (): Value[] => types.map((it) => cx.unknown(it));
      return (cx.trial("shallow", () => run(args())) ?? run(args())).type;
    },
    call: (args, wanted) => {
      if (wanted === "sign" && nested) return inline(cx, nested, args, wanted).code;
      if (wanted === "sign") return signOfResult(cx, run(args), node);
      if (wanted === "truth") return condition(cx, compiled(run(args), node));
      const result = run(args);
      refuseDroppedResult(cx, result.type, wanted, node);
      return assignTo(
        cx,
        result,
        as.Node.createCompiledExpression(0, result.type, node.range),
        wanted,
      ).code;
    },
    narrowed: (item) => {
      if (node.range.toString() === "Boolean") return cx.types.present(item);
      const [written] = info?.declaration
        ? (predicateOf({ declaration: info.declaration })?.parts ?? [])
        : [];
      if (!written) return item;
      // A generic predicate, such as isDefined, is taken to rule out only what is absent.
      if (info?.declaration?.typeParameters) return cx.types.present(item);
      const instance =
        element instanceof as.FunctionPrototype
          ? cx.compiler.resolver.resolveFunction(element, null)
          : null;
      return claimedType(cx, written, instance ?? undefined) ?? item;
    },
  };
}

function claimOf(cx: Lowering, nested: Nested, item: as.Type): as.Type | undefined {
  const [written] = predicateOf(nested)?.parts ?? [];
  const type = written && cx.resolveType(written, nested.bindings);
  return type && plan(cx, type, item, { node: written }) ? type : undefined;
}

/** As TypeScript finds that `(item) => item !== undefined` is a predicate. */
function inferredClaim(cx: Lowering, nested: Nested, item: as.Type): as.Type {
  const { types } = cx;
  const { body } = nested.declaration;
  const [parameter] = nested.info.parameters;
  const reference =
    parameter?.node && !parameter.isChanged ? referenceOf(parameter.node) : undefined;
  if (!(body instanceof as.ExpressionStatement) || !reference) return item;
  const given = [item, as.Type.i32, types.arrayOf(item)];
  cx.trial("quiet", () =>
    inline(
      cx,
      nested,
      given.map((it) => cx.unknown(it)),
      "truth",
    ),
  );
  const tests = new Tests(cx, reference, true);
  const all = types.atomsOf(item);
  const kept = all.flatMap((it) => tests.given(it, body.expression, true));
  // It is one only if those that it turns down are just the others.
  const isExact = kept.every(
    (it) => typeof it !== "string" && tests.given(it, body.expression, false).length === 0,
  );
  return isExact && !kept.every(isNullish) && canShareType(cx, kept) && item !== types.string
    ? types.fromAtoms(kept)
    : item;
}
