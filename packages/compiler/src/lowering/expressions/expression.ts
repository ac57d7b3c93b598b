// Each lowered expression comes through here: it is compiled in its own type, narrowed, and then
// converted to what its place needs.
import * as forms from "../../parse/nodes.js";
import { as, Constraints, FlowFlags, unparenthesized } from "../../syntax.js";
import { compiled, CONVERTS, Want, type Lowering, type Value } from "../context.js";
import { lowerCall } from "../functions/calls.js";
import { lowerFunction } from "../functions/closures.js";
import { lowerNew } from "../functions/construct.js";
import { faults, isLowered } from "../names/model.js";
import { absent, literal } from "../types/layout.js";
import { lowerArray, lowerRest } from "./arrays.js";
import { lowerLogicalAssignment } from "./assignments.js";
import { wideLiteral } from "./bigints.js";
import { lowerAssertion, lowerInstanceOf } from "./casts.js";
import { lowerChain, lowerCoalesce, lowerLink, lowerTernary } from "./choices.js";
import { assignTo, knownAt, narrowed } from "./fit.js";
import { lowerElement, lowerProperty } from "./members.js";
import { lowerName } from "./names.js";
import { lowerObject } from "./objects.js";
import { lowerBinary, lowerUnary } from "./operators.js";
import { lowerTemplate } from "./text.js";
import { afterSuper } from "../functions/constructors.js";

export function lowerExpressions(cx: Lowering): void {
  const { session, module } = cx;
  session.wrap("compileExpression", (inner, node, expected, constraints = 0) => {
    if (!isLowered(node)) return inner(node, expected, constraints);
    const { place } = cx;
    cx.place = node;
    const lower = (): Value => lowerExpression(cx, unparenthesized(node), expected, constraints);
    try {
      const value = cx.depth > 0 ? lower() : cx.attempt(lower);
      if (!value) return cx.give({ code: module.unreachable(), type: expected });
      return inner(compiled(value, node), value.type, constraints & Constraints.MustWrap);
    } finally {
      cx.place = place;
    }
  });

  // Where a float is wanted, asc leaves the current type as it finds it.
  session.wrap("compileLiteralExpression", (inner, node, expected, ...rest) => {
    if (session.isLowered(node)) cx.compiler.currentType = expected;
    return inner(node, expected, ...rest);
  });

  // The other passes wrap these, so the lowering of such a node is reached through them.
  session.wrap("compileCallExpression", (inner, node, expected, wants = 0) => {
    if (!isLowered(node)) return inner(node, expected, wants);
    const isSuper = node.expression instanceof as.SuperExpression;
    return cx.give(
      isSuper
        ? afterSuper(
            cx,
            cx.stock(() => inner(node, expected, 0)),
          )
        : lowerCall(cx, node, expected, wants),
    );
  });
  session.wrap("compileBinaryExpression", (inner, node, expected, wants = 0) =>
    isLowered(node)
      ? cx.give(lowerBinary(cx, node, expected, wants))
      : inner(node, expected, wants),
  );
}

function lowerExpression(
  cx: Lowering,
  node: as.Expression,
  expected: as.Type,
  constraints: number,
): Value {
  const { types } = cx;
  const fault = faults.get(node);
  if (fault) cx.fail(node, fault.cause, fault.fix);
  let wants = constraints & ~(Constraints.WillDrop | Constraints.MustWrap);
  if (wants & CONVERTS) wants |= Want.firm;
  else if (expected === as.Type.bool && !(wants & Want.ours)) wants |= Want.truth;
  if (wants & Want.truth) wants |= Want.wide | Want.soft | Want.absent;
  if (wants & Want.firm && types.optionalOf(expected)?.hasUndefined)
    wants |= Want.soft | Want.absent;

  cx.locals.facts.delete(node);
  const own = dispatch(cx, node, expected, wants);
  if (expected === as.Type.void) {
    if (own.type !== types.never) return { code: cx.dropped(own), type: expected };
    cx.flow.set(FlowFlags.Terminates);
    return cx.after([cx.dropped(own)], { code: cx.module.unreachable(), type: expected });
  }
  const value = { ...own, known: knownAt(cx, own, node) };
  cx.note(node, { type: own.type, atoms: value.known });
  if (wants & CONVERTS)
    return assignTo(cx, value, node, expected, (wants & Constraints.ConvExplicit) !== 0);
  return wants & Want.wide ? value : narrowed(cx, value, node, (wants & Want.soft) !== 0);
}

