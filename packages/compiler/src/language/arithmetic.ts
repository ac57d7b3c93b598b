// Checked arithmetic. In a checked module each integer operator, and each conversion that could
// lose the value, becomes a call that fails instead. A division is guarded in every module, since
// Wasm's own trap could not be contained.
import type { Code, Session } from "../session.js";
import { as, idOf, isCore, operatorOf, unparenthesized } from "../syntax.js";
import { codeOf, fits, fromHalves, isInteger, rangeOf, valueOf } from "./integers.js";

type Exact = (left: bigint, right: bigint) => bigint | undefined;

/** A larger exponent overflows any type, unless the base is -1, 0 or 1. Its parity is kept. */
const power: Exact = (base, exponent) =>
  exponent < 0n ? undefined : base ** (exponent > 65n ? 66n + (exponent % 2n) : exponent);

const OPERATORS = {
  makeAdd: ["__add", (left, right) => left + right],
  makeSub: ["__subtract", (left, right) => left - right],
  makeMul: ["__multiply", (left, right) => left * right],
  makeDiv: ["__divide", (left, right) => (right === 0n ? undefined : left / right)],
  makeRem: ["__remainder", (left, right) => (right === 0n ? undefined : left % right)],
  makePow: ["__power", power],
} as const satisfies Record<string, readonly [string, Exact]>;

/** The module that holds those functions. */
const HELPERS = "@subsembly/core-kernel/assembly/language/arithmetic";

export function checkArithmetic(session: Session): void {
  const { compiler } = session;
  /** The expression whose operator is being compiled. */
  let current: as.Node | undefined;
  const within = <T>(node: as.Node, compile: () => T): T => {
    const outer = current;
    current = node;
    const result = compile();
    current = outer;
    return result;
  };
  /** Through the compiler's own call, so that a failure has the author's line. */
  const call = (node: as.Node, name: string, operands: Code[], ...types: as.Type[]): Code =>
    compiler.makeCallDirect(session.kernel(name, ...types), operands, node);

  session.wrap("compileBinaryExpression", (inner, node, ...rest) =>
    within(node, () => inner(node, ...rest)),
  );
  session.wrap("compileCallExpressionBuiltin", (inner, callee, node, expected) => {
    const [operand] = node.args;
    const isAbsolute = callee.name === "abs" && operand && session.rulesOf(node).isChecked;
    const code = within(node, () => inner(callee, node, expected));
    const type = compiler.currentType;
    // Only the lowest value is still negative afterwards, and negating that fails.
    const canWrap =
      isAbsolute && type.isSignedIntegerValue && valueOf(compiler, code, type) === undefined;
    return canWrap ? call(node, "__absolute", [code], type) : code;
  });

  for (const method of Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]) {
    const [helper, exact] = OPERATORS[method];
    const divides = method === "makeDiv" || method === "makeRem";
    session.wrap(method, (inner, left, right, type, at) => {
      const node = current;
      const plain = (): Code => inner(left, right, type, at);
      if (!node || !type.isIntegerValue) return plain();
      const rules = session.rulesOf(node);
      const isChecked = rules.isChecked && isInteger(type);
      if (rules.isTrusted && !isChecked && !divides) return plain();

      const second = valueOf(compiler, right, type);
      const first = second === undefined ? undefined : valueOf(compiler, left, type);
      if (first !== undefined && second !== undefined && isInteger(type)) {
        const value = exact(first, second);
        if (value !== undefined && fits(value, type)) return codeOf(compiler, value, type);
        reportConstant(session, node, value, type);
      }
      if (divides && second !== undefined && second > 0n) return plain();
      if (isChecked) return call(node, helper, [left, right], type);
      if (!divides || idOf(node.range.source) === HELPERS) return plain();
      // In 32 bits, a narrower quotient wraps as it always has.
      const wide = type.size >= 32 ? type : as.Type.i32;
      const operands = [left, right].map((code) => compiler.ensureSmallIntegerWrap(code, type));
      const code = call(node, helper, operands, wide);
      compiler.currentType = type;
      return code;
    });
  }

  session.wrap("compileUnaryPrefixExpression", (inner, node, expected, constraints) => {
    const isNegation = operatorOf(node) === "-" && !node.operand.isNumericLiteral;
    const known = isNegation && session.rulesOf(node).isChecked && session.typeOf(node.operand);
    if (!known || !isInteger(known)) return inner(node, expected, constraints);
    const operand = compiler.compileExpression(node.operand, expected.exceptVoid);
    const type = compiler.currentType;
    return within(node, () => compiler.makeSub(compiler.makeZero(type), operand, type));
  });

  checkConversions(session, call);
}

function checkConversions(
  session: Session,
  call: (node: as.Node, name: string, operands: Code[], ...types: as.Type[]) => Code,
): void {
  const { compiler } = session;
  /** The arguments of `truncate`, which asks for the low bits of any integer. */
  const truncated = new Set<as.Node>();
  session.wrap("compileCallDirect", (inner, callee, args, ...rest) => {
    if (args[0] && isCore(callee, "truncate")) truncated.add(unparenthesized(args[0]));
    return inner(callee, args, ...rest);
  });

  session.wrap("convertExpression", (inner, code, from, to, isExplicit, node) => {
    const plain = inner(code, from, to, isExplicit, node);
    if (from === to || !isInteger(from) || !isInteger(to) || truncated.has(node)) return plain;
    const { isChecked } = session.rulesOf(node);
    if (!isChecked || rangeOf(from).every((end) => fits(end, to))) return plain;
    const value = valueOf(compiler, code, from);
    if (value === undefined) return call(node, "__convert", [code], from, to);
    if (!fits(value, to)) reportConstant(session, node, value, to);
    return plain;
  });

  // Where a 64-bit type is expected, the compiler gives it to any literal.
  session.wrap("compileLiteralExpression", (inner, node, expected, constraints, isNegated) => {
    const code = inner(node, expected, constraints, isNegated);
    const type = compiler.currentType;
    if (!(node instanceof as.IntegerLiteralExpression) || !isInteger(type)) return code;
    const { low, high } = node.value as unknown as { low: number; high: number };
    const value = isNegated ? -fromHalves(low, high) : fromHalves(low, high);
    if (fits(value, type)) return code;
    const isTruncated = [...truncated].some(
      (it) => it instanceof as.UnaryExpression && it.operand === node,
    );
    if (!isTruncated) reportConstant(session, node, value, type);
    return code;
  });
}

/** `value` is absent if there is none, as for a division by zero. */
function reportConstant(
  session: Session,
  node: as.Node,
  value: bigint | undefined,
  type: as.Type,
): void {
  const rules = session.rulesOf(node);
  if (rules.isTrusted && !rules.isChecked) return;
  const [least, most] = rangeOf(type);
  const shown =
    value === undefined || value > 1n << 128n || value < -(1n << 128n) ? "" : ` is ${value}, which`;
  session.report(node, {
    code: "constant-overflow",
    ...(value === undefined
      ? {
          cause: "This has no value: it divides by zero, or takes a negative power.",
          fix: "Correct the number on the right.",
        }
      : {
          cause: `This constant${shown} does not fit ${type.toString()}. That type goes from ${least} to ${most}.`,
          fix: "Work in a wider type from the first operand on, as in <u64>a * b. To wrap on purpose, use wrappingAdd, wrappingSub, wrappingMul or truncate.",
        }),
  });
}
