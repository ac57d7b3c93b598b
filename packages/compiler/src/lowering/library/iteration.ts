// Going through an array, a string, a Set, a Map or a storage map, one item at a time.
import { renewScope } from "../../language/iteration.js";
import type { Code } from "../../session.js";
import { as, BinaryOp, isCore, lineageOf, LocalFlags, unparenthesized } from "../../syntax.js";
import { compiled, type Lowering, type Value } from "../context.js";
import { present } from "../expressions/fit.js";
import { itemsOfTuple, receiverOf } from "../expressions/members.js";
import { elementOf, isDeclaration } from "../expressions/names.js";
import { isText } from "../expressions/text.js";
import { makeRecord } from "../types/layout.js";
import { callMethod, runHelper } from "./helpers.js";

export type View = "keys" | "values" | "entries";

export interface Iteration {
  readonly setup: Code[];
  /** Moves on, and says whether there is an item. With `isFreeing`, a cursor frees the last step's memory. */
  readonly next: (isFreeing?: boolean) => Code;
  /** The item, or the parts of the tuple that it is. */
  readonly read: () => Value | Value[];
}

export function isView(name: string): name is View {
  return name === "keys" || name === "values" || name === "entries";
}

/** `item` serves a literal. `items.keys()` and its kin are live here, and make no array. */
export function iterate(cx: Lowering, written: as.Expression, item?: as.Type): Iteration {
  const node = unparenthesized(written);
  const callee =
    node instanceof as.CallExpression && node.args.length === 0 ? node.expression : undefined;
  if (callee instanceof as.PropertyAccessExpression && isView(callee.property.text)) {
    const owner = elementOf(cx, callee.expression);
    const type =
      owner && isDeclaration(owner)
        ? undefined
        : cx.trial("shallow", () => receiverOf(cx, callee).type);
    if (type && hasViews(cx, type))
      return iterationOf(cx, receiverOf(cx, callee), node, callee.property.text);
  }
  const isLiteral = node instanceof as.ArrayLiteralExpression;
  return iterationOf(
    cx,
    present(cx, node, item && isLiteral ? cx.types.arrayOf(item) : undefined),
    node,
  );
}

export function hasViews({ types, program }: Lowering, type: as.Type): boolean {
  const isOwn = [program.arrayPrototype, program.setPrototype, program.mapPrototype].some((it) =>
    types.argumentsOf(type, it),
  );
  return isOwn || types.recordOf(type)?.isTuple === true || isStorageMap(type);
}

function isStorageMap(type: as.Type): boolean {
  return lineageOf(type.getClass()).some((it) => isCore(it, "MapItem", "DoubleMapItem"));
}

export function iterationOf(cx: Lowering, given: Value, node: as.Node, view?: View): Iteration {
  const { types, program } = cx;
  const own = given.type.getClass();
  if (isText(cx, given.type))
    return overList(cx, cx.kernel("__charactersOf", node, [given.code]), node);
  if (types.recordOf(given.type)?.isTuple)
    return overList(cx, itemsOfTuple(cx, given, node), node, view);
  if (lineageOf(own).some((it) => isCore(it, "Bytes")))
    return overList(cx, callMethod(cx, given, "toArray", [], node), node);
  if (isStorageMap(given.type))
    return overCursor(cx, callMethod(cx, given, "iterate", [], node), node, view);
  if (isCore(own, "StorageCursor", "DoubleMapCursor")) return overCursor(cx, given, node);
  const [key, value] =
    types.argumentsOf(given.type, program.setPrototype) ??
    types.argumentsOf(given.type, program.mapPrototype) ??
    [];
  if (key) return overTable(cx, given, key, value, view);
  if (own?.isArrayLike && !types.formOf(given.type)) return overList(cx, given, node, view);
  const isOption = isCore(own, "Option");
  return cx.fail(
    node,
    `A ${cx.quote(given.type)} has no items to go through.`,
    isOption
      ? "Take its value first, as with .valueOr([])."
      : "Use an array, a string, a Set, a Map or a storage map.",
  );
}

/** A variable of the loop's own. A cursor's step must know of it, as of the author's. */
function keep(
  cx: Lowering,
  { code, type }: Value,
): { set: Code; get: () => Value; local: as.Local } {
  const local = cx.flow.addScopedLocal(cx.uniqueName("loop"), type);
  cx.flow.setLocalFlag(local.index, LocalFlags.Initialized);
  return {
    set: cx.module.local_set(local.index, code, false),
    get: () => ({ code: cx.module.local_get(local.index, type.toRef()), type }),
    local,
  };
}

