// Finds a test that always gives the same answer, because what it tests is an object.
import type { Finding } from "../diagnostics.js";
import { Want } from "../lowering/context.js";
import { Undefined } from "../parse/nodes.js";
import type { Session } from "../session.js";
import { as, isCore, operatorOf, unparenthesized } from "../syntax.js";

/** How a value is tested. On a result or an Option, all but `other` are errors even where not strict. */
type Use = "plain" | "null" | "other";

export function findConstantConditions(session: Session): void {
  const { compiler } = session;
  const uses = new Map<as.Node, Use>();
  /** The right of `a && b` is a condition only where the whole is. */
  const conditions = new Set<as.Node>();
  const mark = (
    expression: as.Expression | null | undefined,
    use: Use,
    isCondition = true,
  ): void => {
    if (!expression) return;
    const node = unparenthesized(expression);
    uses.set(node, use);
    if (isCondition) conditions.add(node);
  };
  for (const node of session.authoredNodes()) {
    const operator = operatorOf(node) ?? "";
    if (
      node instanceof as.IfStatement ||
      node instanceof as.WhileStatement ||
      node instanceof as.TernaryExpression
    )
      mark(node.condition, "plain");
    else if (node instanceof as.ForStatement || node instanceof as.DoStatement)
      mark(node.condition, "other");
    else if (node instanceof as.UnaryExpression && operator === "!") mark(node.operand, "plain");
    else if (node instanceof as.CallExpression && node.expression.range.toString() === "assert")
      mark(node.args[0], "other");
    else if (node instanceof as.BinaryExpression && (operator === "&&" || operator === "||")) {
      mark(node.left, "plain");
      mark(node.right, "plain", conditions.has(node));
    } else if (node instanceof as.BinaryExpression && /^[=!]==?$/.test(operator)) {
      if (isNothing(node.right)) mark(node.left, "null", false);
      else if (isNothing(node.left)) mark(node.right, "null", false);
    }
  }

  session.wrap("compileExpression", (inner, expression, ...rest) => {
    const node = unparenthesized(expression);
    // Only its types show that the argument of `ensure`, or a callback's result, is a condition.
    if ((rest[1] ?? 0) & Want.truth) mark(node, uses.get(node) ?? "plain");
    const use = uses.get(node);
    if (!use || session.isSilent) return inner(expression, ...rest);
    // The compiler gives a variable that is known to be set a type without null.
    const declared =
      node instanceof as.IdentifierExpression
        ? compiler.currentFlow.lookupLocal(node.text)?.type
        : undefined;
    const code = inner(expression, ...rest);
    const type = compiler.currentType;
    const isLogical = ["&&", "||", "="].includes(operatorOf(node) ?? "");
    if (!type.isReference || type.isNullableReference || declared?.isNullableReference) return code;
    const ofResult = complaintOfResult(type);
    if (ofResult)
      session.report(expression, {
        code: "always-true",
        ...ofResult,
        isPlainSlip: use !== "other",
      });
    else if (
      conditions.has(node) &&
      !isLogical &&
      !compiler.currentFlow.sourceFunction.typeArguments &&
      !(session.isLowered(node) && session.isValueType(type)) &&
      type.getClass() !== compiler.program.stringInstance
    )
      session.report(expression, { code: "always-true", ...complaintOfObject(type) });
    return code;
  });
}

function isNothing(node: as.Expression): boolean {
  return node instanceof as.NullExpression || node instanceof Undefined;
}

type Complaint = Pick<Finding, "cause" | "fix">;

function complaintOfResult(type: as.Type): Complaint | undefined {
  const own = type.getClass();
  const always = "is never null, so this test always gives the same answer.";
  if (isCore(own, "Option"))
    return { cause: `An Option ${always}`, fix: "Use .isSome or .isNone." };
  if (!isCore(own, "DispatchResult", "Result")) return undefined;
  return { cause: `A ${own?.prototype.name} ${always}`, fix: "Use .failed." };
}

function complaintOfObject(type: as.Type): Complaint {
  const always = "so this test always gives the same answer.";
  if (type.isFunction)
    return { cause: `This is a function, ${always}`, fix: 'Call it, with "()".' };
  if (isCore(type.getClass(), "u128"))
    return {
      cause: `A Balance or a u128 is an object, even when it is zero, ${always}`,
      fix: "Use .isZero.",
    };
  return {
    cause: `This is an object and is never null, ${always}`,
    fix: "Test what you mean, such as one of its fields or its length.",
  };
}
