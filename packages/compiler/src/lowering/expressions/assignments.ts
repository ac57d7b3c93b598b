// Assignments of every kind. As in JavaScript, the target is found once, and before the value.
import { isInteger } from "../../language/integers.js";
import type { LogicalAssignment } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, Constraints, Flags, OperatorKind, operatorOf, unparenthesized } from "../../syntax.js";
import { compiled, Want, type Lowering, type Value } from "../context.js";
import { suggestFromAssignment } from "../statements/open-types.js";
import { convert } from "../types/convert.js";
import { not, split } from "../types/layout.js";
import { afterAssignment, assignTo, isNullish, knownAt, requirePresent } from "./fit.js";
import { numberHint } from "./expression.js";
import { operate } from "./operators.js";
import { placeOf, type Place } from "./places.js";
import { truthOf } from "./truth.js";

export function lowerAssignment(cx: Lowering, node: as.BinaryExpression, expected: as.Type): Value {
  const operator = (operatorOf(node) ?? "").slice(0, -1);
  const target = unparenthesized(node.left);
  const place = placeOf(cx, target);
  if (operator === "") {
    suggestFromAssignment(cx, target, place.type, () => cx.preview(node.right));
    return store(
      cx,
      place,
      target,
      cx.value(node.right, place.type, Constraints.ConvImplicit),
      expected,
    );
  }
  const result = operate(
    cx,
    operator,
    read(cx, place, target),
    node.right,
    node,
    numberHint(cx, place.type, 0),
    true,
  );
  suggestFromAssignment(cx, target, place.type, () => result);
  return store(cx, place, target, fitted(cx, result, place, node), expected);
}

export function lowerStep(cx: Lowering, node: as.UnaryExpression, expected: as.Type): Value {
  const target = unparenthesized(node.operand);
  const place = placeOf(cx, target);
  const old = cx.hold(requirePresent(cx, read(cx, place, target), target));
  const { type } = old.get();
  const own = type === cx.types.u128 ? undefined : overloadedStep(cx, node, old.get());
  if (own?.isStatic) return cx.after([...place.setup, old.set], own);
  if (!own && !type.isNumericValue && type !== cx.types.u128)
    cx.fail(
      node,
      `The '${operatorOf(node)}' operator cannot be applied to type ${cx.quote(type)}.`,
      "Use it on an integer or a Balance.",
    );
  const unit = isInteger(type) || type.isFloatValue ? type : as.Type.u32;
  const one = compiled({ code: cx.compiler.makeOne(unit), type: unit }, node);
  const sign = operatorOf(node) === "++" ? "+" : "-";
  const result = own ?? operate(cx, sign, old.get(), one, node, unit);
  const held = { ...place, setup: [...place.setup, old.set] };
  if (node instanceof as.UnaryPrefixExpression || expected === as.Type.void)
    return store(cx, held, target, fitted(cx, result, place, node), expected);
  return cx.after(
    [store(cx, held, target, fitted(cx, result, place, node), as.Type.void).code],
    old.get(),
  );
}

/** What a class's own `++` or `--` gives. As in asc, the result of a static one is not stored. */
function overloadedStep(
  cx: Lowering,
  node: as.UnaryExpression,
  old: Value,
): (Value & { isStatic: boolean }) | undefined {
  const { PrefixInc, PrefixDec, PostfixInc, PostfixDec } = OperatorKind;
  const [up, down] =
    node instanceof as.UnaryPrefixExpression ? [PrefixInc, PrefixDec] : [PostfixInc, PostfixDec];
  const method = old.type.getClass()?.lookupOverload(operatorOf(node) === "++" ? up : down);
  if (!method) return undefined;
  const isStatic = !method.is(Flags.Instance);
  const [args, self] = isStatic ? [[compiled(old, node)], 0] : [[], old.code];
  return { ...cx.stock(() => cx.compiler.compileCallDirect(method, args, node, self)), isStatic };
}

export function lowerLogicalAssignment(
  cx: Lowering,
  node: LogicalAssignment,
  expected: as.Type,
): Value {
  const { module, types, flow } = cx;
  const target = unparenthesized(node.left);
  const place = placeOf(cx, target);
  const first = place.read(Want.absent);
  const held = expected === as.Type.void ? undefined : cx.hold(first);
  const current = held?.get() ?? first;
  let keeps: Code = module.i32(1);
  if (node.operator !== "??") keeps = truthOf(cx, current, target);
  else if (types.optionalOf(current.type)) keeps = split(cx, current).test;
  const branch = flow.fork();
  const assignment = cx.inFlow(branch, () => {
    const value = cx.value(node.right, place.type, Constraints.ConvImplicit);
    return store(cx, { ...place, setup: [] }, target, value, held ? place.type : expected);
  });
  flow.mergeBranch(branch);
  const assigns = node.operator === "&&" ? keeps : not(cx, keeps);
  if (!held)
    return cx.after(place.setup, { code: module.if(assigns, assignment.code), type: expected });
  const kept = convert(cx, held.get(), place.type, { node: target, isChecked: true });
  const code = module.if(assigns, assignment.code, kept.code);
  const isPresent = node.operator !== "&&" && !cx.factOf(target)?.atoms?.some(isNullish);
  const known = types.atomsOf(place.type).filter((it) => !isPresent || !isNullish(it));
  return cx.after([...place.setup, held.set], { code, type: place.type, known });
}

function read(cx: Lowering, place: Place, target: as.Expression): Value {
  const value = place.read(0);
  return { ...value, known: knownAt(cx, value, target) };
}

function fitted(cx: Lowering, value: Value, { type }: Place, node: as.Expression): Value {
  return { ...assignTo(cx, value, node, type), known: cx.types.atomsOf(value.type) };
}

function store(
  cx: Lowering,
  place: Place,
  target: as.Expression,
  value: Value,
  expected: as.Type,
): Value {
  const known = afterAssignment(cx, value.known, place.type, target);
  cx.note(target, { atoms: known });
  if (expected === as.Type.void)
    return cx.after(place.setup, { code: place.write(value), type: expected });
  const { set, get } = cx.hold(value);
  const isOwn = known.every((it) => cx.types.atomsOf(place.type).includes(it));
  return cx.after([...place.setup, set, place.write(get())], {
    ...get(),
    known: isOwn ? known : undefined,
  });
}
