// Array literals, tuples, and the rest of a pattern.
import { Spread, TupleLiteral, type Rest } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, Constraints } from "../../syntax.js";
import { compiled, Want, type Candidate, type Lowering, type Value } from "../context.js";
import { callMethod } from "../library/helpers.js";
import { forEachItem, itemTypeOf, iterate, iterationOf } from "../library/iteration.js";
import { convert } from "../types/convert.js";
import { makeRecord, rawField, readField } from "../types/layout.js";
import { fieldsOf } from "../types/structures.js";
import { commonType } from "../types/unite.js";
import { asConstant } from "./casts.js";
import { present } from "./fit.js";
import { collect } from "../library/methods.js";

export function lowerArray(
  cx: Lowering,
  node: as.ArrayLiteralExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { types, compiler } = cx;
  const wanted = types.present(expected);
  const items = node.elementExpressions;
  const hasSpread = items.some((it) => it instanceof Spread);
  const tuple = types
    .membersOf(wanted)
    .find(
      (it) =>
        types.recordOf(it)?.isTuple &&
        (types.membersOf(wanted).length === 1 ||
          types.recordOf(it)?.fields.length === items.length),
    );
  if (tuple) return lowerTuple(cx, node, tuple, wants);
  if (wanted.getClass()?.extendsPrototype(cx.program.staticArrayPrototype))
    return cx.stock(() =>
      compiler.compileLiteralExpression(node, wanted, wants & Constraints.PreferStatic),
    );

  let item = types.itemOf(wanted);
  const isTuple =
    wanted === types.someTuple ||
    (!item && (node instanceof TupleLiteral || wants & Want.constant));
  if (isTuple && (!hasSpread || hasOnlyTupleSpreads(cx, items)))
    return lowerTuple(cx, node, undefined, wants);
  if (!item || item === types.someTuple) {
    const hint = item;
    const candidates = cx.each(items, (it): Candidate =>
      it instanceof Spread
        ? cx.unknown(itemTypeOf(cx, it.expression))
        : cx.preview(it, hint, Want.soft | (wants & Want.constant)),
    );
    const common = commonType(cx, candidates);
    // TypeScript would make it an array of a union, which only a pattern or a tuple's place can use.
    if (!common) return lowerTuple(cx, node, undefined, wants);
    item = types.widened(common);
  }
  const type = types.arrayOf(item);
  if (cx.mode === "shallow") return cx.unknown(type);
  if (!hasSpread) return stockArray(cx, type, items, node, wants & Constraints.PreferStatic);

  const { set, get } = cx.hold(stockArray(cx, type, [], node));
  return cx.after([set, ...pushAll(cx, get, items, node)], get());
}

/** Adds each item to the array, and every item of each spread. */
function pushAll(
  cx: Lowering,
  array: () => Value,
  items: readonly as.Expression[],
  node: as.Node,
): Code[] {
  const item = cx.types.itemOf(array().type) as as.Type;
  const push = (code: Code): Code => cx.dropped(callMethod(cx, array(), "push", [code], node));
  return cx.each(items, (it) =>
    it instanceof Spread
      ? forEachItem(cx, iterate(cx, it.expression, item), (value) =>
          push(convert(cx, value, item, { node: it }).code),
        )
      : push(cx.as(it, item)),
  );
}

export function stockArray(
  cx: Lowering,
  type: as.Type,
  items: as.Expression[],
  { range }: as.Node,
  constraints = 0,
): Value {
  return cx.stock(() => {
    cx.compiler.currentType = type;
    return cx.compiler.compileLiteralExpression(
      as.Node.createArrayLiteralExpression(items, range),
      type,
      constraints,
    );
  });
}

export function arrayOfValues(
  cx: Lowering,
  item: as.Type,
  values: readonly Value[],
  node: as.Node,
): Value {
  const items = values.map((it) => compiled(convert(cx, it, item, { node }), node));
  return stockArray(cx, cx.types.arrayOf(item), items, node);
}

