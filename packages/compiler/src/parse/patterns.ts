// Destructuring, as the plain reads and assignments that it stands for.
import { as, Flags, Token } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { Coalesce, PatternItem, Rest, Steps, TupleLiteral } from "./nodes.js";
import { isPlainName, type Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { integerLiteral } from "./literals.js";
import { ts, type TS } from "./typescript.js";

type Pattern = TS.BindingPattern | TS.ArrayLiteralExpression | TS.ObjectLiteralExpression;

/** One entry of a pattern, in a declaration or in an assignment. */
interface Part {
  readonly node: TS.Node;
  readonly target: TS.Node;
  /** The field that it takes, in an object's pattern. */
  readonly key?: TS.Node | undefined;
  readonly fallback?: TS.Expression | undefined;
  readonly isRest: boolean;
}

interface Sink {
  /** Keeps a value in a new variable. */
  readonly hold: (name: as.IdentifierExpression, value: as.Expression) => void;
  readonly give: (target: TS.Node, value: as.Expression) => void;
}

/** The declarations that take `value` apart. `flags` are those of the author's names. */
export function declarePattern(
  reader: Reader,
  pattern: TS.BindingPattern,
  value: as.Expression,
  type: as.TypeNode | null,
  flags: number,
): as.VariableDeclaration[] {
  const all: as.VariableDeclaration[] = [];
  let whole = value;
  if (type) {
    const name = reader.temporary();
    all.push(declare(identifier(name, value.range), Flags.Const, value, type));
    whole = identifier(name, value.range);
  }
  takeApart(reader, pattern, whole, {
    hold: (name, part) => all.push(declare(name, Flags.Const, part)),
    give: (target, part) => all.push(declare(reader.name(target as TS.Identifier), flags, part)),
  });
  return all;
}

/** `[a, b] = value`, or `({ a, b } = value)`. */
export function assignPattern(
  reader: Reader,
  pattern: Pattern,
  value: as.Expression,
  range: as.Range,
): as.Expression {
  const statements: as.Statement[] = [];
  const sink: Sink = {
    hold: (name, part) => statements.push(statementOf([declare(name, Flags.Const, part)], range)),
    give: (target, part) => {
      const left = readExpression(reader, target as TS.Expression);
      const assignment = as.Node.createBinaryExpression(Token.Equals, left, part, left.range);
      statements.push(as.Node.createExpressionStatement(assignment));
    },
  };
  const name = reader.temporary();
  sink.hold(identifier(name, value.range), asTuple(value));
  takeApart(reader, pattern, identifier(name, value.range), sink);
  return new Steps(statements, identifier(name, value.range), range);
}

export function isPattern(node: TS.Node): node is Pattern {
  return (
    ts.isObjectBindingPattern(node) ||
    ts.isArrayBindingPattern(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node)
  );
}

function takeApart(reader: Reader, pattern: Pattern, value: as.Expression, sink: Sink): void {
  const isList = ts.isArrayBindingPattern(pattern) || ts.isArrayLiteralExpression(pattern);
  const parts = partsOf(pattern);
  // A plain name is read where it stands. It may be that of a namespace, which no variable can hold.
  const isName = value instanceof as.IdentifierExpression && !(value instanceof as.ThisExpression);
  const name = isName && !parts.some((it) => it?.fallback) ? value.text : reader.temporary();
  if (!isName || name !== value.text)
    sink.hold(identifier(name, value.range), isList ? asTuple(value) : value);

  const keys = parts.flatMap((it) => (it?.key && isPlainName(it.key) ? it.key.text : []));
  parts.forEach((part, index) => {
    if (!part) return;
    const range = reader.range(part.node);
    const whole = identifier(name, isName ? value.range : range);
    let item: as.Expression;
    if (part.isRest) item = new Rest(whole, isList ? index : keys, range);
    else if (isList) item = new PatternItem(whole, integerLiteral(BigInt(index), range), range);
    else if (part.key && isPlainName(part.key))
      item = as.Node.createPropertyAccessExpression(whole, reader.name(part.key), range);
    else item = reader.refuse(part.node, REFUSALS.computedKey);
    if (part.fallback)
      item = new Coalesce(item, readExpression(reader, part.fallback), true, range);
    if (isPattern(part.target)) takeApart(reader, part.target, item, sink);
    else sink.give(part.target, item);
  });
}

/** Nothing stands for an item that is skipped. */
function partsOf(pattern: Pattern): (Part | undefined)[] {
  const nodes: readonly TS.Node[] = "properties" in pattern ? pattern.properties : pattern.elements;
  const withDefault = (node: TS.Node, target: TS.Node, key?: TS.Node): Part =>
    ts.isBinaryExpression(target) && target.operatorToken.kind === ts.SyntaxKind.EqualsToken
      ? { node, target: target.left, key, fallback: target.right, isRest: false }
      : { node, target, key, isRest: false };
  return nodes.map((node) => {
    if (ts.isOmittedExpression(node)) return undefined;
    if (ts.isBindingElement(node)) {
      const isRest = node.dotDotDotToken !== undefined;
      const key = isRest ? undefined : (node.propertyName ?? node.name);
      return { node, target: node.name, key, fallback: node.initializer, isRest };
    }
    if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
      return { node, target: node.expression, isRest: true };
    if (ts.isShorthandPropertyAssignment(node)) {
      const fallback = node.objectAssignmentInitializer;
      return { node, target: node.name, key: node.name, fallback, isRest: false };
    }
    return ts.isPropertyAssignment(node)
      ? withDefault(node, node.initializer, node.name)
      : withDefault(node, node);
  });
}

function asTuple(value: as.Expression): as.Expression {
  return value instanceof as.ArrayLiteralExpression
    ? new TupleLiteral(value.elementExpressions, value.range)
    : value;
}

export function identifier(name: string, range: as.Range): as.IdentifierExpression {
  return as.Node.createIdentifierExpression(name, range);
}

export function declare(
  name: as.IdentifierExpression,
  flags: number,
  value: as.Expression | null,
  type: as.TypeNode | null = null,
): as.VariableDeclaration {
  return as.Node.createVariableDeclaration(name, null, flags, type, value, name.range);
}

export function statementOf(
  declarations: as.VariableDeclaration[],
  range: as.Range,
): as.VariableStatement {
  return as.Node.createVariableStatement(null, declarations, range);
}
