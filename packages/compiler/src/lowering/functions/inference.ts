// The type arguments of a generic call, from its arguments and from the place that its result goes to.
import * as forms from "../../parse/nodes.js";
import { as, descendants, ParameterKind, ReportMode, unparenthesized } from "../../syntax.js";
import { Abandoned, Want, type Candidate, type Lowering } from "../context.js";
import { functions, localTypes, type FunctionInfo } from "../names/model.js";
import { plan } from "../types/convert.js";
import { literalOf } from "../types/layout.js";
import { isData } from "../types/resolve.js";
import { commonType, isWrittenOut, looseInteger } from "../types/unite.js";
import { nestedOf, resultOf } from "./inline.js";
import type { TypeBindings } from "./synthetic.js";
import { signatureWith } from "./closures.js";

export interface Generic {
  readonly typeParameters: readonly as.TypeParameterNode[];
  readonly signature: as.FunctionTypeNode;
  readonly home: as.Element;
  readonly bindings: TypeBindings;
}

/** A type as it is written. `names` are the parameters of the alias or interface that it stands in. */
interface Written {
  readonly node: as.TypeNode;
  readonly home: as.Element;
  readonly names?: ReadonlyMap<string, Written> | undefined;
}

/** With `isExact`, it was a type argument, which nothing converts. */
type Sink = (name: string, candidate: Candidate, isExact: boolean) => void;

const MAX_DEPTH = 8;

/** `result` is the type that the call gives, as written, and `expected` is what its place needs. */
export function typeArgumentsOf(
  cx: Lowering,
  generic: Generic,
  node: as.CallExpression | as.NewExpression,
  result: as.TypeNode,
  expected: as.Type | undefined,
): as.Type[] {
  const { types } = cx;
  const { typeParameters, signature, home } = generic;
  const { resolver } = cx.compiler;
  if (node.typeArguments) {
    const { flow } = cx;
    const bindings = new Map(flow.contextualTypeArguments);
    const given = cx.guarded(() =>
      resolver.resolveTypeArguments(
        [...typeParameters],
        node.typeArguments,
        flow,
        flow.sourceFunction,
        bindings,
        node,
      ),
    );
    if (!given) throw new Abandoned();
    return given;
  }

  const names = typeParameters.map(({ name }) => name.text);
  const [found, exact, context] = [
    new Map<string, Candidate[]>(),
    new Map<string, as.Type>(),
    new Map<string, [as.Type, boolean]>(),
  ];
  const match = (type: as.TypeNode, candidate: Candidate, sink: Sink): void =>
    unify(cx, names, { node: type, home }, candidate, sink, false, 0);
  const fromArgument: Sink = (name, candidate, isExact) => {
    if (isExact && !exact.has(name)) exact.set(name, candidate.type);
    found.set(name, [...(found.get(name) ?? []), candidate]);
  };
  if (expected)
    match(
      result,
      cx.unknown(expected),
      (name, { type }, isExact) => type !== types.someTuple && context.set(name, [type, isExact]),
    );

  const isTrusted = cx.session.rulesOf(signature).isTrusted;
  const decide = (name: string): as.Type | undefined => {
    const all = found.get(name) ?? [];
    const [wanted, isFirm] = context.get(name) ?? [];
    const isLoose = (it: Candidate): boolean =>
      isWrittenOut(it.node) ||
      looseInteger(cx, it) !== undefined ||
      (it.type === types.string && literalOf(cx, it) !== undefined) ||
      types.present(it.type) === types.never;
    const fits = (it: Candidate): boolean =>
      wanted !== undefined && (isLoose(it) || plan(cx, it.type, wanted, { node }) !== undefined);
    const own = exact.get(name);
    if (own) return own;
    if (wanted && all.every(isFirm ? fits : isLoose)) return wanted;
    const common = all.length > 0 ? (commonType(cx, all) ?? all[0]?.type) : undefined;
    return common && types.widened(common);
  };
  const soFar = (): Map<string, as.Type> =>
    new Map([
      ...(generic.bindings ?? []),
      ...names.map((it) => [it, decide(it) ?? types.never] as const),
    ]);

  const lambdas: [as.FunctionExpression, as.TypeNode][] = [];
  cx.each(node.args, (written, at) => {
    const parameter = signature.parameters[at] ?? signature.parameters.at(-1);
    const isRest = parameter?.parameterKind === ParameterKind.Rest;
    if (!parameter || (at >= signature.parameters.length && !isRest)) return;
    const isSpread = written instanceof forms.Spread;
    const type =
      (isRest && !isSpread && (parameter.type as as.NamedTypeNode).typeArguments?.[0]) ||
      parameter.type;
    const value = unparenthesized(isSpread ? written.expression : written);
    if (!mentions(type, names)) return;
    if (value instanceof as.FunctionExpression) lambdas.push([value, type]);
    else match(type, cx.preview(value, hintFor(cx, type), isTrusted ? 0 : Want.soft), fromArgument);
  });
  for (const [lambda, type] of lambdas) {
    const nested = nestedOf(cx, functions.get(lambda.declaration.signature) as FunctionInfo);
    const wanted = cx.trial("quiet", () => resolver.resolveType(type, null, home, soFar()));
    const { parameterTypes = [], returnType = types.never } =
      (wanted && types.present(wanted).signatureReference) ?? {};
    const stated = lambda.declaration.signature.parameters.map(({ type: own }, at) =>
      as.isTypeOmitted(own) ? (parameterTypes[at] ?? types.never) : cx.resolveType(own),
    );
    const returned = resultOf(
      cx,
      nested,
      parameterTypes,
      returnType === types.never ? undefined : returnType,
    );
    match(type, cx.unknown(signatureWith(cx, nested, stated, returned).type), fromArgument);
  }

  return typeParameters.map(({ name, defaultType }) => {
    const type =
      decide(name.text) ?? (defaultType && resolver.resolveType(defaultType, null, home, soFar()));
    const callee = node instanceof as.NewExpression ? node.typeName : node.expression;
    return (
      type ??
      cx.fail(
        callee,
        `Nothing here tells what ${name.text} is.`,
        `Write it, as in ${callee.range.toString()}<${names.map(() => "u32").join(", ")}>(…).`,
      )
    );
  });
}