function hasOnlyTupleSpreads(cx: Lowering, items: readonly as.Expression[]): boolean {
  return items.every(
    (it) =>
      !(it instanceof Spread) ||
      cx.types.recordOf(cx.typeOf(it.expression) ?? as.Type.void)?.isTuple,
  );
}

/** The same list, with the items of each spread tuple in its place. */
export function withTuplesSpread(cx: Lowering, items: readonly as.Expression[]): as.Expression[] {
  return items.flatMap((it) => {
    const fields =
      it instanceof Spread && cx.types.recordOf(cx.typeOf(it.expression) ?? as.Type.void);
    if (!fields || !fields.isTuple || fields.fields.length === 0) return it;
    const { set, get } = cx.hold(present(cx, it.expression));
    return fields.fields.map((field, at) =>
      compiled(cx.after(at === 0 ? [set] : [], readField(cx, get().code, field)), it),
    );
  });
}

function lowerTuple(
  cx: Lowering,
  node: as.ArrayLiteralExpression,
  wanted: as.Type | undefined,
  wants: number,
): Value {
  const { types } = cx;
  const items = withTuplesSpread(cx, node.elementExpressions);
  const fields = wanted && types.recordOf(wanted)?.fields;
  if (fields && fields.length !== items.length)
    cx.fail(
      node,
      `A ${cx.quote(wanted)} has ${fields.length} items, and this has ${items.length}.`,
      "Give it that many.",
    );
  const values = cx.each(items, (it, at): Value => {
    const type = fields?.[at]?.type;
    if (type) return { code: cx.as(it, type), type };
    const value = cx.value(it, as.Type.auto, Want.soft | (wants & Want.constant));
    return keptValue(cx, value, it, wants);
  });
  return makeRecord(cx, wanted ?? types.tuple(values.map(({ type }) => type)), values);
}

/** A value as a field or an item whose type is inferred from it. */
export function keptValue(cx: Lowering, value: Value, node: as.Node, wants: number): Value {
  if (value.type === as.Type.void)
    cx.fail(node, "This gives no value.", "Call it as a statement of its own.");
  return wants & Want.constant
    ? asConstant(cx, value)
    : convert(cx, value, cx.types.widened(value.type), { node });
}

/** A Set, a Map or a string, as the array of what a loop over it would give. */
export function asList(cx: Lowering, value: Value, node: as.Node): Value {
  const { types } = cx;
  const isList =
    types.itemOf(value.type) ??
    types.membersOf(value.type).some((it) => types.recordOf(it)?.isTuple);
  return isList ? value : collect(cx, iterationOf(cx, value, node), node);
}

export function lowerRest(cx: Lowering, node: Rest): Value {
  const { types } = cx;
  const { taken } = node;
  const given = present(cx, node.expression);
  const whole = typeof taken === "number" ? asList(cx, given, node) : given;
  if (typeof taken === "number" && types.itemOf(whole.type))
    return callMethod(cx, whole, "slice", [cx.module.i32(taken)], node);
  const fields = fieldsOf(cx, whole.type);
  if (!fields)
    cx.fail(
      node,
      `A ${cx.quote(whole.type)} has no rest to take.`,
      "Test which member of the union it is first, or name what you need.",
    );
  const kept =
    typeof taken === "number"
      ? fields.slice(taken)
      : fields.filter(({ name }) => !taken.includes(name));
  const type =
    typeof taken === "number" ? types.tuple(kept.map((it) => it.type)) : types.record(kept);
  const order = types
    .recordOf(type)
    ?.fields.map(({ name }, at) =>
      typeof taken === "number" ? kept[at] : kept.find((it) => it.name === name),
    );
  return cx.using(whole, (get) =>
    makeRecord(
      cx,
      type,
      (order ?? []).flatMap((it) => (it ? rawField(cx, get().code, it) : [])),
    ),
  );
}
