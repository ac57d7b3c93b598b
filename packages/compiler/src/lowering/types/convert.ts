// Turns a value of one type into a value of another, wherever TypeScript would let it pass.
import type { Code } from "../../session.js";
import { as, isCore } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { fromWide, toWide } from "../expressions/bigints.js";
import { planFunction } from "../functions/adapters.js";
import type { Optional } from "./data.js";
import { absent, isAbsent, isMember, literal, split, wrap } from "./layout.js";
import { planArray, planRecord } from "./structures.js";

export interface Terms {
  readonly node: as.Node;
  /** It is a cast. */
  readonly isExplicit?: boolean;
  /** What does not fit is taken not to occur, and fails the unit if it does. */
  readonly isChecked?: boolean;
  /** Nothing else refers to the value, so a copy is as good. */
  readonly isFresh?: boolean;
  /** The pairs of types that are being converted around this one. */
  readonly outer?: readonly string[];
}

export interface Plan {
  /** The value stays as it is. */
  readonly isSame?: boolean;
  readonly apply: (code: Code) => Code;
}

export const SAME: Plan = { isSame: true, apply: (code) => code };

/** Nothing if the value cannot be converted. */
export function plan(cx: Lowering, from: as.Type, to: as.Type, terms: Terms): Plan | undefined {
  const { types, module } = cx;
  if (from === to || (from === as.Type.i32 && to === as.Type.auto)) return SAME;
  if (to === as.Type.void) return { apply: (code) => module.drop(code) };
  if (from === as.Type.void) return undefined;
  if (from === types.never)
    return {
      apply: (code) => module.block(null, [module.drop(code), module.unreachable()], to.toRef()),
    };
  const [source, target] = [types.optionalOf(from), types.optionalOf(to)];
  if (source) return planOptional(cx, from, source, to, terms);
  if (target) {
    const inner = plan(cx, from, target.inner, terms);
    if (!inner || target.inner.isReference) return inner;
    return { apply: (code) => wrap(cx, { code: inner.apply(code), type: target.inner }, to).code };
  }
  if (types.membersOf(from).length > 1) return planMembers(cx, from, to, terms);
  return (
    planSingle(cx, from, to, terms) ??
    (terms.isChecked && to === types.never ? failing(cx, to, terms) : undefined)
  );
}

/** For a conversion that is known to exist. */
export function convert(cx: Lowering, value: Value, to: as.Type, terms: Terms): Value {
  const found = plan(cx, value.type, to, terms);
  if (found) return { code: found.apply(value.code), type: to };
  const cause = `Type ${cx.quote(value.type)} is not assignable to type ${cx.quote(to)}.`;
  return cx.fail(terms.node, cause, "Make the code here agree with the types that it uses.");
}

function failing(cx: Lowering, to: as.Type, { node }: Terms): Plan {
  const message = `A value is not of the type ${cx.types.describe(to)}. It has changed since it was tested, or a cast is wrong.`;
  return {
    apply: (code) =>
      cx.module.block(null, [cx.module.drop(code), cx.abort(message, node)], to.toRef()),
  };
}

function planOptional(
  cx: Lowering,
  from: as.Type,
  source: Optional,
  to: as.Type,
  terms: Terms,
): Plan | undefined {
  const { types, module } = cx;
  const target = types.optionalOf(to);
  const isEmpty = source.inner === types.never;
  const inner = plan(cx, source.inner, target?.inner ?? to, terms);
  const lacksUndefined = source.hasUndefined && !target?.hasUndefined;
  const lacksNull = source.hasNull && !target?.hasNull;
  const fits = inner && (!lacksUndefined || source.isSoft) && !lacksNull;
  if (!fits && (!terms.isChecked || (!inner && !target) || (isEmpty && terms.isExplicit)))
    return undefined;
  const keepsNull = !source.hasNull || source.hasUndefined === target?.hasUndefined;
  const isSameBox = source.inner.isReference ? inner?.isSame : source.inner === target?.inner;
  if (!lacksUndefined && !lacksNull && keepsNull && (isEmpty || isSameBox))
    return isEmpty || !inner?.isSame ? SAME : inner;

  const missing = (which: "undefined" | "null", isLacked: boolean): Code =>
    isLacked
      ? cx.abort(`A value is ${which} where one is needed.`, terms.node)
      : absent(cx, to, which).code;
  const rest = plan(cx, source.inner, to, terms) ?? failing(cx, to, terms);
  const choose = (value: Value, otherwise: () => Code): Value => {
    const parts = split(cx, value);
    return { code: module.if(parts.test, rest.apply(parts.value.code), otherwise()), type: to };
  };
  return {
    apply: (code) => {
      const value = { code, type: from };
      if (!source.hasNull) return choose(value, () => missing("undefined", lacksUndefined)).code;
      if (!source.hasUndefined) return choose(value, () => missing("null", lacksNull)).code;
      return cx.using(value, (get) =>
        choose(get(), () =>
          module.if(
            isAbsent(cx, get(), "null"),
            missing("null", lacksNull),
            missing("undefined", lacksUndefined),
          ),
        ),
      ).code;
    },
  };
}

