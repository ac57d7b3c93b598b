// The return type of a function that does not state one.
import { as, Flags, unparenthesized } from "../../syntax.js";
import { Abandoned, type Candidate, type Lowering } from "../context.js";
import { functions, type FunctionInfo } from "../names/model.js";
import { ResolvedType } from "../types/resolve.js";
import { commonType } from "../types/unite.js";
import { framings } from "./bodies.js";
import { scratchFunction } from "./synthetic.js";

/** The functions whose return type is being found, and whether that has led back to each. */
const inferring = new Map<FunctionInfo, { isRecursive: boolean }>();

/** `compile` runs the body, which adds each of its results to the list. */
export function inferResult(
  cx: Lowering,
  info: FunctionInfo,
  compile: (results: Candidate[]) => void,
): as.Type {
  if (!info.returnsValue) return as.Type.void;
  const outer = inferring.get(info);
  if (outer) {
    outer.isRecursive = true;
    throw new Abandoned();
  }
  const state = { isRecursive: false };
  const results: Candidate[] = [];
  inferring.set(info, state);
  let type: as.Type | undefined;
  try {
    cx.trial("shallow", () => compile(results));
    const isWhole = !results.some((it) => it.type === cx.types.someTuple);
    const isVoid =
      results.some((it) => it.type === as.Type.void) &&
      results.every(
        (it) => it.type === as.Type.void || cx.types.present(it.type) === cx.types.never,
      );
    if (isWhole) type = isVoid ? as.Type.void : commonType(cx, results);
    if (type) return type;
    const { name } = info.declaration as as.FunctionDeclaration;
    if (state.isRecursive)
      cx.fail(
        name,
        "This function's result depends on itself, so its type cannot be inferred.",
        "Write its return type.",
      );
    if (!isWhole) cx.trial(cx.isSilent ? "shallow" : "check", () => compile([]));
    if (!isWhole) throw new Abandoned();
    const last = results.findLast(({ node }) => node)?.node;
    const all = [...new Set(results.map((it) => cx.quote(it.type)))];
    return cx.fail(
      last ? unparenthesized(last) : name,
      `This function returns ${all.join(" and ")}, which have no type in common.`,
      "Return one type on every path, and write it as the return type.",
    );
  } finally {
    inferring.delete(info);
  }
}

export function inferReturnTypes(cx: Lowering): void {
  const { resolver } = cx.compiler;
  const stock = resolver.resolveFunction.bind(resolver);
  const broken = new WeakSet<as.FunctionPrototype>();

  const withType = (
    prototype: as.FunctionPrototype,
    type: as.Type,
    resolve: () => as.Function | null,
  ): as.Function | null => {
    const signature = prototype.functionTypeNode;
    const { returnType } = signature;
    signature.returnType = new ResolvedType(type, returnType.range);
    try {
      return resolve();
    } finally {
      signature.returnType = returnType;
    }
  };

  /** The body is tried as that of a copy under another name, which overrides nothing. */
  const infer = (
    prototype: as.FunctionPrototype,
    info: FunctionInfo,
    typeArguments: as.Type[] | null,
  ): as.Type => {
    const declaration = (prototype.declaration as as.FunctionDeclaration).clone();
    declaration.name = as.Node.createIdentifierExpression(
      cx.uniqueName(prototype.name),
      declaration.name.range,
    );
    const twin = new as.FunctionPrototype(declaration.name.text, prototype.parent, declaration);
    const shell = withType(twin, as.Type.void, () => stock(twin, typeArguments, new Map()));
    if (!shell) throw new Abandoned();
    return cx.inFlow(scratchFunction(cx, prototype.parent).flow, () =>
      inferResult(cx, info, (results) => {
        framings.set(shell, { results });
        compileOnTrial(cx, shell);
      }),
    );
  };

  resolver.resolveFunction = (prototype, typeArguments, bindings, mode): as.Function | null => {
    const known = prototype.getResolvedInstance(
      typeArguments ? as.typesToString(typeArguments) : "",
    );
    if (known) return known;
    // Whatever asks for it first, an error in a declaration is one.
    return cx.aloud(() => {
      const resolve = (): as.Function | null => stock(prototype, typeArguments, bindings, mode);
      const info = functions.get(prototype.functionTypeNode);
      const isStated =
        !as.isTypeOmitted(prototype.functionTypeNode.returnType) ||
        prototype.isAny(Flags.Constructor | Flags.Set);
      if (!info || isStated) return resolve();
      if (broken.has(prototype)) return null;
      const isNested = inferring.has(info);
      const type =
        inheritedType(cx, prototype) ?? cx.attempt(() => infer(prototype, info, typeArguments));
      if (!type && !isNested && !typeArguments) broken.add(prototype);
      return type ? withType(prototype, type, resolve) : null;
    });
  };
}

/** A method that stands in for another has that one's result. */
function inheritedType(cx: Lowering, prototype: as.FunctionPrototype): as.Type | undefined {
  const { resolver } = cx.compiler;
  const owner = prototype.is(Flags.Generic) ? null : prototype.getBoundClassOrInterface();
  for (const base of [owner?.base, ...(owner?.interfaces ?? [])]) {
    const member = base?.getMember(prototype.declaration.name.text);
    if (member instanceof as.PropertyPrototype)
      return resolver.resolveProperty(member)?.getterInstance?.signature.returnType;
    if (member instanceof as.FunctionPrototype && !member.is(Flags.Generic))
      return resolver.resolveFunction(member, null)?.signature.returnType;
  }
  return undefined;
}

/** Compiles a function's body inside the present one, with arguments of which nothing is known. */
export function compileOnTrial(cx: Lowering, instance: as.Function): void {
  const { thisType, parameterTypes } = instance.signature;
  const operands = parameterTypes.map((type) => cx.unknown(type).code);
  cx.afresh(() =>
    cx.compiler.makeCallInline(instance, operands, thisType ? cx.unknown(thisType).code : 0),
  );
}
