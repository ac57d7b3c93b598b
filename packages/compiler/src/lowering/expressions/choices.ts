// Expressions that evaluate only some of their parts: `?:`, `&&`, `||`, `??` and `?.`.
import type { Chain, ChainLink, Coalesce } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import {
  as,
  ConditionKind,
  Constraints,
  isCore,
  operatorOf,
  unparenthesized,
} from "../../syntax.js";
import { CONVERTS, Want, type Candidate, type Lowering, type Value } from "../context.js";
import { convert } from "../types/convert.js";
import { bool, not, orUndefined, split } from "../types/layout.js";
import { commonType, isWrittenOut } from "../types/unite.js";
import { afterAssignment, assignTo, isNullish, narrowed } from "./fit.js";
import { condition, isAlwaysTrue, truthOf } from "./truth.js";

/** A branch: an expression to compile, or a value that is there already. */
interface Arm {
  readonly node: as.Expression;
  readonly value?: Value;
}

/** What a branch inherits of what is asked of the whole. */
const PASSED = CONVERTS | Want.firm | Want.soft | Want.absent | Want.constant;

function choose(
  cx: Lowering,
  test: Code,
  arms: readonly [Arm, Arm],
  expected: as.Type,
  wants: number,
): Value {
  const { flow, module, types } = cx;
  const flows = [flow.forkThen(test), flow.forkElse(test)];
  const inArm = <T>(at: number, action: () => T): T => cx.inFlow(flows[at] as as.Flow, action);
  const isExplicit = (wants & Constraints.ConvExplicit) !== 0;
  let type = expected;
  let values: Value[];

  if (expected === as.Type.void || wants & (CONVERTS | Want.truth))
    values = cx.each(arms, ({ node, value }, at) =>
      inArm(at, () => {
        if (wants & Want.truth) return bool(value ? truthOf(cx, value, node) : condition(cx, node));
        if (!value)
          return cx.value(
            node,
            expected,
            (wants & PASSED) | (expected === as.Type.void ? Constraints.ConvImplicit : 0),
          );
        return {
          ...assignTo(cx, value, unparenthesized(node), expected, isExplicit),
          known: value.known,
        };
      }),
    );
  else {
    let hint = expected;
    const candidates = cx.each(arms, ({ node, value }, at): Candidate => {
      const own = (wants & PASSED) | Want.soft;
      const result =
        value ??
        inArm(at, () =>
          isWrittenOut(node) ? cx.preview(node, hint, own) : cx.value(node, hint, own),
        );
      const inner = types.present(result.type);
      const guides =
        inner.isNumericValue ||
        inner.isFunction ||
        unparenthesized(arms[1].node) instanceof as.NewExpression;
      if (hint === as.Type.auto && guides) hint = inner;
      return { ...result, node };
    });
    const common = candidates.every((it) => it.type === as.Type.void)
      ? as.Type.void
      : commonType(cx, candidates);
    if (!common) {
      const cause = `This is a ${candidates.map((it) => cx.quote(it.type)).join(" or a ")}, and those have no type in common.`;
      cx.fail(arms[1].node, cause, "Give both sides the same type, or use an if statement.");
    }
    type = common;
    values = candidates.map((it, at) => {
      const { node, value } = arms[at] as Arm;
      if (!value && isWrittenOut(node))
        return inArm(at, () => cx.value(node, common, Constraints.ConvImplicit));
      return { ...assignTo(cx, it, unparenthesized(node), common), known: it.known };
    });
  }
  flow.inheritAlternatives(...(flows as [as.Flow, as.Flow]));
  const [yes, no] = values as [Value, Value];
  if (wants & Want.truth) return bool(module.if(test, yes.code, no.code));
  const known =
    type === as.Type.void
      ? undefined
      : values.flatMap((it) => afterAssignment(cx, it.known, type, arms[0].node));
  const isSame = known?.every((it) => types.atomsOf(type).includes(it));
  return {
    code: module.if(test, yes.code, no.code),
    type,
    known: isSame ? [...new Set(known)] : undefined,
  };
}

export function lowerTernary(
  cx: Lowering,
  node: as.TernaryExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { ifThen, ifElse } = node;
  const test = condition(cx, node.condition);
  const outcome = cx.compiler.evaluateCondition(test);
  // Generic code asks of its types in this way, and the other branch may not compile for them.
  const asksOfType =
    unparenthesized(node.condition) instanceof as.CallExpression ||
    cx.flow.contextualTypeArguments?.size;
  if (outcome === ConditionKind.Unknown || !asksOfType)
    return choose(cx, test, [{ node: ifThen }, { node: ifElse }], expected, wants);
  const taken = cx.value(
    outcome === ConditionKind.True ? ifThen : ifElse,
    expected,
    wants & PASSED,
  );
  return { ...taken, code: cx.module.maybeDropCondition(test, taken.code), known: undefined };
}

