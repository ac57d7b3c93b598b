// Compiles the body of a function that stands inside another, in place, for given arguments. A
// callback of `map` needs nothing more. A closure is a function of the Wasm that holds such a body.
import { InferredType, PredicateType, UnionType } from "../../parse/nodes.js";
import { as, isCore, ParameterKind } from "../../syntax.js";
import type { Candidate, Lowering, Use, Value } from "../context.js";
import { arrayOfValues } from "../expressions/arrays.js";
import { bindingOf } from "../expressions/names.js";
import { capturesOf, type FunctionInfo, type Variable } from "../names/model.js";
import { bindLocal } from "../statements/variables.js";
import { convert } from "../types/convert.js";
import { framings } from "./bodies.js";
import { inferResult } from "./results.js";
import { newFunction, type TypeBindings } from "./synthetic.js";

export interface Nested {
  readonly info: FunctionInfo;
  readonly declaration: as.FunctionDeclaration;
  /** Those of the functions around it, and its own. */
  readonly bindings: TypeBindings;
  /** Its body is the whole of a function in the Wasm. */
  readonly isWhole?: boolean;
}

export function nestedOf(cx: Lowering, info: FunctionInfo): Nested {
  return {
    info,
    declaration: info.declaration as as.FunctionDeclaration,
    bindings: cx.flow.contextualTypeArguments,
  };
}

/** What it states, or else what its place gives it, or else the type of its default. */
export function parameterTypesOf(
  cx: Lowering,
  nested: Nested,
  given: readonly as.Type[],
): as.Type[] {
  const all: as.Type[] = [];
  return cx.each(nested.declaration.signature.parameters, ({ name, type, parameterKind }, at) => {
    const [inferred] = type instanceof UnionType ? type.parts : [];
    const own = given[at];
    if (inferred instanceof InferredType)
      return (all[at] = cx.types.optional(own ?? defaultTypeOf(cx, nested, inferred, all), true));
    if (!as.isTypeOmitted(type)) return (all[at] = cx.resolveType(type, nested.bindings));
    if (!own)
      cx.fail(
        name,
        "Nothing here tells this parameter's type.",
        "Write it, as in (count: u32) => …, or remove the parameter.",
      );
    return (all[at] =
      parameterKind === ParameterKind.Rest && !cx.types.itemOf(own) ? cx.types.arrayOf(own) : own);
  });
}

function defaultTypeOf(
  cx: Lowering,
  { info }: Nested,
  node: InferredType,
  earlier: readonly as.Type[],
): as.Type {
  const type = cx.trial("shallow", () => {
    earlier.forEach((it, at) => bindLocal(cx, info.parameters[at] as Variable, it, cx.unknown(it)));
    return cx.types.widened(cx.value(node.source().value).type);
  });
  return (
    type ?? cx.fail(node, "Its default does not tell this parameter's type.", "Write the type.")
  );
}

export function statedResultOf(
  cx: Lowering,
  { declaration, bindings }: Nested,
): as.Type | undefined {
  const { returnType } = declaration.signature;
  return as.isTypeOmitted(returnType) ? undefined : cx.resolveType(returnType, bindings);
}

export function predicateOf({
  declaration,
}: Pick<Nested, "declaration">): PredicateType | undefined {
  const { returnType } = declaration.signature;
  return returnType instanceof PredicateType ? returnType : undefined;
}

/** `hint` serves the literals that it returns. */
export function resultOf(
  cx: Lowering,
  nested: Nested,
  given: readonly as.Type[],
  hint?: as.Type,
): as.Type {
  const compile = (results: Candidate[]): void => {
    const types = parameterTypesOf(cx, nested, given);
    run(
      cx,
      nested,
      types.map((it) => cx.unknown(it)),
      as.Type.void,
      { results, hint },
    );
  };
  parameterTypesOf(cx, nested, given);
  return statedResultOf(cx, nested) ?? inferResult(cx, nested.info, compile);
}

/** With `isPacked`, the last argument is already the array of a rest parameter. */
export function inline(
  cx: Lowering,
  nested: Nested,
  args: readonly Value[],
  wanted: as.Type | Use,
  isPacked = false,
): Value {
  const { declaration } = nested;
  const types = parameterTypesOf(
    cx,
    nested,
    args.map(({ type }) => type),
  );
  const operands = declaration.signature.parameters.map((node, at): Value => {
    const [type, given] = [types[at] as as.Type, args[at]];
    if (node.parameterKind === ParameterKind.Rest && !isPacked)
      return arrayOfValues(cx, cx.types.itemOf(type) ?? type, args.slice(at), node);
    if (given) return convert(cx, given, type, { node });
    if (node.parameterKind === ParameterKind.Optional) return { code: cx.module.i32(0), type };
    return cx.fail(
      node,
      `This function is called with ${args.length} argument${args.length === 1 ? "" : "s"} here.`,
      "Remove this parameter.",
    );
  });
  if (typeof wanted === "string")
    return run(cx, nested, operands, wanted === "sign" ? as.Type.i32 : as.Type.bool, {
      use: wanted,
    });
  const stated = statedResultOf(cx, nested);
  const result = run(cx, nested, operands, stated ?? wanted, {});
  refuseDroppedResult(cx, result.type, wanted, declaration.signature.returnType);
  return convert(cx, result, wanted, { node: declaration.signature.returnType });
}

/** To TypeScript any function will do where nothing is wanted of it. */
export function refuseDroppedResult(
  cx: Lowering,
  type: as.Type,
  wanted: as.Type,
  node: as.Node,
): void {
  const own = cx.types.present(type).getClass()?.prototype;
  if (wanted !== as.Type.void || !own || !isCore(own, "DispatchResult", "Result")) return;
  cx.session.report(node, {
    code: "result-unread",
    cause: `The ${own.name} that this returns is dropped, so a failure would go unnoticed.`,
    fix: "Call .orFail() on it inside the function, and return nothing.",
  });
}

function run(
  cx: Lowering,
  nested: Nested,
  operands: readonly Value[],
  returnType: as.Type,
  framing: Partial<Lowering["frame"]>,
): Value {
  const { info, declaration, bindings } = nested;
  // The body cannot find `this` by its name.
  for (const variable of capturesOf(info))
    if (variable.isByName) cx.locals.bindings.set(variable, bindingOf(cx, variable, declaration));
  const parameterTypes = operands.map(({ type }) => type);
  const shell = newFunction(cx, declaration, cx.flow.sourceFunction, bindings, {
    parameterTypes,
    returnType,
  });
  framings.set(shell, { ...framing, ...(cx.frame.info ? { hints: cx.frame.hints } : {}) });
  if (nested.isWhole) cx.session.wholeBodies.add(shell);
  return cx.stock(() =>
    cx.compiler.makeCallInline(
      shell,
      operands.map(({ code }) => code),
    ),
  );
}