function hintFor({ types }: Lowering, type: as.TypeNode): as.Type | undefined {
  if (type instanceof forms.TupleType) return types.someTuple;
  const [item] = type instanceof as.NamedTypeNode ? (type.typeArguments ?? []) : [];
  return item instanceof forms.TupleType ? types.arrayOf(types.someTuple) : undefined;
}

function mentions(node: as.Node, names: readonly string[]): boolean {
  return descendants([node]).some(
    (it) => it instanceof as.TypeName && names.includes(it.identifier.text),
  );
}

/** Walks a written type and a real one side by side, and gives `sink` what each parameter meets. */
function unify(
  cx: Lowering,
  names: readonly string[],
  written: Written,
  candidate: Candidate,
  sink: Sink,
  isExact: boolean,
  depth: number,
): void {
  const { types } = cx;
  const { node, home } = written;
  const type = node.isNullable ? types.present(candidate.type) : candidate.type;
  if (depth > MAX_DEPTH || type === types.never) return;
  const isLiteral = isWrittenOut(candidate.node);
  const into = (part: as.TypeNode, own: as.Type | undefined, exact: boolean): void => {
    // The parts of a literal are as loose as it is.
    const inner = own && { ...cx.unknown(own), node: isLiteral ? candidate.node : undefined };
    if (inner)
      unify(cx, names, { ...written, node: part }, inner, sink, exact && !isLiteral, depth + 1);
  };

  if (node instanceof as.FunctionTypeNode) {
    const signature = types.present(type).signatureReference;
    node.parameters.forEach((it, at) => into(it.type, signature?.parameterTypes[at], false));
    if (signature?.returnType !== as.Type.void) into(node.returnType, signature?.returnType, false);
  } else if (node instanceof forms.UnionType) {
    const parts = node.parts.filter(
      (it) => !/^(undefined|null)$/.test((it as as.NamedTypeNode).name?.identifier.text),
    );
    const inner = {
      ...candidate,
      type: parts.length < node.parts.length ? types.present(type) : type,
    };
    parts.forEach((part) =>
      unify(cx, names, { ...written, node: part }, inner, sink, isExact, depth + 1),
    );
  } else if (node instanceof forms.TupleType) {
    const fields = types.recordOf(types.present(type))?.fields;
    node.parts.forEach((part, at) => into(part, fields?.[at]?.type, true));
  } else if (node instanceof forms.ObjectType) {
    node.parts.forEach((base) => into(base, type, true));
    for (const member of types.membersOf(types.present(type)))
      for (const field of node.fields)
        if (field.type)
          into(
            field.type,
            types.recordOf(member)?.fields.find(({ name }) => name === field.name.text)?.type,
            true,
          );
  } else if (node instanceof as.NamedTypeNode) {
    const { text } = node.name.identifier;
    const outer = written.names?.get(text);
    if (outer) return unify(cx, names, outer, { ...candidate, type }, sink, isExact, depth + 1);
    if (!written.names && !node.name.next && names.includes(text))
      return sink(text, { ...candidate, type }, isExact);
    const args = node.typeArguments ?? [];
    if (args.length === 0) return;
    const found = cx.compiler.resolver.resolveTypeName(node.name, null, home, ReportMode.Swallow);
    const element = found?.shadowType ?? found;
    const alias =
      localTypes.get(node) ??
      (element instanceof as.TypeDefinition
        ? (element.declaration as as.TypeDeclaration)
        : undefined);
    const data =
      element instanceof as.ClassPrototype && isData(cx, element)
        ? (element.declaration as forms.DataInterface)
        : undefined;
    const target = alias?.type ?? data?.shape;
    if (target) {
      const parameters = (alias ?? data)?.typeParameters ?? [];
      const inner = new Map(
        parameters.flatMap(({ name }, at) =>
          args[at] ? [[name.text, { ...written, node: args[at] }] as const] : [],
        ),
      );
      return unify(
        cx,
        names,
        { node: target, home: element?.parent ?? home, names: inner },
        { ...candidate, type },
        sink,
        isExact,
        depth + 1,
      );
    }
    if (!(element instanceof as.ClassPrototype)) return;
    const own = types.present(type);
    const tuple = element === cx.program.arrayPrototype ? types.recordOf(own) : undefined;
    tuple?.fields.forEach((field) =>
      into(args[0] as as.TypeNode, types.widened(field.type), false),
    );
    const classes = [own.getClass(), ...(own.getClass()?.interfaces ?? [])];
    const given = classes.map((it) => it?.getTypeArgumentsTo(element)).find(Boolean);
    args.forEach((it, at) => into(it, given?.[at], true));
  }
}
