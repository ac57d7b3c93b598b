// A function that has a name inside another. It is called directly, with what it captures as more
// arguments, so a call allocates nothing, and two such functions can call each other.
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { bindingOf, readLocal } from "../expressions/names.js";
import { writeLocal } from "../expressions/places.js";
import { identities, type FunctionInfo, type Variable } from "../names/model.js";
import { bindLocal } from "../statements/variables.js";
import { convert } from "../types/convert.js";
import { not } from "../types/layout.js";
import { assumeUncompared } from "./adapters.js";
import { argumentsOf } from "./arguments.js";
import { capture, makeClosure, orFiller, signatureOf } from "./closures.js";
import { typeArgumentsOf } from "./inference.js";
import { inline, nestedOf, type Nested } from "./inline.js";
import { define, newFunction } from "./synthetic.js";

const instances = new WeakMap<FunctionInfo, Map<string, as.Function>>();
/** What each trial has been through. A trial has its own copy of the bindings. */
const tried = new WeakMap<object, Set<FunctionInfo>>();

export function callLifted(
  cx: Lowering,
  variable: Variable,
  node: as.CallExpression,
  expected: as.Type | undefined,
): Value {
  let nested = nestedOf(cx, variable.function as FunctionInfo);
  const { typeParameters, signature: written } = nested.declaration;
  if (typeParameters) {
    const generic = {
      typeParameters,
      signature: written,
      home: cx.flow.sourceFunction,
      bindings: nested.bindings,
    };
    const own = typeArgumentsOf(cx, generic, node, written.returnType, expected).map(
      (type, at) => [typeParameters[at]?.name.text ?? "", type] as const,
    );
    nested = { ...nested, bindings: new Map([...(nested.bindings ?? []), ...own]) };
  }
  const signature = signatureOf(cx, nested);
  if (cx.mode === "shallow") return cx.unknown(signature.returnType);
  return invoke(cx, nested, signature, argumentsOf(cx, signature, node), node);
}

function invoke(
  cx: Lowering,
  nested: Nested,
  signature: as.Signature,
  args: readonly Value[],
  node: as.Node,
): Value {
  const { info, bindings } = nested;
  const { returnType } = signature;
  const captures = capture(cx, info, node);
  if (cx.mode !== "real") {
    checkOnce(cx, nested, signature);
    return cx.unknown(returnType);
  }
  const operands = [...args, ...captures.values];
  const parameterTypes = operands.map(({ type }) => type);
  const known = instances.get(info) ?? new Map<string, as.Function>();
  instances.set(info, known);
  const key = `${[...(bindings ?? [])].join()} ${parameterTypes.join()} ${returnType.toString()}`;
  let instance = known.get(key);
  if (!instance) {
    instance = newFunction(cx, undefined, cx.flow.sourceFunction, bindings, {
      parameterTypes,
      returnType,
    });
    known.set(key, instance);
    define(cx, instance, (all) => {
      const steps = captures.bind(all.slice(args.length));
      return cx.after(
        steps,
        inline(cx, { ...nested, isWhole: true }, all.slice(0, args.length), returnType, true),
      ).code;
    });
  }
  return cx.result(
    cx.compiler.makeCallDirect(
      instance,
      operands.map(({ code }) => code),
      node,
    ),
  );
}

/** A trial goes through the body too, for its errors and for what it tells of open types. */
export function checkOnce(cx: Lowering, nested: Nested, signature: as.Signature): void {
  const done = tried.get(cx.locals.bindings) ?? new Set<FunctionInfo>();
  tried.set(cx.locals.bindings, done);
  if (done.has(nested.info)) return;
  done.add(nested.info);
  cx.attempt(() =>
    inline(
      cx,
      nested,
      signature.parameterTypes.map((it) => cx.unknown(it)),
      signature.returnType,
      true,
    ),
  );
}

export function liftedAsValue(
  cx: Lowering,
  variable: Variable,
  node: as.Expression,
  expected: as.Type,
): Value {
  const nested = nestedOf(cx, variable.function as FunctionInfo);
  if (nested.declaration.typeParameters)
    cx.fail(
      node,
      `${variable.name} has type parameters, so it cannot be held as a value.`,
      `Wrap it, as in (value) => ${variable.name}(value).`,
    );
  const signature = signatureOf(cx, nested);
  if (cx.mode === "shallow") return cx.unknown(signature.type);
  const captures = capture(cx, nested.info, node);
  if (cx.mode !== "real") checkOnce(cx, nested, signature);
  const { identity } = variable;
  const held = identity ? orFiller(cx, captures.values) : captures.values;
  const made = makeClosure(cx, signature, held, (parameters, values) => {
    const steps = captures.bind(values);
    return cx.after(
      steps,
      convert(cx, invoke(cx, nested, signature, parameters, node), signature.returnType, { node }),
    ).code;
  });
  const binding = identity && bindingOf(cx, identity, node);
  if (binding?.kind !== "local") {
    // The name of a function expression, inside that function, has no block to belong to.
    assumeUncompared(cx, expected.signatureReference ? expected : signature.type, node);
    return made;
  }
  const first = writeLocal(cx, binding, { code: made.code, type: binding.type });
  const ensure = cx.module.if(not(cx, readLocal(cx, binding).code), first);
  return cx.after([ensure], { code: readLocal(cx, binding).code, type: made.type });
}

/** Each run of a block has its own functions, so it starts with none of their objects. */
export function declareIdentities(cx: Lowering, block: readonly as.Node[]): Code[] {
  return (identities.get(block) ?? []).map((identity) => {
    const type = cx.program.objectInstance.type.asNullable();
    return bindLocal(cx, identity, type, { code: cx.module.i32(0), type });
  });
}
