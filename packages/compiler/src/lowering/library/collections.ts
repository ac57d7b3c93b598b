// What `Set` and `Map` have in TypeScript and lack in asc.
import type { Code } from "../../session.js";
import { as, BinaryOp } from "../../syntax.js";
import { noteChange } from "../constants/changes.js";
import { Abandoned, Want, type Lowering, type Value } from "../context.js";
import { instantiate } from "../functions/construct.js";
import { convert } from "../types/convert.js";
import { bool, orUndefined, readField } from "../types/layout.js";
import { callbackOf } from "./callbacks.js";
import { callMethod } from "./helpers.js";
import { eachPart, forEachItem, itemTypeOf, iterate, iterationOf } from "./iteration.js";
import { argumentAt, type MethodCall } from "./methods.js";

/** A table that moves its entries leaves word of where they went, for a loop that is going through it. */
export function followRehashing(cx: Lowering): void {
  const { session, program, module } = cx;
  session.wrap("makeCallDirect", (inner, callee, operands, ...rest) => {
    const { name } = callee.prototype;
    const owner = name === "rehash" || name === "clear" ? callee.getBoundClassOrInterface() : null;
    const [self, ...others] = operands ?? [];
    if (!owner || !self || ![program.setPrototype, program.mapPrototype].includes(owner.prototype))
      return inner(callee, operands, ...rest);
    const table = cx.hold({ code: self, type: owner.type });
    const entries = (): Code => session.callKernel("__entriesOf", [table.get().code], owner.type);
    const old = cx.hold({ code: entries(), type: as.Type.u32 });
    const call = inner(callee, [table.get().code, ...others], ...rest);
    const forward = session.callKernel("__forward", [
      old.get().code,
      entries(),
      module.i32(Number(name === "clear")),
    ]);
    return module.block(null, [table.set, old.set, call, forward]);
  });
}

/** `inherited` are the type arguments of the place that it goes to. */
export function newCollection(
  cx: Lowering,
  node: as.NewExpression,
  prototype: as.ClassPrototype,
  inherited: as.Type[] | null,
): Value {
  const { types } = cx;
  const isMap = prototype === cx.program.mapPrototype;
  const [source, extra] = node.args;
  if (extra)
    cx.fail(
      extra,
      `A ${prototype.name} is made from one list.`,
      "Join the lists, as in [...first, ...second].",
    );
  let args = inherited ?? node.typeArguments?.map((it) => cx.resolveType(it));
  if (!args && source) {
    const item = itemTypeOf(cx, source, isMap ? types.someTuple : undefined);
    args = isMap ? types.recordOf(item)?.fields.map(({ type }) => type) : [item];
  }
  if (args?.length !== (isMap ? 2 : 1) || args.includes(types.never))
    return cx.fail(
      node,
      `Nothing here tells what this ${prototype.name} holds.`,
      `Write it, as in new ${isMap ? "Map<AccountId, u32>" : "Set<AccountId>"}()${isMap && source ? ", and give it pairs" : ""}.`,
    );
  const own = cx.compiler.resolver.resolveClass(prototype, args);
  if (!own) throw new Abandoned();
  const [key] = args as [as.Type];
  cx.assumptions.note(node, key, "compare");
  const empty = instantiate(cx, own, node, () => []);
  if (!source || cx.mode === "shallow") return empty;

  const { set, get } = cx.hold(empty);
  const add = (parts: Value[]): Code => {
    const operands = parts.map(
      (it, at) => convert(cx, it, args[at] as as.Type, { node: source }).code,
    );
    return cx.dropped(callMethod(cx, get(), isMap ? "set" : "add", operands, node));
  };
  const iteration = iterate(cx, source, isMap ? types.tuple(args) : key);
  const addPair = (item: Value | Value[]): Code => {
    if (Array.isArray(item) && item.length === 2) return add(item);
    const fields = Array.isArray(item) ? undefined : types.recordOf(item.type)?.fields;
    if (fields?.length !== 2)
      cx.fail(
        source,
        "A Map is made from pairs of a key and a value.",
        "Give the list a type such as [AccountId, u32][].",
      );
    return cx.using(item as Value, (pair) => ({
      code: add(fields.map((it) => readField(cx, pair().code, it))),
      type: as.Type.void,
    })).code;
  };
  return cx.after(
    [
      set,
      isMap ? eachPart(cx, iteration, addPair) : forEachItem(cx, iteration, (item) => add([item])),
    ],
    get(),
  );
}

export function callOfCollection(cx: Lowering, call: MethodCall): Value | undefined {
  const { types, program, module } = cx;
  const { node, receiver, name } = call;
  const [key, value] =
    types.argumentsOf(receiver.type, program.setPrototype) ??
    types.argumentsOf(receiver.type, program.mapPrototype) ??
    [];
  if (!key) return undefined;
  if (/^(add|set|delete|clear)$/.test(name)) noteChange(cx, call.owner, receiver.type, "change");
  if (name === "forEach") {
    const table = cx.hold(receiver);
    const callback = callbackOf(cx, argumentAt(cx, call, 0, 1));
    const loop = eachPart(cx, iterationOf(cx, table.get(), node, "entries"), (item) =>
      callback.call([...(item as Value[]).toReversed(), table.get()], as.Type.void),
    );
    return { code: module.block(null, [table.set, ...callback.setup, loop]), type: as.Type.void };
  }
  const isPlain = receiver.type.getClass()?.prototype === program.mapPrototype;
  if (name !== "get" || !value || !isPlain || !(call.wants & Want.soft)) return undefined;
  const entry = cx.hold(
    cx.kernel(
      "__findEntry",
      node,
      [receiver.code, cx.as(argumentAt(cx, call, 0, 1), key)],
      key,
      value,
    ),
  );
  const found = {
    code: cx.session.callKernel("__valueOfEntry", [entry.get().code], key, value),
    type: value,
  };
  const test = cx.after(
    [entry.set],
    bool(module.binary(BinaryOp.NeI32, entry.get().code, module.i32(0))),
  );
  return orUndefined(cx, test.code, found, true);
}
