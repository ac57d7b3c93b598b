// `reduce`. Its start is most often a literal, so the callback helps to tell the type.
import { as, Constraints, unparenthesized } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { plan } from "../types/convert.js";
import { commonType, isWrittenOut, looseInteger } from "../types/unite.js";
import type { ArrayCall } from "./arrays.js";
import { callbackOf, type Callback } from "./callbacks.js";
import { runHelper } from "./helpers.js";
import { argumentAt } from "./methods.js";

export function reduce(cx: Lowering, call: ArrayCall): Value {
  const { module } = cx;
  const { item, items, node } = call;
  const callback = callbackOf(cx, argumentAt(cx, call, 0, 2));
  const [, start] = node.args;
  const isBackward = module.i32(Number(call.name === "reduceRight"));
  const type = start ? totalTypeOf(cx, call, callback, start) : item;
  const first = start
    ? cx.value(start, type, Constraints.ConvImplicit)
    : cx.kernel(
        "__firstOf",
        node,
        [items().code, module.i32(Number(call.name === "reduceRight"))],
        item,
      );
  const operands = [items().code, first.code, module.i32(start ? 0 : 1), isBackward];
  return cx.after(
    callback.setup,
    runHelper(cx, "__reduce", [item, type], operands, (args) => callback.call(args, type)),
  );
}

function totalTypeOf(
  cx: Lowering,
  { node, item, expected, wants }: ArrayCall,
  callback: Callback,
  start: as.Expression,
): as.Type {
  const { types } = cx;
  const written = unparenthesized(node.args[0] as as.Expression);
  const stated =
    node.typeArguments?.[0] ??
    (written instanceof as.FunctionExpression
      ? written.declaration.signature.parameters[0]?.type
      : undefined);
  if (stated && !as.isTypeOmitted(stated)) return cx.resolveType(stated);

  const first = cx.preview(start);
  const isLoose =
    looseInteger(cx, first) !== undefined ||
    isWrittenOut(start) ||
    types.present(first.type) === types.never ||
    first.type === types.string;
  const isPlaced = isLoose && expected && wants & Constraints.ConvImplicit && wants & Want.firm;
  if (isPlaced && cx.trial("quiet", () => cx.as(start, expected)) !== undefined)
    return first.type.isValue ? types.present(expected) : expected;
  const own = types.widened(first.type);
  if (!isLoose) return own;
  // With a total of the narrowest type, `total + item` has the item's type.
  const seed = looseInteger(cx, first) === 0n ? as.Type.u8 : own;
  const next = cx.trial("shallow", () =>
    callback.resultOf([seed, item, as.Type.i32, types.arrayOf(item)]),
  );
  const common = next && commonType(cx, [first, cx.unknown(next)]);
  if (!common || (common.isValue && common.size < 32)) return own;
  return plan(cx, own, common, { node, isFresh: true }) ? types.widened(common) : own;
}
