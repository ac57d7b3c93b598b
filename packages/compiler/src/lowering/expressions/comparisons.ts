// `===`, `<` and their kin. Integers compare by their true values, whatever their types.
import { codeOf, fits, valueOf } from "../../language/integers.js";
import type { Code } from "../../session.js";
import { as, BinaryOp, operatorOf, tokenOf, unparenthesized } from "../../syntax.js";
import { compiled, Want, type Lowering, type Value } from "../context.js";
import { plan } from "../types/convert.js";
import { bool, isAbsent, isPresent, literalOf, not, split, unwrap } from "../types/layout.js";
import { present } from "./fit.js";

/** Hands two values to asc's own operator. */
export function stockOperator(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value | as.Expression,
  node: as.Node,
  hint: as.Type = as.Type.auto,
): Value {
  const [first, second] =
    node instanceof as.BinaryExpression ? [node.left, node.right] : [node, node];
  const other = right instanceof as.Expression ? right : compiled(right, second);
  const plain = as.Node.createBinaryExpression(
    tokenOf(operator),
    compiled(left, first),
    other,
    node.range,
  );
  return cx.stock(() => cx.compiler.compileBinaryExpression(plain, hint, 0));
}

export function lowerComparison(cx: Lowering, node: as.BinaryExpression): Value {
  const { types } = cx;
  const operator = operatorOf(node) ?? "";
  const isEquality = /^[=!]/.test(operator);
  const hintOf = (type: as.Type | undefined): as.Type => {
    const inner = type && types.present(type);
    return inner === types.u128
      ? as.Type.u64
      : inner?.isNumericValue && !inner.isBooleanValue
        ? inner
        : as.Type.auto;
  };
  const isNothing = (it: as.Expression): boolean => /^(undefined|null)$/.test(it.range.toString());
  const absent = isNothing(node.left) || isNothing(node.right) ? Want.absent : 0;
  let hint = unparenthesized(node.left).isNumericLiteral
    ? hintOf(cx.typeOf(node.right))
    : as.Type.auto;
  const [left, right] = cx.each([node.left, node.right], (side) => {
    const value = isEquality
      ? cx.value(side, hint, Want.wide | Want.soft | absent)
      : present(cx, side, hint);
    hint = hintOf(value.type);
    return value;
  }) as [Value, Value];
  if (!isEquality) return compare(cx, operator, left, right, node);
  const isOwn = [left, right].every(
    ({ type }) => !types.formOf(type.nonNullableType) && type.isReference && type !== types.u128,
  );
  if (isOwn) return compare(cx, operator, left, right, node);
  const code = equal(cx, left, right, operator.length === 2, node);
  return bool(operator.startsWith("!") ? not(cx, code) : code);
}

export function equal(
  cx: Lowering,
  left: Value,
  right: Value,
  isLoose: boolean,
  node: as.Node,
): Code {
  const { types, module } = cx;
  const [first, second] = [types.optionalOf(left.type), types.optionalOf(right.type)];
  if (!first && !second) return equalPresent(cx, left, right, node);
  const isWord = (value: Value): boolean =>
    types.present(value.type) === types.never &&
    valueOf(cx.compiler, value.code, as.Type.u32) !== undefined;
  const [word, other] = isWord(right) ? [right, left] : isWord(left) ? [left, right] : [];
  if (word && other) {
    const which = types.optionalOf(word.type)?.hasUndefined ? "undefined" : "null";
    const form = types.optionalOf(other.type);
    const isOnly =
      form &&
      (isLoose || (form.hasNull !== form.hasUndefined && form.hasNull === (which === "null")));
    return isOnly ? not(cx, split(cx, other).test) : isAbsent(cx, other, which);
  }

  const [a, b] = [cx.hold(left), cx.hold(right)];
  const sides = [
    [a, first],
    [b, second],
  ] as const;
  const [hasLeft, hasRight] = sides.map(
    ([{ get }, form]) =>
      () =>
        form ? isPresent(cx, get().code, form) : module.i32(1),
  ) as [() => Code, () => Code];
  const [one, two] = sides.map(([{ get }, form]) =>
    form ? unwrap(cx, get().code, form) : get(),
  ) as [Value, Value];
  const isSameAbsence = isLoose
    ? module.i32(1)
    : module.binary(BinaryOp.EqI32, isAbsent(cx, a.get(), "null"), isAbsent(cx, b.get(), "null"));
  const known = [left, right].map((it) => literalOf(cx, it));
  const asLiteral = (value: Value, at: number): Value =>
    typeof known[at] === "string" ? { ...value, known: [types.strings([known[at]])] } : value;
  const code = module.if(
    hasLeft(),
    module.if(
      hasRight(),
      equalPresent(cx, asLiteral(one, 0), asLiteral(two, 1), node),
      module.i32(0),
    ),
    module.if(hasRight(), module.i32(0), isSameAbsence),
  );
  return cx.after([a.set, b.set], bool(code)).code;
}

