// `sort`. It is stable, as JavaScript's is and asc's is not.
import { isInteger } from "../../language/integers.js";
import type { Code } from "../../session.js";
import { as, isCore, lineageOf } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { signOf } from "../expressions/comparisons.js";
import { isText } from "../expressions/text.js";
import type { ArrayCall } from "./arrays.js";
import { callbackOf } from "./callbacks.js";
import { callMethod, runHelper } from "./helpers.js";
import { argumentAt } from "./methods.js";

export function sort(cx: Lowering, call: ArrayCall, array: Value): Value {
  const { item, node } = call;
  if (node.args.length === 0) {
    const order = plainOrder(cx, call);
    if (!order) return callMethod(cx, array, "sort", [], node);
    return runHelper(cx, "__sort", [item], [array.code], ([a, b]) => order(a as Value, b as Value));
  }
  if (cx.types.optionalOf(item)?.hasUndefined)
    cx.fail(
      node,
      "JavaScript sorts undefined last, without asking the comparator.",
      "Take those items out first, with filter((item) => item !== undefined).",
    );
  const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
  return cx.after(
    callback.setup,
    runHelper(cx, "__sort", [item], [array.code], (args) => callback.call(args, "sign")),
  );
}

/** Nothing where asc's own order stays, for a package that is not strict. */
function plainOrder(
  cx: Lowering,
  { item, node }: ArrayCall,
): ((a: Value, b: Value) => Code) | undefined {
  const { session } = cx;
  if (isText(cx, item)) return (a, b) => session.callKernel("__compareText", [a.code, b.code]);
  if (!item.isNullableReference && lineageOf(item.getClass()).some((it) => isCore(it, "Bytes")))
    return (a, b) => callMethod(cx, a, "compare", [b.code], node).code;
  const isNumber = isInteger(item) || item === cx.types.u128;
  const refusal = {
    cause: `With no comparator, JavaScript sorts by text${isNumber ? ", and so puts 10 before 9" : ""}.`,
    fix: isNumber
      ? "Write sort((a, b) => a - b), or for a Balance sort((a, b) => Number(a - b))."
      : "Pass a comparator, as in sort((a, b) => a.count - b.count).",
  };
  if (cx.types.formOf(item)) cx.fail(node, refusal.cause, refusal.fix);
  session.report(node, { code: "compile", ...refusal });
  return isNumber ? (a, b): Code => signOf(cx, a, b).code : undefined;
}
