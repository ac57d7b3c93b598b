// Arithmetic, and the choice of what each operator means for the types at hand.
import { codeOf, fits, isInteger, valueOf } from "../../language/integers.js";
import { BigIntLiteral } from "../../parse/nodes.js";
import {
  as,
  Constraints,
  OperatorKind,
  operatorOf,
  tokenOf,
  unparenthesized,
} from "../../syntax.js";
import { Abandoned, compiled, Want, type Lowering, type Value } from "../context.js";
import { ASSIGNMENT } from "../names/bind-expressions.js";
import { convert } from "../types/convert.js";
import { bool, not } from "../types/layout.js";
import { lowerAssignment, lowerStep } from "./assignments.js";
import { exactValueOf, toWide, wideArithmetic, wideLiteral } from "./bigints.js";
import { lowerIn, lowerTypeOf } from "./casts.js";
import { lowerLogical } from "./choices.js";
import { asLong, lowerComparison, stockOperator } from "./comparisons.js";
import { numberHint } from "./expression.js";
import { present, requirePresent } from "./fit.js";
import { concatenate, isText } from "./text.js";
import { truthOf } from "./truth.js";

export function lowerBinary(
  cx: Lowering,
  node: as.BinaryExpression,
  expected: as.Type,
  wants: number,
): Value {
  const operator = operatorOf(node) ?? "";
  if (operator === "&&" || operator === "||") return lowerLogical(cx, node, expected, wants);
  if (operator === "in") return lowerIn(cx, node);
  if (ASSIGNMENT.test(operator)) return lowerAssignment(cx, node, expected);
  if (/^([=!]==?|[<>]=?)$/.test(operator)) return lowerComparison(cx, node);
  const exact = exactValueOf(node, (it) => (it instanceof BigIntLiteral ? it.value : undefined));
  if (exact !== undefined) return wideLiteral(cx, exact, node);

  const share = operator === "/" ? shareOf(cx, node) : undefined;
  if (share) return share;

  const hint = numberHint(cx, expected, 0);
  const left = cx.attempt(() => cx.value(node.left, hint, Want.wide));
  if (!left) {
    cx.value(node.right);
    throw new Abandoned();
  }
  const isAssigned = (wants & Constraints.ConvImplicit) !== 0;
  return operate(cx, operator, left, node.right, node, hint, isAssigned);
}

/** `a * b / c` on balances. As in JavaScript, the product may pass 128 bits on the way. */
function shareOf(cx: Lowering, node: as.BinaryExpression): Value | undefined {
  // Each trial of a chain such as `a * b / c * d / e` would try its left part again, and no type
  // depends on this.
  if (cx.mode === "shallow") return undefined;
  const product = unparenthesized(node.left);
  if (!(product instanceof as.BinaryExpression) || operatorOf(product) !== "*") return undefined;
  const parts = [product.left, product.right, node.right];
  const typeOf = (part: as.Expression): as.Type => cx.typeOf(part) ?? as.Type.void;
  const factors = [product.left, product.right].map(typeOf);
  if (!factors.includes(cx.types.u128)) return undefined;
  if (![...factors, typeOf(node.right)].every((type) => cx.types.isNumber(type))) return undefined;
  const operands = cx.each(parts, (it) => toWide(cx, present(cx, it), it).code);
  return cx.kernel("__wideShare", node, operands);
}

/** With `isAssigned`, the result goes straight into a place of the type `hint`. */
export function operate(
  cx: Lowering,
  operator: string,
  first: Value,
  second: as.Expression,
  node: as.Expression,
  hint: as.Type,
  isAssigned = false,
): Value {
  const { types } = cx;
  const leftNode = node instanceof as.BinaryExpression ? unparenthesized(node.left) : node;
  const inner = types.present(first.type);
  const hasOperator =
    !isText(cx, inner) &&
    inner !== types.u128 &&
    inner.getClass()?.lookupOverload(kindOf(operator));
  if (hasOperator)
    return stockOperator(cx, operator, requirePresent(cx, first, leftNode), second, node, hint);

  const own = numberHint(cx, inner, 0);
  const other = cx.value(second, own, Want.wide | (isText(cx, inner) ? Want.soft : 0));
  if (operator === "+" && [inner, types.present(other.type)].some((it) => isText(cx, it)))
    return concatenate(
      cx,
      [
        [first, leftNode],
        [other, second],
      ],
      node,
    );
  const [left, right] = [
    requirePresent(cx, first, leftNode),
    requirePresent(cx, other, unparenthesized(second)),
  ];
  if (left.type === types.u128 || right.type === types.u128)
    return wideArithmetic(cx, operator, left, right, node);
  const canMix =
    /^[-+*/%]$/.test(operator) &&
    isInteger(left.type) &&
    isInteger(right.type) &&
    cx.session.rulesOf(node).isChecked;
  return (
    (canMix ? mixed(cx, operator, left, right, node, hint, isAssigned) : undefined) ??
    stockOperator(cx, operator, left, right, node, hint)
  );
}

