// Expressions, from TypeScript's tree to asc's.
import { as, AssertionKind, Token, tokenOf } from "../syntax.js";
import { readFunctionExpression } from "./functions.js";
import { readLiteral } from "./literals.js";
import {
  Chain,
  ChainLink,
  Coalesce,
  LogicalAssignment,
  Satisfies,
  Spread,
  Undefined,
} from "./nodes.js";
import { assignPattern, isPattern } from "./patterns.js";
import type { Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { readNamedType, readType, readTypeName } from "./types.js";
import { ts, type TS } from "./typescript.js";

const Kind = ts.SyntaxKind;

const WORDS: Partial<Record<TS.SyntaxKind, (range: as.Range) => as.Expression>> = {
  [Kind.TrueKeyword]: as.Node.createTrueExpression,
  [Kind.FalseKeyword]: as.Node.createFalseExpression,
  [Kind.NullKeyword]: as.Node.createNullExpression,
  [Kind.ThisKeyword]: as.Node.createThisExpression,
  [Kind.SuperKeyword]: as.Node.createSuperExpression,
  [Kind.OmittedExpression]: as.Node.createOmittedExpression,
};

const REFUSED: Partial<Record<TS.SyntaxKind, keyof typeof REFUSALS>> = {
  [Kind.AwaitExpression]: "async",
  [Kind.YieldExpression]: "generator",
  [Kind.DeleteExpression]: "delete",
  [Kind.ClassExpression]: "classInside",
  [Kind.ImportKeyword]: "importForm",
};

export function readExpression(reader: Reader, node: TS.Expression): as.Expression {
  const inner = readUnchained(reader, node);
  return ts.isOptionalChain(node) ? new Chain(inner, inner.range) : inner;
}

function readUnchained(reader: Reader, node: TS.Expression): as.Expression {
  const range = reader.range(node);
  const read = (it: TS.Expression): as.Expression => readExpression(reader, it);
  const typesOf = (it: TS.CallExpression | TS.NewExpression): as.TypeNode[] | null =>
    it.typeArguments?.map((type) => readType(reader, type)) ?? null;
  const ownerOf = (it: {
    expression: TS.Expression;
    questionDotToken?: TS.Node;
  }): as.Expression => {
    const owner = (ts.isOptionalChain(node) ? readUnchained : readExpression)(
      reader,
      it.expression,
    );
    return it.questionDotToken ? new ChainLink(owner) : owner;
  };

  if (ts.isIdentifier(node))
    return node.text === "undefined" ? new Undefined(range) : reader.name(node);
  if (ts.isPropertyAccessExpression(node))
    return as.Node.createPropertyAccessExpression(ownerOf(node), reader.name(node.name), range);
  if (ts.isCallExpression(node))
    return as.Node.createCallExpression(
      ownerOf(node),
      typesOf(node),
      node.arguments.map(read),
      range,
    );
  if (ts.isElementAccessExpression(node))
    return as.Node.createElementAccessExpression(
      ownerOf(node),
      read(node.argumentExpression),
      range,
    );
  if (ts.isBinaryExpression(node)) return readBinary(reader, node);
  if (ts.isParenthesizedExpression(node))
    return as.Node.createParenthesizedExpression(read(node.expression), range);
  if (ts.isNewExpression(node)) {
    const name = readTypeName(reader, node.expression);
    return as.Node.createNewExpression(name, typesOf(node), node.arguments?.map(read) ?? [], range);
  }
  if (ts.isConditionalExpression(node)) {
    const { condition, whenTrue, whenFalse } = node;
    return as.Node.createTernaryExpression(read(condition), read(whenTrue), read(whenFalse), range);
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const create = ts.isPrefixUnaryExpression(node)
      ? as.Node.createUnaryPrefixExpression
      : as.Node.createUnaryPostfixExpression;
    return create(tokenOf(ts.tokenToString(node.operator) ?? ""), read(node.operand), range);
  }
  if (ts.isTypeOfExpression(node))
    return as.Node.createUnaryPrefixExpression(Token.TypeOf, read(node.expression), range);
  if (ts.isVoidExpression(node))
    return as.Node.createCommaExpression([read(node.expression), new Undefined(range)], range);
  if (ts.isNonNullExpression(node))
    return as.Node.createAssertionExpression(AssertionKind.NonNull, ownerOf(node), null, range);
  if (ts.isAsExpression(node) || ts.isTypeAssertionExpression(node)) {
    const { Const, As, Prefix } = AssertionKind;
    const isConst = ts.isConstTypeReference(node.type);
    const kind = isConst ? Const : ts.isAsExpression(node) ? As : Prefix;
    const type = isConst ? null : readType(reader, node.type);
    return as.Node.createAssertionExpression(kind, read(node.expression), type, range);
  }
  if (ts.isSatisfiesExpression(node))
    return new Satisfies(read(node.expression), readType(reader, node.type), range);
  if (ts.isSpreadElement(node)) return new Spread(read(node.expression), range);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return readFunctionExpression(reader, node);
  return (
    WORDS[node.kind]?.(range) ??
    readLiteral(reader, node) ??
    reader.refuse(node, REFUSALS[REFUSED[node.kind] ?? "unknown"])
  );
}

function readBinary(reader: Reader, node: TS.BinaryExpression): as.Expression {
  const range = reader.range(node);
  const operator = reader.text(node.operatorToken);
  if (operator === "=" && isPattern(node.left))
    return assignPattern(reader, node.left, readExpression(reader, node.right), range);
  const left = readExpression(reader, node.left);
  if (operator === "instanceof")
    return as.Node.createInstanceOfExpression(left, readNamedType(reader, node.right), range);
  const right = readExpression(reader, node.right);
  switch (operator) {
    case ",": {
      const first = left instanceof as.CommaExpression ? left.expressions : [left];
      return as.Node.createCommaExpression([...first, right], range);
    }
    case "??":
      return new Coalesce(left, right, false, range);
    case "??=":
    case "||=":
    case "&&=":
      return new LogicalAssignment(operator.slice(0, 2) as "??", left, right, range);
    default:
      return as.Node.createBinaryExpression(tokenOf(operator), left, right, range);
  }
}
