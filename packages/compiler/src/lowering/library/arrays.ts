// The methods of an array that take a callback, that take any number of items, or that may find none.
import { Spread } from "../../parse/nodes.js";
import type { Code } from "../../session.js";
import { as, BinaryOp, Constraints } from "../../syntax.js";
import { noteChange } from "../constants/changes.js";
import { Want, type Lowering, type Value } from "../context.js";
import { lowerArray, stockArray } from "../expressions/arrays.js";
import { indexOf } from "../expressions/members.js";
import { join } from "../expressions/text.js";
import { suggestItem } from "../statements/open-types.js";
import { convert, plan } from "../types/convert.js";
import { afterAll, bool, literal, not, orUndefined } from "../types/layout.js";
import { callbackOf } from "./callbacks.js";
import { callMethod, runHelper } from "./helpers.js";
import { argumentAt, itemFromEnd, type MethodCall } from "./methods.js";
import { reduce } from "./reduce.js";
import { sort } from "./sort.js";

export interface ArrayCall extends MethodCall {
  readonly item: as.Type;
  /** The array, which has been evaluated. */
  readonly items: () => Value;
}

type Method = (cx: Lowering, call: ArrayCall) => Value;

const INSERTS = /^(push|unshift|splice|fill)$/;
const CHANGES = /^(pop|shift|sort|reverse|copyWithin)$/;
const COPIES = /^(map|filter|flatMap|slice|concat|splice|flat|with|toSorted|toReversed|toSpliced)$/;

/** Nothing where asc's own method serves. */
export function callOfArray(cx: Lowering, given: MethodCall): Value | undefined {
  const { types } = cx;
  const { node, name, receiver, owner } = given;
  const item = types.itemOf(receiver.type) as as.Type;
  if (INSERTS.test(name)) noteChange(cx, owner, receiver.type, "change", "insert");
  if (CHANGES.test(name)) noteChange(cx, owner, receiver.type, "change");
  if (/^(includes|indexOf|lastIndexOf)$/.test(name)) cx.assumptions.note(node, item, "compare");
  if (COPIES.test(name) || (CHANGES.test(name) && cx.factOf(owner)?.isFresh))
    cx.note(node, { isFresh: true });
  if (name === "push" || name === "unshift") suggestItem(cx, owner, item, node.args);

  const mayBeAbsent = (given.wants & Want.soft) !== 0;
  const isStock =
    !Object.hasOwn(METHODS, name) ||
    receiver.type
      .getClass()
      ?.getMember(name)
      ?.declaration.range.source.internalPath.includes("/", "~lib/".length) ||
    (/^(pop|shift|at)$/.test(name) && !mayBeAbsent) ||
    (/^(push|unshift)$/.test(name) &&
      node.args.length === 1 &&
      !(node.args[0] instanceof Spread)) ||
    (name === "splice" && node.args.length <= 2);
  if (isStock) return undefined;
  const { set, get } = cx.hold({ code: receiver.code, type: types.arrayOf(item) });
  const result = (METHODS[name] as Method)(cx, { ...given, item, items: get, receiver: get() });
  return afterAll(cx, [set], result);
}

function callbackTypes({ types }: Lowering, item: as.Type): as.Type[] {
  return [item, as.Type.i32, types.arrayOf(item)];
}

/** The index of the first or the last item for which the callback gives `outcome`, or -1. */
function search(
  cx: Lowering,
  call: ArrayCall,
  outcome: boolean,
  keep?: (item: Value) => Code,
): Value {
  const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
  const helper = call.name.startsWith("findLast") ? "__findLast" : "__findFirst";
  const index = runHelper(cx, helper, [call.item], [call.items().code], ([first, ...rest]) => {
    const item = cx.holdBriefly(first as Value);
    const test = callback.call([item.get(), ...rest], "truth");
    return cx.after(
      [...item.set, ...(keep ? [keep(item.get())] : [])],
      bool(outcome ? test : not(cx, test)),
    ).code;
  });
  return cx.after(callback.setup, index);
}

function isFound({ module }: Lowering, index: Value): Code {
  return module.binary(BinaryOp.GeI32, index.code, module.i32(0));
}

