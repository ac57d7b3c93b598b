// Functions of every kind, from TypeScript's tree to asc's.
import { ArrowKind, as, descendants, Flags, ParameterKind } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { decoratorsOf, flagsOf } from "./modifiers.js";
import { Coalesce, InferredType, Undefined } from "./nodes.js";
import { declare, declarePattern, identifier, statementOf } from "./patterns.js";
import type { Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { readStatements } from "./statements.js";
import { orUndefined, readType, readTypeParameters } from "./types.js";
import { ts, type TS } from "./typescript.js";

export type FunctionNode = TS.SignatureDeclaration & {
  readonly body?: TS.ConciseBody | undefined;
  readonly asteriskToken?: TS.Node | undefined;
};

export interface FunctionParts {
  readonly typeParameters: as.TypeParameterNode[] | null;
  readonly signature: as.FunctionTypeNode;
  readonly body: as.Statement | null;
  /** Where it ends, before any semicolon. */
  readonly end: number;
}

/**
 * asc works out a default where the function is called. A function inside another may need its
 * variables for that, so with `isNested` a default becomes the first step of the body.
 */
export function readFunction(reader: Reader, node: FunctionNode, isNested: boolean): FunctionParts {
  const prologue: as.Statement[] = [];
  const [first] = node.parameters;
  const hasThis = first !== undefined && reader.text(first.name) === "this";
  const thisType = hasThis && first.type ? readType(reader, first.type) : null;
  const parameters: as.ParameterNode[] = [];
  for (const it of node.parameters.slice(hasThis ? 1 : 0))
    parameters.push(readParameter(reader, it, [...parameters], isNested, prologue));

  const isBare = reader.source.text[node.parameters.pos - 1] !== "(";
  const close = isBare ? node.parameters.end : reader.find(")", node.parameters.end) + 1;
  const returnType = node.type
    ? readType(reader, node.type)
    : as.Node.createOmittedType(reader.span(close));
  const start = isBare ? reader.start(node) : (node.typeParameters ?? node.parameters).pos - 1;
  const range = reader.span(start, returnType.range.end);
  const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
  const refusal = isAsync ? REFUSALS.async : node.asteriskToken && REFUSALS.generator;
  if (refusal) prologue.unshift(reader.refuseStatement(node, refusal));
  return {
    typeParameters: readTypeParameters(reader, node.typeParameters),
    signature: as.Node.createFunctionType(
      parameters,
      returnType,
      thisType instanceof as.NamedTypeNode ? thisType : null,
      false,
      range,
    ),
    body: node.body ? readBody(reader, node.body, prologue, refusal !== undefined) : null,
    end: node.body?.end ?? range.end,
  };
}

export function readFunctionDeclaration(
  reader: Reader,
  node: FunctionNode,
  name: as.IdentifierExpression,
  flags: number,
  isNested: boolean,
  start: number = reader.start(node),
): as.FunctionDeclaration {
  const { typeParameters, signature, body, end } = readFunction(reader, node, isNested);
  return as.Node.createFunctionDeclaration(
    name,
    decoratorsOf(reader, node),
    flags | (typeParameters ? Flags.Generic : 0),
    typeParameters,
    signature,
    body,
    ts.isArrowFunction(node) ? ArrowKind.Parenthesized : ArrowKind.None,
    reader.span(start, end),
  );
}

export function readFunctionExpression(reader: Reader, node: FunctionNode): as.Expression {
  const name =
    ts.isFunctionExpression(node) && node.name
      ? reader.name(node.name)
      : as.Node.createEmptyIdentifierExpression(reader.span(reader.start(node)));
  return as.Node.createFunctionExpression(readFunctionDeclaration(reader, node, name, 0, true));
}

function readBody(
  reader: Reader,
  body: TS.ConciseBody,
  prologue: as.Statement[],
  isRefused: boolean,
): as.Statement {
  const range = reader.range(body);
  if (isRefused) return as.Node.createBlockStatement(prologue, range);
  if (ts.isBlock(body))
    return as.Node.createBlockStatement(
      [...prologue, ...readStatements(reader, body.statements)],
      range,
    );
  const value = readExpression(reader, body);
  if (prologue.length === 0) return as.Node.createExpressionStatement(value);
  const result = as.Node.createReturnStatement(value, range);
  return as.Node.createBlockStatement([...prologue, result], range);
}

/** Whether a default names what the body's first steps declare, such as a part of an earlier pattern. */
function usesPrologue(value: as.Expression, prologue: readonly as.Statement[]): boolean {
  const names = descendants(prologue).flatMap((it) =>
    it instanceof as.VariableDeclaration ? it.name.text : [],
  );
  const nodes = descendants([value]);
  const fields = nodes.flatMap((it) => {
    if (it instanceof as.ObjectLiteralExpression) return it.names;
    return it instanceof as.PropertyAccessExpression ? it.property : [];
  });
  return nodes.some(
    (it) =>
      it instanceof as.IdentifierExpression && names.includes(it.text) && !fields.includes(it),
  );
}

function readParameter(
  reader: Reader,
  node: TS.ParameterDeclaration,
  earlier: readonly as.ParameterNode[],
  isNested: boolean,
  prologue: as.Statement[],
): as.ParameterNode {
  const range = reader.span(reader.start(node.dotDotDotToken ?? node.name), node.end);
  const nameRange = reader.range(node.name);
  const { initializer: written, name: target } = node;
  const end = reader.span(node.name.end);
  let initializer = written ? readExpression(reader, written) : null;
  const value = initializer;
  let type: as.TypeNode = as.Node.createOmittedType(end);
  if (node.type) type = readType(reader, node.type);
  else if (value) type = new InferredType(() => ({ value, earlier }), end);

  const hasLateDefault = value !== null && (isNested || usesPrologue(value, prologue));
  const name = ts.isIdentifier(target) && !hasLateDefault ? target.text : reader.temporary();
  let given: as.Expression = identifier(name, nameRange);
  if (hasLateDefault) given = new Coalesce(given, value, true, range);
  if (!ts.isIdentifier(target))
    prologue.push(statementOf(declarePattern(reader, target, given, null, Flags.Let), range));
  else if (hasLateDefault)
    prologue.push(statementOf([declare(reader.name(target), Flags.Let, given)], range));

  if (node.questionToken || hasLateDefault) {
    initializer = new Undefined(range);
    if (!as.isTypeOmitted(type)) type = orUndefined(type);
  }
  const { Rest, Optional, Default } = ParameterKind;
  const kind = node.dotDotDotToken ? Rest : initializer ? Optional : Default;
  const parameter = as.Node.createParameter(
    kind,
    identifier(name, nameRange),
    type,
    initializer,
    range,
  );
  parameter.flags |= flagsOf(node);
  return parameter;
}
