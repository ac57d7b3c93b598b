// A function as a value. asc's is the address of its index in the table. A closure's object holds
// what it captures after that, and each indirect call leaves the address where the callee finds it.
import type { Code } from "../../session.js";
import { as, ParameterKind } from "../../syntax.js";
import { Abandoned, Want, type Binding, type Lowering, type Value } from "../context.js";
import { bindingOf } from "../expressions/names.js";
import {
  capturesOf,
  functions,
  isHandedOver,
  type FunctionInfo,
  type Variable,
} from "../names/model.js";
import { allocate, cellOf, load } from "../types/layout.js";
import { inline, nestedOf, parameterTypesOf, resultOf, type Nested } from "./inline.js";
import { define, newFunction } from "./synthetic.js";
import { packed } from "../types/data.js";
import { lowerArray } from "../expressions/arrays.js";
import { closureObject } from "./indirect.js";

const WORD = as.Type.u32;

/** A value that a closure's object holds. */
interface Held extends Value {
  readonly offset?: number;
}

/** `build` gets the parameters, and a way to read each of `held`. */
export function makeClosure(
  cx: Lowering,
  signature: as.Signature,
  held: readonly Value[],
  build: (parameters: Value[], held: Held[]) => Code,
): Value {
  const { module, compiler, flow } = cx;
  if (cx.mode !== "real") return cx.unknown(signature.type);
  const { offsets, size } = packed([WORD, ...held.map(({ type }) => type)]);
  const instance = newFunction(
    cx,
    undefined,
    flow.sourceFunction,
    flow.contextualTypeArguments,
    signature,
  );
  const { errorCount } = cx;
  const read = ({ type }: Value, at: number): Held => {
    const offset = offsets[at + 1] as number;
    return { ...load(cx, closureObject(cx), type, offset), offset };
  };
  define(cx, instance, (parameters) => {
    const rest = signature.hasRest ? parameters.at(-1) : undefined;
    if (!rest) return build(parameters, held.map(read));
    const { set, get } = cx.hold(orEmpty(cx, rest));
    const body = build(parameters.with(-1, get()), held.map(read));
    return module.block(null, [set, body], signature.resultRefs);
  });
  if (cx.errorCount > errorCount) throw new Abandoned();
  const plain = module.i32(i64_low(compiler.ensureRuntimeFunction(instance)));
  if (held.length === 0) return { code: plain, type: signature.type };
  const parts = [load(cx, plain, WORD, 0), ...held].map(
    (value, at) => [value, offsets[at] as number] as const,
  );
  return allocate(cx, signature.type, size, parts);
}

/** A call that stops before an optional parameter passes 0 for the rest, and no array. */
function orEmpty(cx: Lowering, rest: Value): Value {
  const none = as.Node.createArrayLiteralExpression([], (cx.place ?? as.Source.native).range);
  return cx.using(rest, (get) => ({
    code: cx.module.if(get().code, get().code, lowerArray(cx, none, rest.type, Want.firm).code),
    type: rest.type,
  }));
}

/** A closure that holds nothing is a static object, so any two that one place makes are equal. */
export function orFiller(cx: Lowering, held: readonly Value[]): readonly Value[] {
  return held.length > 0 ? held : [{ code: cx.module.i32(0), type: WORD }];
}

/** What a function takes from the place where it is used. */
export interface Captures {
  /** Those that exist as the code runs. A shared variable is its cell. */
  readonly values: Value[];
  /** Inside the function: binds every variable, given those values. */
  readonly bind: (values: readonly Held[]) => Code[];
}

export function capture(cx: Lowering, info: FunctionInfo, node: as.Node): Captures {
  const all = capturesOf(info).map((variable): [Variable, Binding] => [
    variable,
    bindingOf(cx, variable, node),
  ]);
  const live = all.flatMap(([variable, binding]) =>
    binding.kind === "local" ? { variable, binding } : [],
  );
  return {
    values: live.map(({ binding: { local } }) => ({
      code: cx.module.local_get(local.index, local.type.toRef()),
      type: local.type,
    })),
    bind: (values) => {
      all.forEach(([variable, binding]) => cx.locals.bindings.set(variable, binding));
      return live.map(({ variable, binding }, at) => {
        const { code, offset = 0 } = values[at] as Held;
        const cell = isHandedOver(variable) && !binding.cell && cellOf(cx, binding.type);
        const type = cell || binding.local.type;
        const local = cx.flow.addScopedLocal(cx.uniqueName(variable.name), type);
        cx.locals.bindings.set(variable, { ...binding, local, ...(cell && { cell, offset }) });
        return cx.compiler.makeLocalAssignment(local, cell ? closureObject(cx) : code, type, false);
      });
    },
  };
}

export function lowerFunction(cx: Lowering, node: as.FunctionExpression, expected: as.Type): Value {
  const nested = nestedOf(cx, functions.get(node.declaration.signature) as FunctionInfo);
  if (node.declaration.typeParameters)
    cx.fail(
      node,
      "A function that is held as a value has one signature, with no type parameters.",
      "Give it a name with const or function, and call that.",
    );
  const signature = cx.types.present(expected).signatureReference ?? signatureOf(cx, nested);
  const body = (parameters: readonly Value[]): Code =>
    inline(cx, { ...nested, isWhole: true }, parameters, signature.returnType, signature.hasRest)
      .code;
  if (cx.mode === "shallow") return cx.unknown(signature.type);
  const captures = capture(cx, nested.info, node);
  if (cx.mode !== "real") body(signature.parameterTypes.map((it) => cx.unknown(it)));
  const mayBeStatic = nested.info.isArgument || !cx.session.rulesOf(node).isChecked;
  const held = mayBeStatic ? captures.values : orFiller(cx, captures.values);
  return makeClosure(cx, signature, held, (parameters, values) =>
    cx.module.block(null, [...captures.bind(values), body(parameters)], signature.resultRefs),
  );
}

/** The type of a function that its place says nothing of. */
export function signatureOf(cx: Lowering, nested: Nested): as.Signature {
  return signatureWith(cx, nested, parameterTypesOf(cx, nested, []), resultOf(cx, nested, []));
}

/** A function's type, with its own optional and rest parameters. */
export function signatureWith(
  { program }: Lowering,
  { declaration }: Nested,
  types: as.Type[],
  result: as.Type,
): as.Signature {
  const kinds = declaration.signature.parameters.map(({ parameterKind }) => parameterKind);
  const required = kinds.lastIndexOf(ParameterKind.Default) + 1;
  return as.Signature.create(
    program,
    types,
    result,
    null,
    required,
    kinds.includes(ParameterKind.Rest),
  );
}
