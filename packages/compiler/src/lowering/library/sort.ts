// `sort`. It is stable, as JavaScript's is and asc's is not.
import type { Code } from "../../session.js";
import { as, BinaryOp, isCore, lineageOf } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { textOf } from "../expressions/text.js";
import { isAbsent } from "../types/layout.js";
import type { ArrayCall } from "./arrays.js";
import { callbackOf } from "./callbacks.js";
import { callMethod, runHelper } from "./helpers.js";
import { argumentAt } from "./methods.js";

type Order = (left: Value, right: Value) => Code;

export function sort(cx: Lowering, call: ArrayCall, array: Value): Value {
  const { item, node } = call;
  const callback = node.args.length > 0 ? callbackOf(cx, argumentAt(cx, call, 0, 1)) : undefined;
  const order: Order | undefined = callback
    ? (...args): Code => callback.call(args, "sign")
    : plainOrder(cx, call);
  if (!order) return callMethod(cx, array, "sort", [], node);
  const sorted = runHelper(cx, "__sort", [item], [array.code], (args) =>
    undefinedLast(cx, args as [Value, Value], order),
  );
  return cx.after(callback?.setup ?? [], sorted);
}

/** JavaScript does not ask the comparator about undefined. */
function undefinedLast(cx: Lowering, pair: readonly [Value, Value], order: Order): Code {
  const { module } = cx;
  if (!cx.types.optionalOf(pair[0].type)?.hasUndefined) return order(...pair);
  const [left, right] = [cx.hold(pair[0]), cx.hold(pair[1])];
  const lacks = ({ get }: typeof left): Code => isAbsent(cx, get(), "undefined");
  const either = module.binary(BinaryOp.OrI32, lacks(left), lacks(right));
  const code = module.if(
    either,
    module.binary(BinaryOp.SubI32, lacks(left), lacks(right)),
    order(left.get(), right.get()),
  );
  return cx.after([left.set, right.set], { code, type: as.Type.i32 }).code;
}

/** With no comparator, JavaScript sorts by text. Nothing where asc's own order stays. */
function plainOrder(cx: Lowering, { item, node }: ArrayCall): Order | undefined {
  const { session } = cx;
  if (!item.isNullableReference && lineageOf(item.getClass()).some((it) => isCore(it, "Bytes")))
    return (left, right) => callMethod(cx, left, "compare", [right.code], node).code;
  if (session.rulesOf(node).isChecked || item === cx.types.string || cx.types.formOf(item))
    return (...pair) =>
      session.callKernel(
        "__compareText",
        pair.map((it) => textOf(cx, it, node).code),
      );
  session.report(node, {
    code: "compile",
    cause:
      "This sorts by value, as it always has. JavaScript and a strict package sort by text, and so put 10 before 9.",
    fix: "Pass a comparator, as in sort((a, b) => a - b).",
  });
  return undefined;
}