function viewed(view: View, key: () => Value, value: () => Value): () => Value | Value[] {
  return view === "keys" ? key : view === "values" ? value : (): Value[] => [key(), value()];
}

/** As in JavaScript, it sees the items that are added on the way. */
function overList(cx: Lowering, given: Value, node: as.Node, view: View = "values"): Iteration {
  const { module } = cx;
  const [list, index] = [keep(cx, given), keep(cx, { code: module.i32(-1), type: as.Type.i32 })];
  const item = cx.types.itemOf(given.type);
  const read = (): Value => {
    if (item && given.type === cx.types.arrayOf(item))
      return runHelper(cx, "__itemAt", [item], [list.get().code, index.get().code]);
    const access = as.Node.createElementAccessExpression(
      compiled(list.get(), node),
      compiled(index.get(), node),
      node.range,
    );
    return cx.stock(() => cx.compiler.compileElementAccessExpression(access, as.Type.auto, 0));
  };
  return {
    setup: [list.set, index.set],
    next: () => {
      const step = module.local_tee(
        index.local.index,
        module.binary(BinaryOp.AddI32, index.get().code, module.i32(1)),
        false,
      );
      return runHelper(cx, "__hasIndex", [given.type], [list.get().code, step]).code;
    },
    read: viewed(view, index.get, read),
  };
}

function overTable(
  cx: Lowering,
  given: Value,
  key: as.Type,
  value: as.Type | undefined,
  view: View | undefined,
): Iteration {
  const { session, module } = cx;
  const table = keep(cx, given);
  const walk = keep(cx, {
    code: session.callKernel("__startWalk", [table.get().code], given.type),
    type: session.kernel("__startWalk", given.type).signature.returnType,
  });
  const types = [key, value ?? key];
  const part = (name: string, type: as.Type) => (): Value => ({
    code: session.callKernel(name, [walk.get().code], ...types),
    type,
  });
  const first = part("__keyAt", key);
  return {
    setup: [table.set, walk.set],
    next: () =>
      session.callKernel(
        "__stepWalk",
        [walk.get().code, table.get().code, module.i32(Number(value !== undefined))],
        given.type,
        ...types,
      ),
    read: viewed(
      view ?? (value ? "entries" : "values"),
      first,
      value ? part("__valueAt", value) : first,
    ),
  };
}

function overCursor(cx: Lowering, given: Value, node: as.Node, view: View = "entries"): Iteration {
  const cursor = keep(cx, given);
  const part = (name: string): Value => {
    const access = as.Node.createPropertyAccessExpression(
      compiled(cursor.get(), node),
      as.Node.createIdentifierExpression(name, node.range),
      node.range,
    );
    return cx.stock(() => cx.compiler.compilePropertyAccessExpression(access, as.Type.auto, 0));
  };
  const keys = isCore(given.type.getClass(), "DoubleMapCursor")
    ? ["firstKey", "secondKey"]
    : ["key"];
  const names = view === "keys" ? keys : view === "values" ? ["value"] : [...keys, "value"];
  return {
    setup: [cursor.set],
    next: (isFreeing) =>
      cx.after(
        isFreeing ? renewScope(cx.session, cursor.local) : [],
        callMethod(cx, cursor.get(), "next", [], node),
      ).code,
    read: () => (names.length > 1 ? names.map(part) : part(names[0] ?? "")),
  };
}

/** An item as one value. */
export function whole(cx: Lowering, item: Value | Value[]): Value {
  return Array.isArray(item)
    ? makeRecord(cx, cx.types.tuple(item.map(({ type }) => type)), item)
    : item;
}

export function itemTypeOf(cx: Lowering, node: as.Expression, hint?: as.Type): as.Type {
  const find = (): as.Type => whole(cx, iterate(cx, node, hint).read()).type;
  return cx.trial("shallow", find) ?? find();
}

/** A loop whose body has no statement of the author's, and so no `break`. */
export function eachPart(
  cx: Lowering,
  { setup, next, read }: Iteration,
  body: (item: Value | Value[]) => Code,
): Code {
  const { module } = cx;
  const label = cx.uniqueName("each");
  return module.block(null, [
    ...setup,
    module.loop(label, module.if(next(), module.block(null, [body(read()), module.br(label)]))),
  ]);
}

export function forEachItem(cx: Lowering, iteration: Iteration, body: (item: Value) => Code): Code {
  return eachPart(cx, iteration, (item) => body(whole(cx, item)));
}
