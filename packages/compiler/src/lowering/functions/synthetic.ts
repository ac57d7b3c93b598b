// Functions that no declaration stands behind.
import type { Code } from "../../session.js";
import { as, Flags } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";

export type TypeBindings = ReadonlyMap<string, as.Type> | null | undefined;

/** The file, the namespace or the class whose names are in sight from an element. */
export function homeOf(element: as.Element): as.Element {
  const isFunction = element instanceof as.Function || element instanceof as.FunctionPrototype;
  return isFunction ? homeOf(element.parent) : element;
}

/** All its parameters are required: a caller passes 0 for one that is left out, which is undefined. */
export function newFunction(
  cx: Lowering,
  declaration: as.FunctionDeclaration | undefined,
  home: as.Element,
  bindings: TypeBindings,
  {
    parameterTypes,
    returnType,
    thisType,
  }: Pick<as.Signature, "parameterTypes" | "returnType"> & { thisType?: as.Type | null },
): as.Function {
  const name = cx.uniqueName(declaration?.name.text || "closure");
  const own = declaration?.clone() ?? cx.program.makeNativeFunctionDeclaration(name);
  const signature = as.Signature.create(cx.program, parameterTypes, returnType, thisType);
  return new as.Function(
    name,
    new as.FunctionPrototype(name, homeOf(home), own),
    null,
    signature,
    new Map(bindings),
  );
}

/** A function to compile trials in. It never enters the Wasm. */
export function scratchFunction(
  cx: Lowering,
  home: as.Element,
  bindings?: TypeBindings,
): as.Function {
  return newFunction(cx, undefined, home, bindings, {
    parameterTypes: [],
    returnType: as.Type.void,
    thisType: bindings?.get("this") ?? null,
  });
}

/** Gives a function from `newFunction` its body. What is known where it is made holds inside it. */
export function define(
  cx: Lowering,
  instance: as.Function,
  build: (parameters: Value[]) => Code,
): void {
  const { module, compiler } = cx;
  const { signature } = instance;
  const { currentType } = compiler;
  instance.set(Flags.Compiled);
  cx.localsOf(instance, cx.locals);
  const parameters = signature.parameterTypes.map((type, at) => ({
    code: module.local_get(at, type.toRef()),
    type,
  }));
  const body =
    cx.attempt(() => cx.inFlow(instance.flow, () => build(parameters))) ?? module.unreachable();
  const locals = instance.getNonParameterLocalTypes().map((it) => it.toRef());
  instance.finalize(
    module,
    module.addFunction(
      instance.internalName,
      signature.paramRefs,
      signature.resultRefs,
      locals,
      body,
    ),
  );
  compiler.currentType = currentType;
}
