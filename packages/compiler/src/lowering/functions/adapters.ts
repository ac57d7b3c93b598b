// A function that is passed as one of another type: with more parameters, say, or with no result.
import { as } from "../../syntax.js";
import type { Lowering } from "../context.js";
import { plan, SAME, type Plan, type Terms } from "../types/convert.js";
import { makeClosure } from "./closures.js";
import { refuseDroppedResult } from "./inline.js";

export function planFunction(
  cx: Lowering,
  from: as.Type,
  to: as.Type,
  { node, outer }: Terms,
): Plan | undefined {
  const [source, target] = [from.signatureReference, to.signatureReference] as [
    as.Signature,
    as.Signature,
  ];
  if (
    source.isAssignableTo(target) &&
    (source.returnType === target.returnType || source.returnType.isReference)
  )
    return SAME;
  if (source.thisType || target.thisType || source.hasRest || target.hasRest) return undefined;
  if (source.requiredParameters > target.parameterTypes.length) return undefined;
  const terms = { node, outer: outer ?? [] };
  const steps = source.parameterTypes
    .slice(0, target.parameterTypes.length)
    .map((type, at) => plan(cx, target.parameterTypes[at] as as.Type, type, terms));
  const result = plan(cx, source.returnType, target.returnType, terms);
  if (!result || steps.includes(undefined)) return undefined;
  return {
    apply: (code) => {
      refuseDroppedResult(cx, source.returnType, target.returnType, node);
      assumeUncompared(cx, to, node);
      return makeClosure(cx, target, [{ code, type: from }], (parameters, [callee]) => {
        const { set, get } = cx.hold(callee ?? cx.unknown(from));
        const operands = steps.map((step, at) => step?.apply(parameters[at]?.code ?? 0) ?? 0);
        const call = cx.compiler.makeCallIndirect(source, get().code, node, operands);
        return cx.after([set], { code: result.apply(call), type: target.returnType }).code;
      }).code;
    },
  };
}

/** For a function whose value is made anew at each use, where JavaScript would have one. */
export function assumeUncompared(cx: Lowering, type: as.Type, node: as.Node): void {
  cx.assumptions.assume({
    node,
    never: [[cx.types.present(type), "compare"]],
    refusal: (place) => ({
      cause: `This makes a new function each time, so it would not equal itself, and ${place} compares such functions.`,
      fix: `Keep it in a constant of the type ${cx.quote(type)}, and use that.`,
    }),
  });
}
