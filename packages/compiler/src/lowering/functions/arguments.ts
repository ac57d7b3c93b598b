// The arguments of a call: spreads, rest parameters, and `undefined` for a parameter with a default.
import { Spread, Undefined } from "../../parse/nodes.js";
import { as, descendants } from "../../syntax.js";
import { Abandoned, compiled, Want, type Lowering, type Value } from "../context.js";
import { lowerArray, withTuplesSpread } from "../expressions/arrays.js";
import { convert } from "../types/convert.js";
import { split } from "../types/layout.js";

type Call = as.CallExpression | as.NewExpression;

/** The arrays that have been made for rest parameters already. */
const packed = new WeakSet<as.Node>();

export function keepPackedArguments({ session }: Lowering): void {
  session.wrap("adjustArgumentsForRestParams", (inner, args, ...rest) =>
    args.some((it) => packed.has(it)) ? args : inner(args, ...rest),
  );
}

/** The arguments as asc takes them. */
export function spreadOut(cx: Lowering, signature: as.Signature, node: Call): as.Expression[] {
  const { parameterTypes, hasRest } = signature;
  const args = withTuplesSpread(cx, node.args);
  const last = parameterTypes.length - 1;
  if (!hasRest || args.length < last) return args;
  const type = parameterTypes[last] as as.Type;
  const rest = compiled(
    lowerArray(
      cx,
      as.Node.createArrayLiteralExpression(args.slice(last), node.range),
      type,
      Want.firm,
    ),
    node,
  );
  packed.add(rest);
  return [...args.slice(0, last), rest];
}

/** One value for each parameter, of a function whose optional parameters all take undefined. */
export function argumentsOf(cx: Lowering, signature: as.Signature, node: Call): Value[] {
  const args = spreadOut(cx, signature, node);
  const spread = args.find((it) => it instanceof Spread);
  if (spread) cx.value(spread);
  if (!cx.guarded(() => cx.compiler.checkCallSignature(signature, args.length, false, node)))
    throw new Abandoned();
  return cx
    .each(signature.parameterTypes, (type, at) => {
      const given = args[at];
      if (given) return cx.stock(() => cx.as(given, type));
      const isRest = signature.hasRest && at === signature.parameterTypes.length - 1;
      return isRest
        ? lowerArray(cx, as.Node.createArrayLiteralExpression([], node.range), type, Want.firm)
        : { code: cx.compiler.makeZero(type), type };
    })
    .map(({ code }, at) => ({ code, type: signature.parameterTypes[at] as as.Type }));
}

/** asc gives a default only for an argument that is left out. JavaScript also does for undefined. */
export function withDefaults(
  cx: Lowering,
  instance: as.Function,
  written: readonly as.Expression[],
): as.Expression[] {
  const { types, module } = cx;
  const { parameters } = instance.prototype.functionTypeNode;
  const { parameterTypes } = instance.signature;
  const defaultAt = (at: number): as.Expression | undefined => {
    const value = parameters[at]?.initializer;
    return value && !(value instanceof Undefined) ? value : undefined;
  };
  const args = [...written];
  while (args.at(-1) instanceof Undefined && defaultAt(args.length - 1)) args.pop();
  const needsDefault = args.map((node, at) => {
    const preview = (): Value => cx.value(node, parameterTypes[at], Want.wide | Want.soft);
    const { type, known } = (defaultAt(at) && cx.trial("shallow", preview)) ?? {};
    return type !== undefined && (known ?? types.atomsOf(type)).includes("undefined");
  });
  if (!needsDefault.includes(true) || args.length > parameterTypes.length) return args;

  // All the arguments come first, and then the defaults, which may use them.
  const given = cx.each(args, (node, at) => {
    const type = types.optional(parameterTypes[at] as as.Type, needsDefault[at] ?? false);
    return cx.hold({ code: cx.as(node, type), type });
  });
  const flow = as.Flow.createInline(cx.flow.targetFunction, instance);
  const steps = given.map(({ set }) => set);
  const locals = given.map(({ get }, at) => {
    const [node, type] = [args[at] as as.Expression, parameterTypes[at] as as.Type];
    const fallback = needsDefault[at] ? defaultAt(at) : undefined;
    let { code } = get();
    if (fallback && descendants([fallback]).some((it) => it instanceof as.ThisExpression))
      cx.fail(
        node,
        "This may be undefined, and the default that would then apply uses this.",
        'Give a value with "??", or leave the argument out.',
      );
    if (fallback) {
      const parts = split(cx, get(), true);
      code = module.if(
        parts.test,
        convert(cx, parts.value, type, { node, isChecked: true }).code,
        cx.inFlow(flow, () => cx.as(fallback, type)),
      );
    }
    const local = flow.addScopedLocal(instance.getParameterName(at), type);
    steps.push(cx.inFlow(flow, () => cx.compiler.makeLocalAssignment(local, code, type, false)));
    return { code: module.local_get(local.index, type.toRef()), type };
  });
  return locals.map((value, at) => {
    const node = compiled(cx.after(at === 0 ? steps : [], value), args[at] as as.Node);
    if (packed.has(args[at] as as.Node)) packed.add(node);
    return node;
  });
}
