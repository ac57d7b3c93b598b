// Two slips compile cleanly and move money wrongly: testing an Option against null, and dropping a
// result. Only the compiler knows the types, and it has no hook for them, so this watches it work
// out each expression. It adds errors, and never changes what is compiled.
import { PROJECT } from "../source/packages.js";
import { as, descendants } from "../source/syntax.js";

type Use = "tested" | "dropped";

interface Compiler {
  error(code: number, range: as.Range, message: string): void;
  currentType: as.Type;
}

type Compile = (this: Compiler, expression: as.Expression, ...rest: unknown[]) => unknown;

/** A statement's value has become void by the end of `compileExpression`, so its call is watched. */
const WATCHED = { compileExpression: "tested", compileCallExpression: "dropped" } as const;
const USER_DEFINED_ERROR = 102;
const uses = new WeakMap<as.Node, Use>();

/** A transform that marks the expressions to watch, in the project's own files. */
export class FindMisuse {
  afterParse({ sources }: as.Parser): void {
    for (const { normalizedPath, statements } of sources) {
      if (
        !normalizedPath.startsWith(`~lib/${PROJECT}/`) ||
        normalizedPath.includes("/build/generated/")
      )
        continue;
      for (const node of descendants(statements)) {
        if (node instanceof as.ExpressionStatement && node.expression instanceof as.CallExpression)
          uses.set(node.expression, "dropped");
        for (const tested of testedBy(node)) uses.set(tested, "tested");
      }
    }
  }
}

function testedBy(node: as.Node): as.Expression[] {
  const { text } = node.range.source;
  if (
    node instanceof as.IfStatement ||
    node instanceof as.WhileStatement ||
    node instanceof as.TernaryExpression
  )
    return [node.condition];
  if (node instanceof as.UnaryPrefixExpression)
    return text[node.range.start] === "!" ? [node.operand] : [];
  if (!(node instanceof as.BinaryExpression)) return [];
  const { left, right } = node;
  const operator = text.slice(left.range.end, right.range.start).trim();
  if (operator === "&&" || operator === "||") return [left, right];
  if (!/^[=!]==?$/.test(operator)) return [];
  return right instanceof as.NullExpression
    ? [left]
    : left instanceof as.NullExpression
      ? [right]
      : [];
}

function complaint(use: Use, type: as.Type): string | undefined {
  const prototype = type.isNullableReference ? undefined : type.getClass()?.prototype;
  if (!prototype?.internalName.startsWith("~lib/@subsembly/core-")) return undefined;
  const { name } = prototype;
  if (name === "Option")
    return use === "tested"
      ? "An Option is never null, so this test always gives the same answer."
      : undefined;
  if (name !== "DispatchResult" && name !== "Result") return undefined;
  return use === "tested"
    ? `A ${name} is never null, so this test always gives the same answer.`
    : `This ${name} is dropped, so a failure would go unnoticed.`;
}

function watch(method: keyof typeof WATCHED): void {
  const compiler = as.Compiler.prototype as unknown as Record<typeof method, Compile>;
  const original = compiler[method];
  const use = WATCHED[method];
  compiler[method] = function (expression, ...rest): unknown {
    const compiled = original.call(this, expression, ...rest);
    const message = uses.get(expression) === use ? complaint(use, this.currentType) : undefined;
    if (message) this.error(USER_DEFINED_ERROR, expression.range, message);
    return compiled;
  };
}

watch("compileExpression");
watch("compileCallExpression");
