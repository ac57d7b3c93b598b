// Finds a result that nothing looks at, so that its failure would go unnoticed.
import { Chain, Coalesce } from "../parse/nodes.js";
import type { Session } from "../session.js";
import { as, isCore, operatorOf, unparenthesized } from "../syntax.js";
import { unreadValues } from "./unread.js";

type Fate = "statement" | "dropped" | "unread";

export function findUnreadResults(session: Session): void {
  const { compiler } = session;
  const fates = new Map<as.Node, Fate>();
  const drop = (expression: as.Expression | null, fate: Fate = "dropped"): void => {
    if (!expression) return;
    const node = unparenthesized(expression);
    if (node instanceof as.TernaryExpression) [node.ifThen, node.ifElse].forEach((it) => drop(it));
    else if (node instanceof Chain) drop(node.expression);
    else if (node instanceof Coalesce) [node.left, node.right].forEach((it) => drop(it));
    else if (node instanceof as.CommaExpression) node.expressions.forEach((it) => drop(it));
    else if (node instanceof as.BinaryExpression && /^(&&|\|\|)$/.test(operatorOf(node) ?? ""))
      drop(node.right);
    else if (node instanceof as.CallExpression) fates.set(node, fate);
  };
  /** An arrow function's value is dropped only if its caller wants none. */
  const bodies = new Set<as.Node>();
  for (const node of session.authoredNodes()) {
    if (node instanceof as.FunctionDeclaration && node.body instanceof as.ExpressionStatement)
      bodies.add(unparenthesized(node.body.expression));
    else if (
      node instanceof as.ExpressionStatement &&
      !bodies.has(unparenthesized(node.expression))
    )
      drop(node.expression, node.expression instanceof as.CallExpression ? "statement" : "dropped");
    else if (node instanceof as.ReturnStatement && node.value)
      bodies.add(unparenthesized(node.value));
    else if (node instanceof as.ForStatement) drop(node.incrementor);
  }
  for (const value of unreadValues(session.authoredNodes()))
    fates.set(unparenthesized(value), "unread");

  const report = (node: as.Node, fate: Fate, type: as.Type): void => {
    const own = session.presentOf(type).getClass();
    const item =
      own?.prototype === compiler.program.arrayPrototype ? own.typeArguments?.[0]?.getClass() : own;
    if (!item || !isCore(item, "DispatchResult", "Result")) return;
    // A success that stands in until the real result comes has nothing to tell.
    if (fate === "unread" && node.range.toString() === "DispatchResult.ok()") return;
    const subject =
      item === own ? `This ${item.prototype.name}` : `Each ${item.prototype.name} in this array`;
    session.report(node, {
      code: "result-unread",
      cause: `${subject} is ${fate === "unread" ? "never read" : "dropped"}, so a failure would go unnoticed.`,
      fix: "Add .orFail(), return it, or check .failed. To drop it on purpose, add .ignore().",
      isPlainSlip: fate === "statement" && item === own,
    });
  };

  session.wrap("compileExpression", (inner, expression, expected, constraints) => {
    const node = unparenthesized(expression);
    if (expected === as.Type.void && bodies.has(node) && !session.isSilent) drop(node);
    const code = inner(expression, expected, constraints);
    if (fates.get(node) === "unread") report(node, "unread", compiler.currentType);
    return code;
  });
  // By the end of `compileExpression`, a statement's value has become void.
  session.wrap("compileCallExpression", (inner, node, ...rest) => {
    const code = inner(node, ...rest);
    const fate = fates.get(node);
    if (!fate || fate === "unread") return code;
    const isVoid =
      compiler.currentType === as.Type.void &&
      !session.isLowered(node) &&
      node.expression.range.toString() !== "super";
    // A call that leaves out an optional argument drops its own value.
    report(node, fate, (isVoid && session.typeOf(node)) || compiler.currentType);
    return code;
  });
}
