// Walks an expression in the order in which it runs, to bind its names and to record its branches.
import {
  Chain,
  ChainLink,
  Coalesce,
  LogicalAssignment,
  Steps,
  Undefined,
} from "../../parse/nodes.js";
import { as, childrenOf, operatorOf, unparenthesized } from "../../syntax.js";
import type { Binder } from "./bind.js";
import { functions, NOWHERE, points, type Point, type Variable } from "./model.js";
import { variableOf } from "./scopes.js";

export const ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)?=$/;

export function bindExpression(binder: Binder, node: as.Expression, isCallee = false): void {
  const { scopes } = binder;
  const bind = (it: as.Expression): void => bindExpression(binder, it);
  const operator = operatorOf(node) ?? "";
  points.set(node, binder.point);

  if (node instanceof as.IdentifierExpression) {
    const isWord = node.constructor !== as.IdentifierExpression;
    const variable = isWord && !(node instanceof as.ThisExpression) ? null : scopes.refer(node);
    if (variable) variable[isCallee ? "isCalled" : "isUsedAsValue"] = true;
  } else if (node instanceof as.FunctionExpression) binder.nested(node.declaration, true);
  else if (node instanceof as.PropertyAccessExpression) bind(node.expression);
  else if (node instanceof as.ObjectLiteralExpression) node.values.forEach(bind);
  else if (node instanceof as.CallExpression) {
    bindExpression(binder, node.expression, true);
    node.typeArguments?.forEach((it) => scopes.referToTypes(it));
    node.args.forEach(bind);
    noteArguments(node);
  } else if (node instanceof as.TernaryExpression) {
    const [yes, no] = bindCondition(binder, node.condition);
    binder.alternatives([yes, () => bind(node.ifThen)], [no, () => bind(node.ifElse)]);
  } else if (node instanceof as.BinaryExpression && (operator === "&&" || operator === "||")) {
    const [yes, no] = bindCondition(binder, node.left);
    const [taken, skipped] = operator === "&&" ? [yes, no] : [no, yes];
    binder.alternatives([taken, () => bind(node.right)], [skipped]);
  } else if (node instanceof Coalesce) {
    const [present, absent] = bindPresence(binder, node.left);
    binder.alternatives([absent, () => bind(node.right)], [present]);
  } else if (node instanceof LogicalAssignment) {
    const [yes, no] = (node.operator === "??" ? bindPresence : bindCondition)(binder, node.left);
    const [taken, skipped] = node.operator === "&&" ? [yes, no] : [no, yes];
    const assign = (): void => {
      bind(node.right);
      bindAssignment(binder, node.left, node.right);
    };
    binder.alternatives([taken, assign], [skipped]);
  } else if (node instanceof Chain) {
    const [outer, exits] = [binder.chainExits, [] as Point[]];
    binder.chainExits = exits;
    bind(node.expression);
    binder.point = binder.join([binder.point, ...exits]);
    binder.chainExits = outer;
  } else if (node instanceof ChainLink) {
    const [present, absent] = bindPresence(binder, node.expression);
    binder.chainExits.push(absent);
    binder.point = present;
  } else if (node instanceof Steps) {
    scopes.within(() => {
      binder.block(node.statements);
      bind(node.expression);
    });
  } else {
    for (const child of childrenOf(node))
      if (child instanceof as.Expression) bind(child);
      else scopes.referToTypes(child);
    if (node instanceof as.NewExpression) noteArguments(node);
    else if (node instanceof as.UnaryExpression && /^(\+\+|--)$/.test(operator))
      bindAssignment(binder, node.operand, node);
    else if (node instanceof as.UnaryExpression && operator === "!")
      noteTest(node.operand, "truth");
    else if (node instanceof as.BinaryExpression && ASSIGNMENT.test(operator))
      bindAssignment(binder, node.left, operator === "=" ? node.right : node);
    else if (node instanceof as.BinaryExpression && /^[=!]==?$/.test(operator)) {
      if (node.right instanceof Undefined) noteTest(node.left, "presence");
      if (node.left instanceof Undefined) noteTest(node.right, "presence");
    }
  }
}

/** The points at which it has turned out true, and false. */
export function bindCondition(binder: Binder, node: as.Expression): [Point, Point] {
  const operator = operatorOf(node);
  points.set(node, binder.point);
  if (node instanceof as.ParenthesizedExpression) return bindCondition(binder, node.expression);
  if (node instanceof as.TrueExpression) return [binder.point, NOWHERE];
  if (node instanceof as.FalseExpression) return [NOWHERE, binder.point];
  if (node instanceof as.UnaryExpression && operator === "!")
    return bindCondition(binder, node.operand).reverse() as [Point, Point];
  if (node instanceof as.BinaryExpression && (operator === "&&" || operator === "||")) {
    const [yes, no] = bindCondition(binder, node.left);
    binder.point = operator === "&&" ? yes : no;
    const [thenYes, thenNo] = bindCondition(binder, node.right);
    return operator === "&&"
      ? [thenYes, binder.join([no, thenNo])]
      : [binder.join([yes, thenYes]), thenNo];
  }
  return bindTest(binder, node, "truth");
}

function bindPresence(binder: Binder, node: as.Expression): [Point, Point] {
  return bindTest(binder, node, "presence");
}

function bindTest(binder: Binder, node: as.Expression, kind: "truth" | "presence"): [Point, Point] {
  bindExpression(binder, node);
  noteTest(node, kind);
  const before = binder.point;
  return [
    { kind, node, holds: true, before },
    { kind, node, holds: false, before },
  ];
}

function noteTest(node: as.Expression, kind: Variable["test"]): void {
  const variable = variableOf(node);
  if (variable && variable.test !== "presence") variable.test = kind;
}

function bindAssignment(binder: Binder, target: as.Expression, value: as.Expression): void {
  binder.step({ kind: "assign", target: unparenthesized(target), value });
  const variable = variableOf(target);
  if (!variable) return;
  const isOwn = variable.owner === binder.scopes.owner;
  const end = Math.max(value.range.end, binder.loopEnd);
  variable.lastAssigned = isOwn ? Math.max(variable.lastAssigned, end) : Infinity;
  if (isOwn && binder.stepped.includes(variable)) return;
  variable.isChanged = true;
  if (variable.node instanceof as.VariableDeclaration && !variable.node.type) binder.noteOpenType();
}

function noteArguments({ args }: as.CallExpression | as.NewExpression): void {
  for (const node of args) {
    const info = node instanceof as.FunctionExpression && functions.get(node.declaration.signature);
    if (info) info.isArgument = true;
  }
}
