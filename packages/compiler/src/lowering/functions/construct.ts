// `new`.
import { as, Constraints, DecoratorFlags, Flags, lineageOf, ReportMode } from "../../syntax.js";
import { Abandoned, Want, type Lowering, type Value } from "../context.js";
import { newCollection } from "../library/collections.js";
import { isData } from "../types/resolve.js";
import { spreadOut, withDefaults } from "./arguments.js";
import { typeArgumentsOf } from "./inference.js";
import { newFunction } from "./synthetic.js";

export function lowerNew(
  cx: Lowering,
  node: as.NewExpression,
  expected: as.Type,
  wants: number,
): Value {
  const { compiler, flow, program } = cx;
  const { typeName } = node;
  const found = cx.guarded(() =>
    compiler.resolver.resolveTypeName(typeName, flow, flow.sourceFunction, ReportMode.Report),
  );
  const name = typeName.range.toString();
  if (found instanceof as.InterfacePrototype && isData(cx, found))
    cx.fail(
      typeName,
      `${name} is a type and not a class.`,
      "Write an object literal with its fields.",
    );
  if (
    !(found instanceof as.ClassPrototype) ||
    found instanceof as.InterfacePrototype ||
    found.is(Flags.Abstract)
  )
    return cx.stock(() => compiler.compileNewExpression(node, expected, 0));
  const context = cx.types.present(expected).getClass();
  const inherited =
    !node.typeArguments && context?.prototype === found ? context.typeArguments : null;
  if (found === program.setPrototype || found === program.mapPrototype)
    return newCollection(cx, node, found, inherited);

  const own = compiler.resolver.resolveClass(
    found,
    inherited ?? typeArgumentsFor(cx, found, node, wants & Want.firm ? expected : undefined),
  );
  if (!own) throw new Abandoned();
  return instantiate(cx, own, node, (constructor) =>
    withDefaults(cx, constructor, spreadOut(cx, constructor.signature, node)),
  );
}

export function instantiate(
  cx: Lowering,
  own: as.Class,
  node: as.Node,
  argsFor: (constructor: as.Function) => as.Expression[],
): Value {
  const { compiler } = cx;
  if (cx.mode === "shallow") return cx.unknown(own.type);
  const constructor = compiler.ensureConstructor(own, node);
  if (!constructor.hasDecorator(DecoratorFlags.Inline))
    cx.aloud(() => compiler.checkFieldInitialization(own, node));
  const args = argsFor(constructor);
  return {
    code: cx.stock(() => compiler.compileInstantiate(constructor, args, Constraints.None, node))
      .code,
    type: own.type,
  };
}

function typeArgumentsFor(
  cx: Lowering,
  prototype: as.ClassPrototype,
  node: as.NewExpression,
  expected: as.Type | undefined,
): as.Type[] | null {
  const typeParameters = prototype.typeParameterNodes;
  if (!typeParameters)
    return node.typeArguments
      ? cx.fail(node.typeName, `${prototype.name} takes no type arguments.`, "Remove them.")
      : null;
  let owner: as.ClassPrototype | null = prototype;
  while (owner && !owner.constructorPrototype) owner = owner.basePrototype;
  const { range } = prototype.declaration;
  const nothing = as.Node.createOmittedType(range);
  const signature =
    owner?.constructorPrototype?.functionTypeNode ??
    as.Node.createFunctionType([], nothing, null, false, range);
  // What the place needs is most often a base of the class, as `Outcome<T>` is of `Outcome.Ok<T>`.
  const result = prototype.extendsNode ?? nothing;
  return typeArgumentsOf(
    cx,
    { typeParameters, signature, home: prototype.parent, bindings: null },
    node,
    result,
    expected,
  );
}

/** A trial needs only a constructor's signature, and must not leave one half made. */
export function spareConstructorsOnTrial(cx: Lowering): void {
  cx.session.wrap("ensureConstructor", (inner, own, node) => {
    if (!cx.session.isOnTrial) {
      const { errorCount } = cx;
      const instance = cx.afresh(() => inner(own, node));
      cx.errorCount = errorCount;
      return instance;
    }
    const found = lineageOf(own)
      .map((it) => it.constructorInstance)
      .find(Boolean);
    if (found) return found;
    const blank = newFunction(cx, undefined, own, null, {
      parameterTypes: [],
      returnType: own.type,
    });
    blank.set(Flags.Constructor | Flags.Instance);
    return Object.assign(blank, {
      signature: as.Signature.create(cx.program, [], own.type, own.type),
    });
  });
  cx.session.wrap("checkFieldInitialization", (inner, own, node) => {
    if (!cx.session.isOnTrial) inner(own, node);
  });
}
