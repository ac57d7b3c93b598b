// Literals, from TypeScript's tree to asc's.
import { as, Flags, Token } from "../syntax.js";
import { readExpression } from "./expressions.js";
import { readFunctionExpression } from "./functions.js";
import { BigIntLiteral, ObjectLiteral, Spread, Steps } from "./nodes.js";
import { isPlainName, type Reader } from "./reader.js";
import { REFUSALS } from "./refusals.js";
import { integerOf } from "./types.js";
import { ts, type TS } from "./typescript.js";
import { declare, identifier, statementOf } from "./patterns.js";

/** Nothing if it is no literal. */
export function readLiteral(reader: Reader, node: TS.Expression): as.Expression | undefined {
  const range = reader.range(node);
  if (ts.isStringLiteral(node)) return as.Node.createStringLiteralExpression(node.text, range);
  if (ts.isBigIntLiteral(node)) return new BigIntLiteral(BigInt(node.text.slice(0, -1)), range);
  if (ts.isNumericLiteral(node)) {
    const text = reader.text(node);
    const [, digits, zeros] = (reader.hasNoFloats && /^(\d+)e\+?(\d\d?)$/i.exec(text)) || [];
    const value = digits && zeros ? BigInt(digits) * 10n ** BigInt(zeros) : integerOf(text);
    if (value === undefined) return as.Node.createFloatLiteralExpression(Number(node.text), range);
    if (value < 1n << 64n) return integerLiteral(value, range);
    const cause = "This number does not fit 64 bits.";
    return reader.refuse(node, { cause, fix: `For a Balance, write ${value}n.` });
  }
  if (ts.isTemplateLiteral(node)) return readTemplate(reader, node, null, range);
  if (ts.isTaggedTemplateExpression(node))
    return readTemplate(reader, node.template, readExpression(reader, node.tag), range);
  if (ts.isRegularExpressionLiteral(node)) return reader.refuse(node, REFUSALS.regularExpression);
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((it) => readExpression(reader, it));
    return as.Node.createArrayLiteralExpression(items, range);
  }
  return ts.isObjectLiteralExpression(node) ? readObject(reader, node) : undefined;
}

export function integerLiteral(value: bigint, range: as.Range): as.Expression {
  const half = (bits: bigint): number => Number(BigInt.asIntN(32, bits));
  return as.Node.createIntegerLiteralExpression(i64_new(half(value), half(value >> 32n)), range);
}

function readTemplate(
  reader: Reader,
  node: TS.TemplateLiteral,
  tag: as.Expression | null,
  range: as.Range,
): as.Expression {
  const spans = ts.isTemplateExpression(node) ? node.templateSpans : [];
  const head = ts.isTemplateExpression(node) ? node.head : node;
  const parts = [head, ...spans.map(({ literal }) => literal)];
  return as.Node.createTemplateLiteralExpression(
    tag,
    parts.map(({ text }) => text),
    parts.map(({ text, rawText }) => rawText ?? text),
    spans.map(({ expression }) => readExpression(reader, expression)),
    range,
  );
}

function readObject(reader: Reader, node: TS.ObjectLiteralExpression): as.Expression {
  const names: as.IdentifierExpression[] = [];
  const values: as.Expression[] = [];
  const updates: [key: as.Expression, value: as.Expression][] = [];
  for (const property of node.properties) {
    const isComputed =
      ts.isPropertyAssignment(property) && ts.isComputedPropertyName(property.name);
    if (isComputed && values.some((it) => it instanceof Spread)) {
      const key = readExpression(reader, property.name.expression);
      updates.push([key, readExpression(reader, property.initializer)]);
      continue;
    }
    if (updates.length > 0) return reader.refuse(property, REFUSALS.computedKey);
    const range = reader.range(property);
    if (ts.isSpreadAssignment(property)) {
      names.push(as.Node.createEmptyIdentifierExpression(range));
      values.push(new Spread(readExpression(reader, property.expression), range));
      continue;
    }
    if (!isPlainName(property.name)) return reader.refuse(property, REFUSALS.computedKey);
    if (ts.isAccessor(property)) return reader.refuse(property, REFUSALS.member);
    names.push(reader.name(property.name));
    if (ts.isMethodDeclaration(property)) values.push(readFunctionExpression(reader, property));
    else if (ts.isPropertyAssignment(property))
      values.push(readExpression(reader, property.initializer));
    else if (property.objectAssignmentInitializer)
      return reader.refuse(property, { cause: 'A field has no "=".', fix: 'Write ":".' });
    else values.push(readExpression(reader, property.name));
  }
  const object = new ObjectLiteral(names, values, reader.range(node));
  return updates.length > 0 ? updated(reader, object, updates) : object;
}

/** `{ ...counts, [kind]: 1 }` is a copy, of which one field is then assigned. */
function updated(
  reader: Reader,
  object: as.Expression,
  updates: readonly (readonly [key: as.Expression, value: as.Expression])[],
): as.Expression {
  const { range } = object;
  const name = reader.temporary();
  const copy = statementOf([declare(identifier(name, range), Flags.Const, object)], range);
  const assignments = updates.map(([key, value]) => {
    const field = as.Node.createElementAccessExpression(identifier(name, range), key, key.range);
    const assignment = as.Node.createBinaryExpression(Token.Equals, field, value, value.range);
    return as.Node.createExpressionStatement(assignment);
  });
  return new Steps([copy, ...assignments], identifier(name, range), range);
}
