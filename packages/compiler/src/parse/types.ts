// Types, from TypeScript's tree to asc's.
import { as, Flags, ParameterKind } from "../syntax.js";
import {
  ComputedType,
  Field,
  LiteralType,
  ObjectType,
  PredicateType,
  RefusedType,
  TupleType,
  UnionType,
  type Refusal,
} from "./nodes.js";
import { isPlainName, type Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { ts, type TS } from "./typescript.js";

const Kind = ts.SyntaxKind;
/** Only an editor tells these from the types that can change. */
const READONLY: Readonly<Record<string, string>> = {
  ReadonlyArray: "Array",
  ReadonlySet: "Set",
  ReadonlyMap: "Map",
};

export function readType(reader: Reader, node: TS.TypeNode): as.TypeNode {
  const range = reader.range(node);
  const all = (nodes: readonly TS.TypeNode[]): as.TypeNode[] =>
    nodes.map((it) => readType(reader, it));
  const refuse = (refusal: Refusal): as.TypeNode => new RefusedType(refusal, range);
  const standingFor = (inner: TS.TypeNode): as.TypeNode =>
    Object.assign(readType(reader, inner), { range });

  if (ts.isTypeReferenceNode(node)) {
    const name = readTypeName(reader, node.typeName);
    const [first] = node.typeArguments ?? [];
    const { text } = name.identifier;
    if (text === "Readonly" && first) return standingFor(first);
    if (Object.hasOwn(READONLY, text)) name.identifier.text = READONLY[text] ?? text;
    return as.Node.createNamedType(
      name,
      first ? all(node.typeArguments ?? []) : null,
      false,
      range,
    );
  }
  if (ts.isArrayTypeNode(node)) return namedType("Array", range, all([node.elementType]));
  if (ts.isParenthesizedTypeNode(node)) return standingFor(node.type);
  if (ts.isTypeOperatorNode(node) && node.operator === Kind.ReadonlyKeyword)
    return standingFor(node.type);
  if (ts.isUnionTypeNode(node)) return unionOf(all(node.types), range);
  if (ts.isIntersectionTypeNode(node)) return new ObjectType(all(node.types), [], range);
  if (ts.isTypeLiteralNode(node)) return readObjectType(reader, node, [], node.members);
  if (ts.isTupleTypeNode(node)) {
    const isLoose = (it: TS.TypeNode): boolean =>
      ts.isNamedTupleMember(it)
        ? Boolean(it.questionToken ?? it.dotDotDotToken)
        : ts.isOptionalTypeNode(it) || ts.isRestTypeNode(it);
    if (node.elements.some(isLoose)) return refuse(REFUSALS.tupleForm);
    const items = node.elements.map((it) => (ts.isNamedTupleMember(it) ? it.type : it));
    return new TupleType(all(items), range);
  }
  if (ts.isLiteralTypeNode(node)) return readLiteralType(reader, node);
  if (ts.isFunctionTypeNode(node)) return readFunctionType(reader, node);
  if (ts.isTypePredicateNode(node)) {
    const type = node.type && readType(reader, node.type);
    return new PredicateType(reader.text(node.parameterName), !!node.assertsModifier, type, range);
  }
  const computed = (operator: ComputedType["operator"], parts: as.TypeNode[]): as.TypeNode =>
    new ComputedType(operator, parts, REFUSALS.computedType, range);
  if (ts.isTypeQueryNode(node))
    return computed("typeof", [
      as.Node.createNamedType(readTypeName(reader, node.exprName), null, false, range),
    ]);
  if (ts.isTypeOperatorNode(node) && node.operator === Kind.KeyOfKeyword)
    return computed("keyof", all([node.type]));
  if (ts.isIndexedAccessTypeNode(node)) {
    const { objectType, indexType } = node;
    return computed(
      "index",
      all(indexType.kind === Kind.NumberKeyword ? [objectType] : [objectType, indexType]),
    );
  }
  const loose = [Kind.AnyKeyword, Kind.UnknownKeyword, Kind.ObjectKeyword];
  if (loose.includes(node.kind)) return refuse(REFUSALS.any);
  const isWord = node.kind === Kind.ThisType || ts.isToken(node);
  return isWord ? namedType(reader.text(node), range) : refuse(REFUSALS.computedType);
}

function namedType(
  name: string,
  range: as.Range,
  args: as.TypeNode[] | null = null,
): as.NamedTypeNode {
  return as.Node.createNamedType(as.Node.createSimpleTypeName(name, range), args, false, range);
}

export function isNamed(node: as.TypeNode, name: string): boolean {
  return node instanceof as.NamedTypeNode && !node.name.next && node.name.identifier.text === name;
}

/** The type of `x?: T`. Its text stays that of `T`. */
export function orUndefined(type: as.TypeNode): as.TypeNode {
  return unionOf([type, namedType("undefined", type.range)], type.range);
}

function unionOf(written: readonly as.TypeNode[], range: as.Range): as.TypeNode {
  const members = written.flatMap((it) => (it instanceof UnionType ? it.parts : it));
  const [only, second] = members.filter((it) => !isNamed(it, "null"));
  if (!only || second || isNamed(only, "undefined")) return new UnionType(members, range);
  return Object.assign(only, { range, isNullable: only.isNullable || members.length > 1 });
}

export function readTypeName(reader: Reader, node: TS.Node): as.TypeName {
  const partsOf = (it: TS.Node): TS.Node[] => {
    if (ts.isQualifiedName(it)) return [...partsOf(it.left), it.right];
    return ts.isPropertyAccessExpression(it) ? [...partsOf(it.expression), it.name] : [it];
  };
  return partsOf(node)
    .map((it) => as.Node.createSimpleTypeName(reader.text(it), reader.range(it)))
    .reduceRight((next, name) => Object.assign(name, { next }));
}

/** What follows `extends`, `implements` or `instanceof`. */
export function readNamedType(reader: Reader, node: TS.Expression): as.NamedTypeNode {
  const isApplied = ts.isExpressionWithTypeArguments(node);
  const args = isApplied ? node.typeArguments?.map((it) => readType(reader, it)) : undefined;
  const name = readTypeName(reader, isApplied ? node.expression : node);
  return as.Node.createNamedType(name, args ?? null, false, reader.range(node));
}

export function readTypeParameters(
  reader: Reader,
  nodes: readonly TS.TypeParameterDeclaration[] | undefined,
): as.TypeParameterNode[] | null {
  const read = (node: TS.TypeNode | undefined): as.NamedTypeNode | null => {
    const type = node && readType(reader, node);
    return type instanceof as.NamedTypeNode ? type : null;
  };
  return (
    nodes?.map((it) =>
      as.Node.createTypeParameter(
        reader.name(it.name),
        read(it.constraint),
        read(it.default),
        reader.range(it),
      ),
    ) ?? null
  );
}

export function readObjectType(
  reader: Reader,
  node: TS.Node,
  bases: as.TypeNode[],
  members: readonly TS.TypeElement[],
): ObjectType | RefusedType {
  const fields: Field[] = [];
  for (const member of members) {
    if (ts.isPropertySignature(member) && isPlainName(member.name) && member.type) {
      fields.push(readFieldSignature(reader, member, member.name, member.type));
      continue;
    }
    const isMethod = ts.isMethodSignature(member) || ts.isAccessor(member);
    const isUntyped = ts.isPropertySignature(member) && !member.type;
    const refusal = isMethod ? "objectMethod" : isUntyped ? "any" : "computedKey";
    return new RefusedType(REFUSALS[refusal], reader.range(member));
  }
  return new ObjectType(bases, fields, reader.range(node));
}

function readFieldSignature(
  reader: Reader,
  node: TS.PropertySignature,
  name: TS.Identifier | TS.StringLiteral,
  written: TS.TypeNode,
): Field {
  const isReadonly = node.modifiers?.some(({ kind }) => kind === Kind.ReadonlyKeyword);
  const flags = Flags.Instance | Flags.Overridden | (isReadonly ? Flags.Readonly : 0);
  const isOptional = node.questionToken !== undefined;
  const type = readType(reader, written);
  const range = reader.span(reader.start(node), written.end);
  const whole = isOptional ? orUndefined(type) : type;
  return Object.assign(new Field(reader.name(name), null, flags, whole, null, -1, range), {
    isOptional,
  });
}

function readLiteralType(reader: Reader, node: TS.LiteralTypeNode): as.TypeNode {
  const { literal } = node;
  const range = reader.range(node);
  if (literal.kind === Kind.NullKeyword) return namedType("null", range);
  if (ts.isStringLiteralLike(literal)) return new LiteralType(literal.text, range);
  if (literal.kind === Kind.TrueKeyword || literal.kind === Kind.FalseKeyword)
    return new LiteralType(literal.kind === Kind.TrueKeyword, range);
  const value = ts.isNumericLiteral(literal) ? integerOf(reader.text(literal)) : undefined;
  if (value !== undefined) return new LiteralType(value, range);
  const cause = "Only a string, true, false or a whole number from 0 up can stand as a type.";
  return new RefusedType({ cause, fix: "Write one of those, or a type such as i32." }, range);
}

/** Nothing for a literal with a point or an exponent, which asc takes for a float. */
export function integerOf(text: string): bigint | undefined {
  const isInteger = /^(?:0[xob][\da-f_]+|\d[\d_]*)$/i.test(text);
  return isInteger ? BigInt(text.replaceAll("_", "")) : undefined;
}

function readFunctionType(reader: Reader, node: TS.FunctionTypeNode): as.TypeNode {
  const range = reader.range(node);
  if (node.typeParameters) {
    const cause = "A function that is held as a value has one signature, with no type parameters.";
    return new RefusedType({ cause, fix: "Put them on the type or function around it." }, range);
  }
  let thisType: as.TypeNode | null = null;
  const parameters = node.parameters.flatMap((it) => {
    const type = it.type
      ? readType(reader, it.type)
      : new RefusedType(REFUSALS.any, reader.range(it));
    const name = as.Node.createIdentifierExpression(reader.text(it.name), reader.range(it.name));
    if (name.text === "this") thisType = type;
    if (name.text === "this") return [];
    const { Rest, Optional, Default } = ParameterKind;
    const kind = it.dotDotDotToken ? Rest : it.questionToken ? Optional : Default;
    const whole = it.questionToken ? orUndefined(type) : type;
    return as.Node.createParameter(kind, name, whole, null, reader.range(it));
  });
  const returnType = readType(reader, node.type);
  return as.Node.createFunctionType(parameters, returnType, thisType, false, range);
}
