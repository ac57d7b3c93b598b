// The methods of the standard types that asc lacks, or that differ there from TypeScript's.
import { as, unparenthesized } from "../../syntax.js";
import { Want, type Lowering, type Value } from "../context.js";
import { stockArray } from "../expressions/arrays.js";
import { indexOf, itemsOfTuple } from "../expressions/members.js";
import { runHelper, callMethod } from "./helpers.js";
import { callOfArray } from "./arrays.js";
import { callOfCollection } from "./collections.js";
import { forEachItem, hasViews, isView, iterationOf, whole, type Iteration } from "./iteration.js";
import { callMember } from "../functions/calls.js";
import { orUndefined } from "../types/layout.js";

export interface MethodCall {
  readonly node: as.CallExpression;
  readonly receiver: Value;
  /** What stands before the dot. */
  readonly owner: as.Expression;
  readonly name: string;
  /** What the result's place suggests. */
  readonly expected: as.Type | undefined;
  readonly wants: number;
}

const CHANGES = /^(push|pop|shift|unshift|splice|fill|sort|reverse|copyWithin)$/;

/** Nothing where asc's own method is right. */
export function callOfLibrary(cx: Lowering, given: Omit<MethodCall, "owner">): Value | undefined {
  const { types } = cx;
  const { node, name } = given;
  const callee = unparenthesized(node.expression) as as.PropertyAccessExpression;
  let call = { ...given, owner: unparenthesized(callee.expression) };
  const { type } = call.receiver;
  if (types.recordOf(type)?.isTuple && !isView(name)) {
    if (CHANGES.test(name))
      cx.fail(
        callee.property,
        `A tuple has fixed items, so it has no ${name}.`,
        "Use an array, as in [...tuple].",
      );
    call = { ...call, receiver: itemsOfTuple(cx, call.receiver, node) };
    return callOfArray(cx, call) ?? callMember(cx, call.receiver, callee, node);
  }
  if (isView(name) && hasViews(cx, type) && node.args.length === 0) {
    cx.note(node, { isFresh: true });
    return collect(cx, iterationOf(cx, call.receiver, node, name), node);
  }
  if (type === types.u128 && name === "toString" && node.args.length > 0)
    return cx.kernel("__wideToText", node, [
      call.receiver.code,
      cx.as(argumentAt(cx, call, 0, 1), as.Type.i32),
    ]);
  if (type === types.string && name === "at" && call.wants & Want.soft)
    return itemFromEnd(cx, call, (text, at) =>
      cx.kernel("__characterAt", node, [text.code, at.code]),
    );
  return types.itemOf(type) ? callOfArray(cx, call) : callOfCollection(cx, call);
}

/** A new array of an iteration's items. */
export function collect(cx: Lowering, iteration: Iteration, node: as.Node): Value {
  const { type } = whole(cx, iteration.read());
  const { set, get } = cx.hold(stockArray(cx, cx.types.arrayOf(type), [], node));
  const loop = forEachItem(cx, iteration, (it) =>
    cx.dropped(callMethod(cx, get(), "push", [it.code], node)),
  );
  return cx.after([set, loop], get());
}

/** `at(index)`, where a negative index counts from the end. */
export function itemFromEnd(
  cx: Lowering,
  call: MethodCall,
  read: (owner: Value, index: Value) => Value,
): Value {
  const { type } = call.receiver;
  const owner = cx.hold(call.receiver);
  const index = cx.hold(
    runHelper(
      cx,
      "__fromEnd",
      [type],
      [owner.get().code, indexOf(cx, argumentAt(cx, call, 0, 1)).code],
    ),
  );
  const test = cx.after(
    [owner.set, index.set],
    runHelper(cx, "__hasIndex", [type], [owner.get().code, index.get().code]),
  );
  return orUndefined(cx, test.code, read(owner.get(), index.get()), true);
}

/** An argument that must be there, of at most `most`. */
export function argumentAt(
  cx: Lowering,
  { node, name }: Pick<MethodCall, "node" | "name">,
  at: number,
  most: number,
): as.Expression {
  const found = node.args[at];
  if (found && node.args.length <= most) return found;
  const count = found ? most : at + 1;
  return cx.fail(
    node,
    `${name} takes ${count} argument${count === 1 ? "" : "s"}, and has ${node.args.length}.`,
    "Pass the arguments that its declaration lists.",
  );
}