function planMembers(cx: Lowering, from: as.Type, to: as.Type, terms: Terms): Plan | undefined {
  const members = cx.types.membersOf(from);
  const loose = { ...terms, isChecked: false };
  const exact = members.map((it) => plan(cx, it, to, { ...loose, isExplicit: false }));
  if (exact.every((it) => it?.isSame))
    return {
      isSame: true,
      apply: (code) => exact.reduce((it, next) => next?.apply(it) ?? it, code),
    };
  // A cast picks among the members, and makes no copy of one that has more fields.
  const picks = terms.isChecked && exact.some((it) => it?.isSame);
  const plans = picks
    ? exact.map((it) => (it?.isSame ? it : undefined))
    : members.map((it) => plan(cx, it, to, loose));
  const isWhole = plans.every(Boolean);
  if (!isWhole && (!terms.isChecked || (!plans.some(Boolean) && to !== cx.types.never)))
    return undefined;
  return {
    apply: (code) =>
      cx.using({ code, type: from }, (get) => {
        let chosen = isWhole ? undefined : failing(cx, to, terms).apply(get().code);
        members.forEach((member, at) => {
          const own = plans[at]?.apply(get().code);
          if (own)
            chosen = chosen ? cx.module.if(isMember(cx, get().code, member), own, chosen) : own;
        });
        return { code: chosen as Code, type: to };
      }).code,
  };
}

function planSingle(cx: Lowering, from: as.Type, to: as.Type, terms: Terms): Plan | undefined {
  const { types, compiler } = cx;
  const { node, isExplicit = false } = terms;
  const targets = types.membersOf(to);
  const [text] = types.stringsOf(from) ?? [];
  if (text !== undefined)
    return to === types.string || types.stringsOf(to)?.includes(text) ? SAME : undefined;
  if (from === types.string && types.stringsOf(to))
    return terms.isChecked ? planText(cx, to, terms) : undefined;
  if (types.formOf(to)?.kind === "union") {
    const plans = targets.map((it) =>
      plan(cx, from, it, { ...terms, isChecked: false, isExplicit: false }),
    );
    const sizeOf = (at: number): number =>
      types.recordOf(targets[at] as as.Type)?.fields.length ?? 0;
    const order = [...plans.keys()].sort((a, b) => sizeOf(b) - sizeOf(a));
    return plans.find((it) => it?.isSame) ?? order.map((at) => plans[at]).find(Boolean);
  }
  if (to === types.u128 && from.isIntegerValue && (isExplicit || !from.isBooleanValue))
    return { apply: (code) => toWide(cx, { code, type: from }, node).code };
  if (from === types.u128 && to.isIntegerValue && !to.isBooleanValue && isExplicit)
    return { apply: (code) => fromWide(cx, code, to, node).code };
  if (types.recordOf(to)) return planRecord(cx, from, to, terms);
  if (from.signatureReference && to.signatureReference) return planFunction(cx, from, to, terms);
  if (from.isReference && from.isAssignableTo(to)) return SAME;
  if (types.itemOf(to)) return planArray(cx, from, to, terms);

  const isDowncast = from.isReference && to.isAssignableTo(from) && !types.formOf(to);
  const isNumber = from.isValue && to.isValue && (isExplicit || from.isAssignableTo(to));
  // An AccountId or a hash has the class id of plain Bytes, so only a written cast tests for one.
  const isTestable = isExplicit || (terms.isChecked && !isCore(from.getClass(), "Bytes"));
  if (!isNumber && !(isDowncast && isTestable)) return undefined;
  return {
    apply: (code) => compiler.convertExpression(code, from, to, isExplicit || isDowncast, node),
  };
}

/** Finds the literal that a string equals. */
function planText(cx: Lowering, to: as.Type, terms: Terms): Plan {
  const { types, module } = cx;
  const choose = (get: () => Value): Value => ({
    code: (types.stringsOf(to) ?? []).reduce(
      (rest, text) =>
        module.if(
          cx.session.callKernel("__isText", [get().code, literal(cx, text).code]),
          literal(cx, text).code,
          rest,
        ),
      failing(cx, to, terms).apply(get().code),
    ),
    type: to,
  });
  return { apply: (code) => cx.using({ code, type: types.string }, choose).code };
}
