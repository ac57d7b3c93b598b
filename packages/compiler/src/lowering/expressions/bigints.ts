// `bigint`, which is the codec's `u128`. Its arithmetic is checked in every package.
import { valueOf } from "../../language/integers.js";
import type { Code } from "../../session.js";
import { as } from "../../syntax.js";
import type { Lowering, Value } from "../context.js";
import { literalOf } from "../types/layout.js";

const LIMIT = 1n << 128n;

type Exact = (left: bigint, right: bigint) => bigint | undefined;

/** Each operator's function in the kernel, and its result where both sides are known. */
const OPERATORS: Readonly<Record<string, readonly [string, Exact]>> = {
  "+": ["__wideAdd", (a, b) => a + b],
  "-": ["__wideSubtract", (a, b) => a - b],
  "*": ["__wideMultiply", (a, b) => a * b],
  "/": ["__wideDivide", (a, b) => (b === 0n ? undefined : a / b)],
  "%": ["__wideRemainder", (a, b) => (b === 0n ? undefined : a % b)],
  "**": ["__widePower", (a, b) => a ** (b > 129n ? 129n : b)],
  "<<": ["__wideShiftLeft", (a, b) => a << (b > 129n ? 129n : b)],
  ">>": ["__wideShiftRight", (a, b) => a >> b],
  "&": ["__wideAnd", (a, b) => a & b],
  "|": ["__wideOr", (a, b) => a | b],
  "^": ["__wideXor", (a, b) => a ^ b],
};

const addresses = new WeakMap<Lowering, Map<bigint, number>>();

export function wideLiteral(cx: Lowering, value: bigint, node: as.Node): Value {
  if (value < 0n || value >= LIMIT)
    cx.fail(
      node,
      `This constant does not fit a Balance, which goes from 0 to 2n ** 128n - 1n.`,
      value < 0n ? "Keep the sign apart, or use an i64." : "Use a smaller unit.",
    );
  const known = addresses.get(cx) ?? new Map<bigint, number>();
  addresses.set(cx, known);
  let address = known.get(value);
  if (address === undefined) {
    const { totalOverhead } = cx.program;
    const buffer = (cx.types.u128.classReference as as.Class).createBuffer();
    const view = new DataView(buffer.buffer, buffer.byteOffset + totalOverhead);
    view.setBigUint64(0, BigInt.asUintN(64, value), true);
    view.setBigUint64(8, value >> 64n, true);
    address = i64_low(cx.compiler.addRuntimeMemorySegment(buffer).offset) + totalOverhead;
    known.set(value, address);
    cx.literals.set(address, value);
  }
  return { code: cx.module.i32(address), type: cx.types.u128 };
}

export function toWide(cx: Lowering, value: Value, node: as.Node): Value {
  const { code, type } = value;
  if (type === cx.types.u128) return value;
  const known = valueOf(cx.compiler, code, type);
  if (known !== undefined) return wideLiteral(cx, known, node);
  return cx.kernel("__widen", node, [code], type);
}

export function fromWide(cx: Lowering, code: Code, to: as.Type, node: as.Node): Value {
  return cx.kernel("__narrow", node, [code], to);
}

/** One side is a bigint, and the other that or an integer. */
export function wideArithmetic(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
  node: as.Node,
): Value {
  const [helper, exact] = Object.hasOwn(OPERATORS, operator) ? (OPERATORS[operator] ?? []) : [];
  if (!helper || !exact || ![left, right].every(({ type }) => cx.types.isNumber(type)))
    return cx.fail(
      node,
      `Operator '${operator}' cannot be applied to types ${cx.quote(left.type)} and ${cx.quote(right.type)}.`,
      "Both sides must be integers. A Balance has all of TypeScript's bigint operators.",
    );
  const operands = [left, right].map((it) => toWide(cx, it, node));
  const [first, second] = operands.map((it) => literalOf(cx, it));
  if (typeof first !== "bigint" || typeof second !== "bigint")
    return cx.kernel(
      helper,
      node,
      operands.map(({ code }) => code),
    );
  const value = exact(first, second);
  if (value === undefined)
    cx.fail(node, "This has no value: it divides by zero.", "Correct the number on the right.");
  // Only the type is asked for, and this may be the product of a share, which can pass the limit.
  if (cx.mode === "shallow" && value >= LIMIT) return cx.unknown(cx.types.u128);
  return wideLiteral(cx, value, node);
}

/** The value of an expression that is made of bigint literals alone, which may pass the limits on its way. */
export function exactValueOf(
  node: as.Expression,
  literalValue: (node: as.Expression) => bigint | undefined,
): bigint | undefined {
  if (node instanceof as.ParenthesizedExpression)
    return exactValueOf(node.expression, literalValue);
  if (!(node instanceof as.BinaryExpression)) return literalValue(node);
  const operator = as.operatorTokenToString(node.operator);
  const right = Object.hasOwn(OPERATORS, operator)
    ? exactValueOf(node.right, literalValue)
    : undefined;
  const left = right === undefined ? undefined : exactValueOf(node.left, literalValue);
  if (left === undefined || right === undefined) return undefined;
  const isHuge = /^(\*\*|<<|>>)$/.test(operator) && (right > 128n || right < 0n);
  return isHuge || left > LIMIT ** 2n ? undefined : OPERATORS[operator]?.[1](left, right);
}