/** An item that the callback has passed, in the type that its test shows. */
function passed(cx: Lowering, call: ArrayCall, value: Value): Value {
  const narrow = callbackOf(cx, argumentAt(cx, call, 0, 1)).narrowed(call.item);
  return convert(cx, value, narrow, { node: call.node, isChecked: true });
}

const find: Method = (cx, call) => {
  const { index } = cx.flow.getTempLocal(call.item);
  const test = isFound(
    cx,
    search(cx, call, true, ({ code }) => cx.module.local_set(index, code, false)),
  );
  return orUndefined(
    cx,
    test,
    passed(cx, call, { code: cx.module.local_get(index, call.item.toRef()), type: call.item }),
  );
};

/** The type of a callback's results as the items of a new array. */
export function itemFor(
  cx: Lowering,
  { node, expected, wants }: Pick<MethodCall, "node" | "expected" | "wants">,
  infer: (hint?: as.Type) => as.Type,
): as.Type {
  const { types } = cx;
  const wanted = node.typeArguments?.[0]
    ? cx.resolveType(node.typeArguments[0])
    : expected && types.itemOf(types.present(expected));
  if (wanted && wanted !== types.someTuple && (node.typeArguments || wants & Want.firm))
    return wanted;
  const found = infer(wanted);
  if (found === as.Type.void)
    cx.fail(
      node,
      "The callback returns nothing, so there is no array to make.",
      "Return a value from it, or use forEach.",
    );
  const texts = types.stringsOf(found);
  return texts ? types.strings(texts) : types.widened(found);
}

/** `pop` and `shift`. The item goes during the test, which may be all that runs. */
function taken(cx: Lowering, call: ArrayCall): Value {
  const { items, node, name } = call;
  const test = runHelper(cx, "__hasIndex", [items().type], [items().code, cx.module.i32(0)]);
  const { set, get } = cx.hold(callMethod(cx, items(), name, [], node));
  const takes = cx.after([set], bool(cx.module.i32(1))).code;
  return orUndefined(cx, cx.module.if(test.code, takes, cx.module.i32(0)), get(), true);
}

function listOf(cx: Lowering, { item, node }: ArrayCall, args: as.Expression[]): Code {
  return lowerArray(
    cx,
    as.Node.createArrayLiteralExpression(args, node.range),
    cx.types.arrayOf(item),
    Want.firm,
  ).code;
}

function copyOf(cx: Lowering, call: ArrayCall): Value {
  return callMethod(cx, call.items(), "slice", [], call.node);
}

function splice(cx: Lowering, call: ArrayCall, array: Value): Value {
  const [, count, ...added] = call.node.args;
  const numbers = [
    indexOf(cx, argumentAt(cx, call, 0, Infinity)).code,
    count ? indexOf(cx, count).code : cx.module.i32(2 ** 31 - 1),
  ];
  return cx.kernel(
    "__splice",
    call.node,
    [array.code, ...numbers, listOf(cx, call, added)],
    call.item,
  );
}

