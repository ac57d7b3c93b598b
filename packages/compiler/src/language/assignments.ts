// `target += value`, `target++` and their kin, in a module that is not lowered. The stock compiler evaluates the target twice, once
// to read it and once to write it, and compiles `++` without its own addition.
import type { Code, Session } from "../session.js";
import { as, constant, LocalFlags, operatorOf, unparenthesized } from "../syntax.js";
import { isInteger } from "./integers.js";

const COMPOUND = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)=$/;

export function lowerAssignments(session: Session): void {
  const { compiler } = session;
  const isLeftAlone = (node: as.Node): boolean => {
    const { isTrusted, isChecked } = session.rulesOf(node);
    return (isTrusted && !isChecked) || session.isLowered(node);
  };
  let count = 0;

  /** Whether evaluating it does nothing, as with a variable, a literal or the name of a class. */
  const isInert = (node: as.Expression): boolean => {
    const bare = unparenthesized(node);
    if (bare instanceof as.IdentifierExpression || bare.isNumericLiteral) return true;
    if (!(bare instanceof as.PropertyAccessExpression)) return false;
    const found = session.elementOf(bare);
    return found instanceof as.Namespace || found instanceof as.ClassPrototype;
  };

  /** Evaluates `node` into a new variable, and returns that. */
  const hoist = (node: as.Expression, setup: Code[]): as.Expression => {
    if (node.isNumericLiteral) return node;
    const value = compiler.compileExpression(node, as.Type.auto);
    const { currentFlow: flow, currentType: type } = compiler;
    const local = flow.addScopedLocal(`~target${count++}`, type);
    flow.setLocalFlag(local.index, LocalFlags.Initialized);
    setup.push(compiler.module.local_set(local.index, value, false));
    return as.Node.createIdentifierExpression(local.name, node.range);
  };

  /** The same target, with all that it takes to find it already worked out in `setup`. */
  const settled = (target: as.Expression, setup: Code[]): as.Expression => {
    const node = unparenthesized(target);
    if (node instanceof as.PropertyAccessExpression && !isInert(node.expression))
      return as.Node.createPropertyAccessExpression(
        hoist(node.expression, setup),
        node.property,
        node.range,
      );
    if (!(node instanceof as.ElementAccessExpression)) return node;
    if (isInert(node.expression) && isInert(node.elementExpression)) return node;
    const [list, index] = [hoist(node.expression, setup), hoist(node.elementExpression, setup)];
    return as.Node.createElementAccessExpression(list, index, node.range);
  };

  session.wrap("compileBinaryExpression", (inner, node, ...rest) => {
    if (isLeftAlone(node) || !COMPOUND.test(operatorOf(node) ?? "")) return inner(node, ...rest);
    const setup: Code[] = [];
    const left = settled(node.left, setup);
    const whole = as.Node.createBinaryExpression(node.operator, left, node.right, node.range);
    return session.sequence(setup, inner(whole, ...rest));
  });

  for (const method of ["compileUnaryPrefixExpression", "compileUnaryPostfixExpression"] as const) {
    const isPostfix = method === "compileUnaryPostfixExpression";
    session.wrap(method, (inner, node, expected, constraints) => {
      const operator = operatorOf(node);
      if (isLeftAlone(node) || (operator !== "++" && operator !== "--"))
        return inner(node, expected, constraints);
      const setup: Code[] = [];
      const target = settled(node.operand, setup);
      const type = session.typeOf(target);
      if (!type || !isInteger(type) || !session.rulesOf(node).isChecked) {
        const create = isPostfix
          ? as.Node.createUnaryPostfixExpression
          : as.Node.createUnaryPrefixExpression;
        return session.sequence(
          setup,
          inner(create(node.operator, target, node.range), expected, constraints),
        );
      }
      const one = as.Node.createCompiledExpression(compiler.makeOne(type), type, node.range);
      const token = constant("Token", operator === "++" ? "Plus_Equals" : "Minus_Equals");
      const step = as.Node.createBinaryExpression(token, target, one, node.range);
      let code = compiler.compileBinaryExpression(step, expected, constraints);
      if (isPostfix && expected !== as.Type.void) {
        // The step has not failed, so stepping back cannot wrap.
        const back =
          operator === "++" ? as.Compiler.prototype.makeSub : as.Compiler.prototype.makeAdd;
        code = back.call(compiler, code, compiler.makeOne(type), type);
      }
      return session.sequence(setup, code);
    });
  }
}