function kindOf(operator: string): as.OperatorKind {
  const { fromBinaryToken } = OperatorKind as unknown as {
    fromBinaryToken: (token: as.Token) => as.OperatorKind;
  };
  return fromBinaryToken(tokenOf(operator));
}

/**
 * asc would first convert one side to the other's type, which fails for a negative number though the
 * result may fit. So signed and unsigned are worked out exactly. Nothing where asc's way is as good.
 */
function mixed(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
  node: as.Expression,
  hint: as.Type,
  isAssigned: boolean,
): Value | undefined {
  const { compiler } = cx;
  const [first, second] = [left, right].map(({ code, type }) => valueOf(compiler, code, type));
  if (first !== undefined && second !== undefined) return undefined;
  const signs = [left, right].map(({ type }) => type.isSignedIntegerValue);
  const isDifference =
    isAssigned &&
    operator === "-" &&
    hint !== as.Type.auto &&
    hint.isSignedIntegerValue &&
    !signs.includes(true) &&
    hint.size >= Math.max(left.type.size, right.type.size);
  if (signs[0] === signs[1] && !isDifference) return undefined;
  // As `count + 1` has the type of `count`, so has `1 + count`.
  if (
    first !== undefined &&
    /[+*]/.test(operator) &&
    right.type.size >= left.type.size &&
    fits(first, right.type)
  )
    return stockOperator(
      cx,
      operator,
      { code: codeOf(compiler, first, right.type), type: right.type },
      right,
      node,
    );

  const type = isDifference ? hint : (as.Type.commonType(left.type, right.type) as as.Type);
  if (left.type !== as.Type.u64 && right.type !== as.Type.u64)
    return convert(
      cx,
      stockOperator(cx, operator, asLong(cx, left), asLong(cx, right), node),
      type,
      { node, isExplicit: true },
    );
  const isPlain =
    !/[-+]/.test(operator) ||
    (!isDifference &&
      [first, second].some((it) => it !== undefined && it >= 0n && type === as.Type.u64));
  return isPlain ? undefined : exactSum(cx, left, right, operator === "-", type, node);
}

/** The sum or the difference of any two integers, as a `type`. */
export function exactSum(
  cx: Lowering,
  left: Value,
  right: Value,
  isDifference: boolean,
  type: as.Type,
  node: as.Node,
): Value {
  return cx.kernel(
    "__exactSum",
    node,
    [left.code, right.code, cx.module.i32(Number(isDifference))],
    left.type,
    right.type,
    type,
  );
}

export function lowerUnary(
  cx: Lowering,
  node: as.UnaryExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { compiler, types } = cx;
  const operator = operatorOf(node) ?? "";
  const { operand, range } = node;
  const hint = numberHint(cx, expected, 0);
  const stock = (inner: as.Expression): Value =>
    cx.stock(() =>
      compiler.compileUnaryPrefixExpression(
        as.Node.createUnaryPrefixExpression(node.operator, inner, range),
        hint,
        0,
      ),
    );
  if (operator === "++" || operator === "--") return lowerStep(cx, node, expected);
  if (operator === "typeof") return lowerTypeOf(cx, operand);
  if (operator === "!") {
    const value = cx.value(operand, as.Type.bool, Want.truth);
    const isOwn =
      value.type !== types.string &&
      !value.type.isNullableReference &&
      value.type.getClass()?.lookupOverload(OperatorKind.Not);
    return isOwn ? stock(compiled(value, operand)) : bool(not(cx, truthOf(cx, value, operand)));
  }
  if (operand.isNumericLiteral) return stock(operand);
  const value = present(cx, operand, hint);
  if (value.type === types.u128) {
    if (operator === "-") return wideArithmetic(cx, "-", wideLiteral(cx, 0n, node), value, node);
    return cx.fail(
      node,
      `A Balance has no sign, so it has no ${operator}.`,
      "Remove it, or subtract the Balance from another.",
    );
  }
  if (operator !== "-" || !isInteger(value.type) || !cx.session.rulesOf(node).isChecked)
    return stock(compiled(value, operand));
  const isAssigned =
    (wants & Constraints.ConvImplicit) !== 0 && hint !== as.Type.auto && hint.isSignedIntegerValue;
  const zero = { code: compiler.makeZero(value.type), type: value.type };
  return operate(cx, "-", zero, compiled(value, operand), node, hint, isAssigned);
}