function equalPresent(cx: Lowering, left: Value, right: Value, node: as.Node): Code {
  const { types, module } = cx;
  const isSameAddress = (): Code => module.binary(BinaryOp.EqI32, left.code, right.code);
  const sides = [left, right];
  if (sides.some(({ type }) => type === types.never))
    return cx.after(
      sides.map((it) => cx.dropped(it)),
      bool(module.i32(0)),
    ).code;
  if (sides.every(({ type }) => !types.formOf(type)))
    return compare(cx, "==", left, right, node).code;

  const refuse = (): never => {
    const shown = sides.map((it) =>
      it.type === types.string && it.known?.[0] instanceof as.Type ? it.known[0] : it.type,
    );
    const texts = sides
      .flatMap(({ type }) => types.stringsOf(type) ?? [])
      .map((it) => JSON.stringify(it));
    return cx.fail(
      node,
      `A ${shown.map((it) => cx.quote(it)).join(" and a ")} are never equal.`,
      texts.length > 0 ? `Use one of ${texts.join(", ")}.` : "Compare values of one type.",
    );
  };
  if (sides.some(({ type }) => types.stringsOf(type))) {
    const [own, others] = sides.map(
      (it) => types.stringsOf(it.type) ?? (it.type === types.string ? textOf(cx, it) : refuse()),
    );
    if (own && others)
      return own.some((it) => others.includes(it)) || cx.session.rulesOf(node).isTrusted
        ? isSameAddress()
        : refuse();
    return cx.session.callKernel("__isText", [left.code, right.code]);
  }
  const overlaps = types
    .membersOf(left.type)
    .some((one) =>
      types
        .membersOf(right.type)
        .some(
          (other) =>
            plan(cx, one, other, { node })?.isSame ?? plan(cx, other, one, { node })?.isSame,
        ),
    );
  if (!overlaps) refuse();
  sides.forEach(({ type }) => cx.assumptions.note(cx.place ?? node, type, "compare"));
  return isSameAddress();
}

function textOf(cx: Lowering, value: Value): readonly string[] | undefined {
  const [only, second] = value.known ?? [];
  const text = literalOf(cx, value);
  if (typeof text === "string") return [text];
  return only instanceof as.Type && !second ? cx.types.stringsOf(only) : undefined;
}

/** Neither side is optional. */
export function compare(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
  node: as.Node,
): Value {
  const { types } = cx;
  const plain = (value: Value): Value =>
    types.stringsOf(value.type) ? { code: value.code, type: types.string } : value;
  if (!types.isNumber(left.type) || !types.isNumber(right.type)) {
    if (left.type.isFunction && right.type.isFunction)
      cx.assumptions.note(node, left.type, "compare");
    return stockOperator(cx, operator, plain(left), plain(right), node);
  }
  const pair = inOneType(cx, left, right);
  if (pair) return stockOperator(cx, operator, ...pair, node);
  return stockOperator(
    cx,
    operator,
    signOf(cx, left, right),
    { code: cx.module.i32(0), type: as.Type.i32 },
    node,
  );
}

/** -1, 0 or 1, as the left integer is below the right, equal to it or above it. */
export function signOf(cx: Lowering, left: Value, right: Value): Value {
  return {
    code: cx.session.callKernel("__compare", [left.code, right.code], left.type, right.type),
    type: as.Type.i32,
  };
}

/** Two integers in a type that holds both, if there is one. */
function inOneType(cx: Lowering, left: Value, right: Value): [Value, Value] | undefined {
  const { compiler, types } = cx;
  if (left.type === right.type) return [left, right];
  if (left.type === types.u128 || right.type === types.u128) return undefined;
  if (left.type.isSignedIntegerValue === right.type.isSignedIntegerValue) return [left, right];
  const retyped = (value: Value, type: as.Type): Value | undefined => {
    const known = valueOf(compiler, value.code, value.type);
    return known !== undefined && fits(known, type)
      ? { code: codeOf(compiler, known, type), type }
      : undefined;
  };
  const [first, second] = [retyped(left, right.type), retyped(right, left.type)];
  if (first ?? second) return second ? [left, second] : [first as Value, right];
  return [left, right].some(({ type }) => type === as.Type.u64)
    ? undefined
    : [asLong(cx, left), asLong(cx, right)];
}

/** For any integer but a u64. */
export function asLong(cx: Lowering, { code, type }: Value): Value {
  const convert = as.Compiler.prototype.convertExpression;
  return {
    code: convert.call(cx.compiler, code, type, as.Type.i64, true, as.Source.native),
    type: as.Type.i64,
  };
}