export function lowerLogical(
  cx: Lowering,
  node: as.BinaryExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { types, module, flow } = cx;
  const { left, right } = node;
  const isAnd = operatorOf(node) === "&&";
  const isTest = wants & Want.truth || (expected === as.Type.bool && wants & CONVERTS);
  const own = Want.wide | Want.soft | Want.absent;
  const first =
    isTest || expected === as.Type.void
      ? bool(condition(cx, left))
      : cx.value(left, hintFor(cx, expected), own);

  if (
    first.type === as.Type.bool &&
    (isTest || expected === as.Type.void || cx.typeOf(right) === as.Type.bool)
  ) {
    const outcome = cx.compiler.evaluateCondition(first.code);
    if (outcome === (isAnd ? ConditionKind.False : ConditionKind.True)) return first;
    const rest = isAnd ? flow.forkThen(first.code) : flow.forkElse(first.code);
    const second = cx.inFlow(rest, () =>
      expected === as.Type.void ? cx.as(right, expected) : condition(cx, right),
    );
    flow.mergeBranch(rest);
    if (expected === as.Type.void)
      return { code: module.if(isAnd ? first.code : not(cx, first.code), second), type: expected };
    const code = isAnd
      ? module.if(first.code, second, module.i32(0))
      : module.if(first.code, module.i32(1), second);
    if (isAnd) flow.noteThen(code, rest);
    else flow.noteElse(code, rest);
    return bool(code);
  }

  const { set, get } = cx.hold(first);
  const test = cx.after([set], bool(truthOf(cx, get(), left))).code;
  // What is left of the first value where it decides the outcome.
  const atoms = types.atomsOf(first.type).filter((it) => {
    if (isNullish(it)) return isAnd && (first.known?.includes(it) ?? true);
    return !isAnd || !isAlwaysTrue(cx, it);
  });
  const isSoft = types.optionalOf(first.type)?.isSoft;
  const kept = convert(cx, get(), types.fromAtoms(atoms, isSoft), { node: left, isChecked: true });
  const arms: [Arm, Arm] = [{ node: left, value: kept }, { node: right }];
  return choose(cx, test, isAnd ? [arms[1], arms[0]] : arms, expected, wants);
}

/** The left of `||` and `??` may be absent where the whole may not. */
function hintFor({ types }: Lowering, expected: as.Type): as.Type {
  return expected === as.Type.bool || expected === as.Type.void
    ? as.Type.auto
    : types.present(expected);
}

export function lowerCoalesce(
  cx: Lowering,
  node: Coalesce,
  expected: as.Type,
  wants: number,
): Value {
  const { left, right, keepsNull } = node;
  const first = cx.value(left, hintFor(cx, expected), Want.wide | Want.soft | Want.absent);
  const optional = cx.types.optionalOf(first.type);
  if (!optional || (keepsNull && !optional.hasUndefined)) {
    if (cx.mode !== "shallow")
      cx.trial(cx.isSilent ? "quiet" : "check", () => cx.value(right, first.type));
    refuseOption(cx, first, node);
    return first;
  }
  const { test, value } = split(cx, first, keepsNull);
  const known = first.known?.filter((it) => it !== "undefined" && (keepsNull || it !== "null"));
  const kept = known?.length ? narrowed(cx, { ...value, known }, node, true) : value;
  const isOpen =
    !(wants & Want.firm) &&
    expected !== as.Type.void &&
    isWrittenOut(right) &&
    optional.inner !== cx.types.never;
  const fits = isOpen && cx.trial("quiet", () => cx.as(right, optional.inner)) !== undefined;
  const arms: [Arm, Arm] = [{ node: left, value: kept }, { node: right }];
  return fits
    ? choose(cx, test, arms, value.type, Constraints.ConvImplicit)
    : choose(cx, test, arms, expected, wants);
}

/** An `Option` is an object even when it holds nothing. */
function refuseOption(cx: Lowering, { type }: Value, node: as.Expression): void {
  if (!isCore(type.getClass(), "Option")) return;
  cx.fail(
    node,
    "An Option is never undefined, even when it holds nothing.",
    "Use .valueOr(fallback), or check .isSome and read .value.",
  );
}

export function lowerLink(cx: Lowering, { expression }: ChainLink): Value {
  const { chain, module } = cx;
  const value = cx.value(expression, as.Type.auto, Want.wide | Want.soft | Want.absent);
  refuseOption(cx, value, expression);
  if (!chain || !cx.types.optionalOf(value.type)) return value;
  chain.isUsed = true;
  const parts = split(cx, value);
  const known = value.known?.filter((it) => !isNullish(it));
  return cx.after([module.br(chain.label, not(cx, parts.test))], {
    ...parts.value,
    known: known?.length ? known : undefined,
  });
}

export function lowerChain(cx: Lowering, { expression }: Chain, expected: as.Type): Value {
  const { module, flow } = cx;
  const outer = cx.chain;
  const chain = (cx.chain = { label: cx.uniqueName("absent"), isUsed: false });
  const inner = flow.fork();
  const isDropped = expected === as.Type.void;
  const value = cx.inFlow(inner, () =>
    isDropped
      ? cx.value(expression, expected, Constraints.ConvImplicit)
      : cx.value(expression, as.Type.auto, Want.wide | Want.soft | Want.absent),
  );
  cx.chain = outer;
  flow.mergeBranch(inner);
  if (!chain.isUsed) return value;
  if (value.type === as.Type.void)
    return { code: module.block(chain.label, [value.code]), type: value.type };
  const { set, get } = cx.hold(value);
  const done = cx.uniqueName("present");
  const reached = module.block(chain.label, [set, module.br(done, 0, module.i32(1))]);
  const result = orUndefined(
    cx,
    module.block(done, [reached, module.i32(0)], as.Type.bool.toRef()),
    get(),
  );
  return {
    ...result,
    known: value.known && [
      ...new Set([
        ...afterAssignment(cx, value.known, result.type, expression),
        "undefined" as const,
      ]),
    ],
  };
}
