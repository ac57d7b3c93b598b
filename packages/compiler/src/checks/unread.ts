// Which values are put in a local variable and then read on no path. It goes by the order of the
// text, and takes a value as read wherever that does not settle it.
import { HIDDEN } from "../parse/nodes.js";
import { as, childrenOf, descendants, operatorOf } from "../syntax.js";

interface Variable {
  readonly declaration: as.VariableDeclaration;
  /** Each from the function's body down to the read. */
  readonly reads: (readonly as.Node[])[];
  readonly writes: Write[];
}

interface Write {
  readonly value: as.Expression;
  /** From the function's body down to the write. */
  readonly path: readonly as.Node[];
}

export function unreadValues(nodes: readonly as.Node[]): as.Expression[] {
  return nodes.flatMap((node) =>
    node instanceof as.FunctionDeclaration && node.body
      ? variablesOf(node.body).flatMap((variable) =>
          variable.writes.filter((write) => !isRead(variable, write)).map(({ value }) => value),
        )
      : [],
  );
}

function variablesOf(body: as.Node): Variable[] {
  const all: Variable[] = [];
  const visit = (
    node: as.Node,
    outer: readonly as.Node[],
    visible: Map<string, Variable>,
  ): void => {
    const path = [...outer, node];
    const visitAll = (children: readonly as.Node[], scope = visible): void =>
      children.forEach((child) => visit(child, path, scope));
    if (node instanceof as.VariableDeclaration) {
      const value = node.initializer;
      visitAll(value ? [value] : []);
      const variable = { declaration: node, reads: [], writes: value ? [{ value, path }] : [] };
      visible.set(node.name.text, variable);
      all.push(variable);
    } else if (node instanceof as.IdentifierExpression) visible.get(node.text)?.reads.push(path);
    else if (node instanceof as.PropertyAccessExpression) visitAll([node.expression]);
    else if (isOverwrite(node, outer.at(-1))) {
      visitAll([node.right]);
      visible
        .get((node.left as as.IdentifierExpression).text)
        ?.writes.push({ value: node.right, path });
    } else {
      const opensScope = node instanceof as.BlockStatement || isLoop(node);
      visitAll(childrenOf(node), opensScope ? new Map(visible) : visible);
    }
  };
  visit(body, [], new Map());
  return all;
}

/** `name = value`, as a statement of its own. */
function isOverwrite(node: as.Node, parent: as.Node | undefined): node is as.BinaryExpression {
  return (
    node instanceof as.BinaryExpression &&
    parent instanceof as.ExpressionStatement &&
    operatorOf(node) === "=" &&
    node.left instanceof as.IdentifierExpression
  );
}

function isRead({ declaration, reads, writes }: Variable, { value, path }: Write): boolean {
  // A pattern's own variable is read by the pattern, which stands before its value.
  if (declaration.name.text.startsWith(HIDDEN)) return true;
  // A nested function may run at any time.
  const isNested = (it: as.Node): boolean =>
    it instanceof as.FunctionDeclaration && !path.includes(it);
  if (reads.some((read) => read.some(isNested))) return true;
  const { end } = value.range;
  const hasRead = (from: number, to: number): boolean =>
    reads.some((read) => {
      const { start } = (read.at(-1) as as.Node).range;
      return from <= start && start < to;
    });

  // A later write in the same block hides this one, unless a jump may pass it by.
  const block = path.at(-3);
  const next = writes.find((other) => other.value.range.start > end && other.path.at(-3) === block);
  if (next && block instanceof as.BlockStatement) {
    const between = block.statements.filter(
      ({ range }) => range.start >= end && range.end <= next.value.range.start,
    );
    const mayJump = descendants(between).some(
      (it) => it instanceof as.BreakStatement || it instanceof as.ContinueStatement,
    );
    if (!mayJump) return hasRead(end, next.value.range.end);
  }
  if (hasRead(end, Infinity)) return true;
  return path.some(
    (node) =>
      isLoop(node) &&
      declaration.range.start < node.body.range.start &&
      hasRead(node.range.start, node.range.end),
  );
}

function isLoop(node: as.Node): node is as.Node & { body: as.Statement } {
  const kinds = [as.WhileStatement, as.DoStatement, as.ForStatement, as.ForOfStatement];
  return kinds.some((kind) => node instanceof kind);
}
