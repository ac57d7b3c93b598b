// Whether decoding, which runs a class's constructor, is sure to give each field its encoded value.
import { as, constructorOf, descendants, isClass } from "../source/syntax.js";
import { fieldNodesOf } from "./members.js";
import type { TypeRef } from "./reference.js";
import type { Layout } from "./shape.js";

/** Whether a decoded value may differ from the one that was encoded. In doubt, it may. */
export function mayChangeOnDecoding({ ref, bases, constructorArgs, inherited }: Layout): boolean {
  if (inherited.length > 0) return true;
  // The other fields are assigned once the constructor has run, whatever it did.
  if (constructorArgs.length === 0) return false;
  if (bases.some((base) => constructorNodeOf(base) || fieldNodesOf(base).length > 0)) return true;

  const fields = fieldNodesOf(ref);
  const reachable = ["this", "super", ...constructorArgs];
  const isInert = (expression: as.Expression): boolean =>
    !descendants([expression]).some(
      (node) => node instanceof as.IdentifierExpression && reachable.includes(node.text),
    );
  const initializers = fields.flatMap((field) =>
    field instanceof as.FieldDeclaration ? (field.initializer ?? []) : [],
  );
  if (!initializers.every(isInert)) return true;

  const kept = new Set(
    fields.filter((field) => field instanceof as.ParameterNode).map(({ name }) => name.text),
  );
  const body = constructorNodeOf(ref)?.body;
  for (const statement of body instanceof as.BlockStatement ? body.statements : []) {
    if (!(statement instanceof as.ExpressionStatement)) return true;
    if (isBareSuperCall(statement.expression)) continue;
    const [property, value] = assignmentToThis(statement.expression) ?? [];
    if (!property || !value || !fields.some(({ name }) => name.text === property)) return true;
    if (value instanceof as.IdentifierExpression && value.text === property) kept.add(property);
    else if (constructorArgs.includes(property) || !isInert(value)) return true;
  }
  return !constructorArgs.every((name) => kept.has(name));
}

function constructorNodeOf({ declared }: TypeRef): as.MethodDeclaration | undefined {
  return declared && isClass(declared.node) ? constructorOf(declared.node) : undefined;
}

function isBareSuperCall(node: as.Expression): boolean {
  return (
    node instanceof as.CallExpression &&
    node.expression instanceof as.SuperExpression &&
    node.args.length === 0
  );
}

/** The two sides of `this.property = value`. */
function assignmentToThis(node: as.Expression): [string, as.Expression] | undefined {
  if (!(node instanceof as.BinaryExpression) || as.operatorTokenToString(node.operator) !== "=")
    return undefined;
  const { left, right } = node;
  return left instanceof as.PropertyAccessExpression && left.expression instanceof as.ThisExpression
    ? [left.property.text, right]
    : undefined;
}
