// What a comparator returns. Only its sign counts, so `a - b` is a comparison, and cannot underflow.
import type { Code } from "../../session.js";
import { as, BinaryOp, operatorOf, unparenthesized } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { signOf } from "../expressions/comparisons.js";
import { present } from "../expressions/fit.js";
import { condition } from "../expressions/truth.js";
import { isLanguageCall } from "./globals.js";

export function comparison(cx: Lowering, written: as.Expression): Code {
  const { module } = cx;
  const node = unparenthesized(written);
  const operator = operatorOf(node);
  if (node instanceof as.TernaryExpression)
    return module.if(
      condition(cx, node.condition),
      comparison(cx, node.ifThen),
      comparison(cx, node.ifElse),
    );
  if (node instanceof as.CallExpression && isLanguageCall(cx, node, "Number") && node.args[0])
    return comparison(cx, node.args[0]);
  if (node instanceof as.UnaryExpression && operator === "-" && !node.operand.isNumericLiteral)
    return module.binary(BinaryOp.SubI32, module.i32(0), comparison(cx, node.operand));
  if (node instanceof as.BinaryExpression && operator === "||") {
    const { set, get } = cx.hold({ code: comparison(cx, node.left), type: as.Type.i32 });
    return cx.after([set], {
      code: module.if(get().code, get().code, comparison(cx, node.right)),
      type: as.Type.i32,
    }).code;
  }
  if (
    node instanceof as.BinaryExpression &&
    operator === "-" &&
    [node.left, node.right].every((it) => cx.types.isNumber(cx.typeOf(it, undefined, 0)))
  )
    return signOf(cx, present(cx, node.left), present(cx, node.right)).code;
  return signOfResult(cx, present(cx, node), node);
}

export function signOfResult(cx: Lowering, value: Value, node: as.Node): Code {
  if (value.type.isSignedIntegerValue)
    return signOf(cx, value, { code: cx.module.i32(0), type: as.Type.i32 }).code;
  return cx.fail(
    node,
    `A comparator must be able to give a negative number, and this gives a ${cx.quote(value.type)}.`,
    "Write the difference in the call, as in sort((a, b) => a.count - b.count), or return an i32.",
  );
}
