// Constants at the top of a module. One that asc cannot fold is worked out once, at build time, and
// its objects become part of the Wasm's static memory. See `evaluate.ts`.
import { as, constant, Constraints, Flags } from "../../syntax.js";
import { Abandoned, type Lowering, type Value } from "../context.js";
import { followAlias } from "../expressions/names.js";
import { define, newFunction, scratchFunction } from "../functions/synthetic.js";
import { isConstant } from "./table.js";

export function lowerConstants(cx: Lowering): void {
  const { compiler, session } = cx;
  session.wrap("compileGlobal", (inner, global) => {
    if (global.is(Flags.Compiled)) return inner(global);
    // It is compiled once and for good, whatever trial has come upon it.
    const { frame, chain, errorCount } = cx;
    const { currentParent, currentType } = compiler;
    Object.assign(cx, { frame: { hints: new Map(), labels: new Map() }, chain: undefined });
    const isCompiled = cx.inMode("real", () =>
      cx.afresh(() => {
        if (!isConstant(global)) return inner(global);
        compiler.currentParent = global.parent;
        const stock = (): boolean =>
          cx.inFlow(global.file.startFunction.flow, () => cx.guarded(() => inner(global)));
        const isDone = cx.attempt(() => compileConstant(cx, global, stock));
        cx.constants.pending.delete(global);
        if (!isDone) global.set(Flags.Compiled | Flags.Errored);
        return isDone ?? false;
      }),
    );
    Object.assign(cx, { frame, chain, errorCount });
    Object.assign(compiler, { currentParent, currentType });
    return isCompiled;
  });
}

function compileConstant(cx: Lowering, global: as.Global, stock: () => boolean): boolean {
  const { module, session, types } = cx;
  if (followAlias(cx, global) !== global) {
    global.set(Flags.Compiled);
    return true;
  }
  const node = global.initializerNode as as.Expression;
  const { isChecked, isPallet } = session.rulesOf(node);
  // A library that is not strict may have kept a static array, and changed it.
  const wants = isChecked || isPallet ? 0 : Constraints.PreferStatic;
  cx.constants.pending.add(global);
  const [type, isFolded] = cx.inFlow(scratchFunction(cx, global.parent).flow, () => {
    const stated = global.typeNode ? cx.resolveType(global.typeNode) : undefined;
    const compile = (): Value =>
      cx.value(node, stated, wants | (stated ? Constraints.ConvImplicit : 0));
    const value = cx.trial("quiet", compile) ?? cx.trial("check", compile);
    if (!value) throw new Abandoned();
    return [
      stated ?? value.type,
      module.runExpression(value.code, constant("ExpressionRunnerFlags", "PreserveSideeffects")) !==
        0,
    ] as const;
  });
  if (type === as.Type.void)
    cx.fail(node, "This gives no value.", "Call it from a hook or a call.");
  if (isFolded || type.isFloatValue) {
    if (type === types.u128 || types.formOf(type)) session.immutable.add(global);
    return stock();
  }

  global.set(Flags.Compiled);
  global.setType(type);
  const getter = newFunction(cx, undefined, global.parent, null, {
    parameterTypes: [],
    returnType: type,
  });
  cx.constants.computed.set(global, getter);
  cx.constants.pending.delete(global);
  const [name, ready] = [global.internalName, `${getter.internalName}|ready`];
  module.addGlobal(name, type.toRef(), true, cx.compiler.makeZero(type));
  module.addGlobal(ready, as.Type.bool.toRef(), true, module.i32(0));
  define(cx, getter, () => {
    const value = cx.compiler.ensureSmallIntegerWrap(cx.as(node, type), type);
    const first = module.block(null, [
      module.global_set(name, value),
      module.global_set(ready, module.i32(1)),
    ]);
    const once = module.if(module.global_get(ready, as.Type.bool.toRef()), module.nop(), first);
    return cx.after([once], { code: module.global_get(name, type.toRef()), type }).code;
  });
  return true;
}

/** Nothing for what is no constant, or is one that asc reads by itself. */
export function constantOf(cx: Lowering, element: as.Element, node: as.Node): Value | undefined {
  if (!(element instanceof as.Global) || !isConstant(element)) return undefined;
  if (cx.constants.pending.has(element))
    cx.aloud(() =>
      cx.fail(
        node,
        `${element.name} is used to work out its own value.`,
        "Work it out without itself.",
      ),
    );
  if (!cx.compiler.compileGlobal(element)) throw new Abandoned();
  const getter = cx.constants.computed.get(element);
  if (!getter) return undefined;
  const { returnType: type } = getter.signature;
  return { code: cx.module.call(getter.internalName, [], type.toRef()), type };
}