const METHODS: Readonly<Record<string, Method>> = {
  forEach: (cx, call) => {
    const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
    return cx.after(
      callback.setup,
      runHelper(cx, "__each", [call.item], [call.items().code], (args) =>
        callback.call(args, as.Type.void),
      ),
    );
  },
  map: (cx, call) => {
    const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
    const type = itemFor(cx, call, (hint) => callback.resultOf(callbackTypes(cx, call.item), hint));
    return cx.after(
      callback.setup,
      runHelper(cx, "__map", [call.item, type], [call.items().code], (args) =>
        callback.call(args, type),
      ),
    );
  },
  flatMap: (cx, call) => {
    const { types } = cx;
    const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
    const resultOf = (hint?: as.Type): as.Type =>
      callback.resultOf(callbackTypes(cx, call.item), hint && types.arrayOf(hint));
    const item = itemFor(cx, call, (hint) => types.itemOf(resultOf(hint)) ?? resultOf(hint));
    const isList = types.itemOf(resultOf(item)) !== undefined;
    const all = cx.hold(stockArray(cx, types.arrayOf(item), [], call.node));
    const add = (args: Value[]): Code =>
      cx.dropped(
        isList
          ? cx.kernel(
              "__pushAll",
              call.node,
              [all.get().code, callback.call(args, types.arrayOf(item))],
              item,
            )
          : callMethod(cx, all.get(), "push", [callback.call(args, item)], call.node),
      );
    return cx.after(
      [
        ...callback.setup,
        all.set,
        runHelper(cx, "__each", [call.item], [call.items().code], add).code,
      ],
      all.get(),
    );
  },
  filter: (cx, call) => {
    const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
    const narrow = callback.narrowed(call.item);
    // Where its place takes the items as they are, nothing is gained by narrowing them.
    const item = call.expected && cx.types.itemOf(call.expected) === call.item ? call.item : narrow;
    const kept = cx.hold(stockArray(cx, cx.types.arrayOf(item), [], call.node));
    const loop = runHelper(cx, "__each", [call.item], [call.items().code], ([first, ...rest]) => {
      const { set, get } = cx.holdBriefly(first as Value);
      const test = callback.call([get(), ...rest], "truth");
      const push = callMethod(
        cx,
        kept.get(),
        "push",
        [convert(cx, get(), item, { node: call.node, isChecked: true }).code],
        call.node,
      );
      return cx.module.block(null, [...set, cx.module.if(test, cx.dropped(push))]);
    });
    return cx.after([...callback.setup, kept.set, loop.code], kept.get());
  },
  find,
  findLast: find,
  findIndex: (cx, call) => search(cx, call, true),
  findLastIndex: (cx, call) => search(cx, call, true),
  some: (cx, call) => bool(isFound(cx, search(cx, call, true))),
  every: (cx, call) => bool(not(cx, isFound(cx, search(cx, call, false)))),
  reduce,
  reduceRight: reduce,
  sort: (cx, call) => sort(cx, call, call.items()),
  toSorted: (cx, call) => sort(cx, call, copyOf(cx, call)),
  toReversed: (cx, call) => callMethod(cx, copyOf(cx, call), "reverse", [], call.node),
  with: (cx, call) => {
    const operands = [
      call.items().code,
      indexOf(cx, argumentAt(cx, call, 0, 2)).code,
      cx.as(argumentAt(cx, call, 1, 2), call.item),
    ];
    return cx.kernel("__with", call.node, operands, call.item);
  },
  pop: taken,
  shift: taken,
  at: (cx, call) =>
    itemFromEnd(cx, call, (items, at) =>
      runHelper(cx, "__itemAt", [call.item], [items.code, at.code]),
    ),
  push: (cx, call) =>
    cx.kernel(
      "__pushAll",
      call.node,
      [call.items().code, listOf(cx, call, call.node.args)],
      call.item,
    ),
  unshift: (cx, call) => {
    const removed = cx.kernel(
      "__splice",
      call.node,
      [call.items().code, cx.module.i32(0), cx.module.i32(0), listOf(cx, call, call.node.args)],
      call.item,
    );
    return cx.after(
      [cx.dropped(removed)],
      runHelper(cx, "__lengthOf", [call.items().type], [call.items().code]),
    );
  },
  splice: (cx, call) => splice(cx, call, call.items()),
  toSpliced: (cx, call) =>
    cx.using(copyOf(cx, call), (get) => cx.after([cx.dropped(splice(cx, call, get()))], get())),
  concat: (cx, call) => {
    const isList = (it: as.Expression): boolean => {
      const type = cx.typeOf(it, call.items().type);
      const isItem =
        type &&
        cx.types.itemOf(call.item) &&
        plan(cx, type, call.item, { node: it }) &&
        !plan(cx, type, call.items().type, { node: it, isFresh: true });
      return (
        !isItem &&
        type !== undefined &&
        (cx.types.itemOf(type) !== undefined || cx.types.recordOf(type)?.isTuple === true)
      );
    };
    const added = listOf(
      cx,
      call,
      call.node.args.map((it) => (isList(it) ? new Spread(it, it.range) : it)),
    );
    return callMethod(cx, call.items(), "concat", [added], call.node);
  },
  join: (cx, call) => {
    const separator =
      call.node.args.length > 0
        ? cx.value(argumentAt(cx, call, 0, 1), cx.types.string, Constraints.ConvImplicit)
        : literal(cx, ",");
    return join(cx, call.items(), separator.code, call.node);
  },
  toString: (cx: Lowering, call: ArrayCall) =>
    join(cx, call.items(), literal(cx, ",").code, call.node),
};