function dispatch(cx: Lowering, node: as.Expression, expected: as.Type, wants: number): Value {
  const { compiler, types } = cx;
  if (node instanceof as.IdentifierExpression) return lowerName(cx, node, expected, wants);
  if (node instanceof as.PropertyAccessExpression) return lowerProperty(cx, node, expected);
  if (node instanceof as.CallExpression)
    return cx.result(compiler.compileCallExpression(node, expected, wants));
  if (node instanceof as.BinaryExpression)
    return cx.result(compiler.compileBinaryExpression(node, expected, wants));
  if (node instanceof as.UnaryExpression) return lowerUnary(cx, node, expected, wants);
  if (node instanceof as.ElementAccessExpression) return lowerElement(cx, node, wants);
  if (node instanceof as.StringLiteralExpression) return literal(cx, node.value);
  if (node instanceof as.TemplateLiteralExpression) return lowerTemplate(cx, node);
  if (node instanceof as.ArrayLiteralExpression) return lowerArray(cx, node, expected, wants);
  if (node instanceof as.ObjectLiteralExpression) return lowerObject(cx, node, expected, wants);
  if (node instanceof as.LiteralExpression) {
    const hint = numberHint(cx, expected, wants);
    return cx.stock(() => compiler.compileLiteralExpression(node, hint, 0));
  }
  if (node instanceof as.NewExpression) return lowerNew(cx, node, expected, wants);
  if (node instanceof as.TernaryExpression) return lowerTernary(cx, node, expected, wants);
  if (node instanceof as.FunctionExpression) return lowerFunction(cx, node, expected);
  if (node instanceof as.AssertionExpression) return lowerAssertion(cx, node, expected, wants);
  if (node instanceof as.InstanceOfExpression) return lowerInstanceOf(cx, node);
  if (node instanceof forms.Undefined)
    return absent(cx, types.optional(types.never, true), "undefined");
  if (node instanceof forms.BigIntLiteral) return wideLiteral(cx, node.value, node);
  if (node instanceof forms.Coalesce) return lowerCoalesce(cx, node, expected, wants);
  if (node instanceof forms.Chain) return lowerChain(cx, node, expected);
  if (node instanceof forms.ChainLink) return lowerLink(cx, node);
  if (node instanceof forms.LogicalAssignment) return lowerLogicalAssignment(cx, node, expected);
  if (node instanceof forms.Rest) return lowerRest(cx, node);
  if (node instanceof forms.Satisfies) {
    const type = cx.resolveType(node.type);
    return cx.value(node.expression, type, Constraints.ConvImplicit);
  }
  if (node instanceof as.CommaExpression) {
    const first = node.expressions.slice(0, -1).map((it) => cx.as(it, as.Type.void));
    return cx.after(
      first,
      cx.value(node.expressions.at(-1) as as.Expression, expected, wants & ~Want.wide),
    );
  }
  if (node instanceof forms.Steps) {
    const first = cx.guarded(() => compiler.compileStatements([...node.statements]));
    return cx.after(first, cx.value(node.expression));
  }
  if (node instanceof forms.Refused) return cx.fail(node, node.refusal.cause, node.refusal.fix);
  if (node instanceof forms.Spread)
    return cx.fail(
      node,
      "A spread cannot stand here.",
      "Pass the items one by one, or pass the array.",
    );
  return cx.fail(node, "An array cannot have a gap.", "Write an item here, or remove the comma.");
}

/** The type that an integer literal takes where `expected` is wanted. */
export function numberHint({ types }: Lowering, expected: as.Type, wants: number): as.Type {
  const inner = types.present(expected);
  if (inner === types.u128) return as.Type.u64;
  const isCondition = inner === as.Type.bool && !(wants & CONVERTS);
  return inner.isNumericValue && !isCondition ? inner : as.Type.auto;
}
