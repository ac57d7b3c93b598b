// Random integer expressions, each as source and as a function of BigInts.
import type { Random } from "@subsembly/test-support/random";

export const TYPES = ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64"] as const;
export type IntegerType = (typeof TYPES)[number];

/** How a unit is expected to fail: a `DispatchError`, in hex. */
export class Failure extends Error {}

export const ERRORS = {
  other: "00",
  underflow: "0800",
  overflow: "0801",
  byZero: "0802",
  exhausted: "0a",
} as const;

export function bitsOf(type: IntegerType): number {
  return Number(type.slice(1));
}

export function wrapped(value: bigint, type: IntegerType): bigint {
  return type.startsWith("u")
    ? BigInt.asUintN(bitsOf(type), value)
    : BigInt.asIntN(bitsOf(type), value);
}

export function checked(value: bigint, type: IntegerType): bigint {
  if (wrapped(value, type) === value) return value;
  throw new Failure(value < 0n ? ERRORS.underflow : ERRORS.overflow);
}

/** Mostly small, so that a pallet often gets far, and else at an edge of the type. */
export function randomValue(random: Random, type: IntegerType): bigint {
  const bits = bitsOf(type);
  const value = random.weighted([
    [12, () => BigInt(random.between(type.startsWith("u") ? 0 : -3, 9))],
    [2, () => random.near(1n << BigInt(random.pick([bits, bits - 1, bits / 2])))],
    [1, () => random.bits(bits) * (random.chance(0.5) ? 1n : -1n)],
  ]);
  return wrapped(value, type);
}

function divisor(value: bigint): bigint {
  if (value === 0n) throw new Failure(ERRORS.byZero);
  return value;
}

function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) throw new Failure(ERRORS.underflow);
  // Past this the result fits no type, unless the base is -1, 0 or 1. BigInt would run out of room.
  return base ** (exponent > 100n ? 100n + (exponent % 2n) : exponent);
}

export const OPERATORS: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / divisor(right),
  "%": (left, right) => left % divisor(right),
  "**": power,
};

export interface Variables {
  a: bigint;
  b: bigint;
}

export interface Expression {
  readonly text: string;
  readonly value: (variables: Variables) => bigint;
}

/** An expression of `type` over `a` and `b`, which are of the type `own`. No part of it is constant but a literal. */
export function randomExpression(
  random: Random,
  type: IntegerType,
  own: IntegerType,
  depth: number,
): Expression {
  const inner = (of: IntegerType = type): Expression =>
    randomExpression(random, of, own, depth - 1);
  if (depth <= 0) {
    const name = random.pick(["a", "b"] as const);
    return {
      text: type === own ? name : `(<${type}>${name})`,
      value: (it) => checked(it[name], type),
    };
  }
  return random.weighted<Expression>([
    [
      8,
      () => {
        const [symbol, apply] = random.pick(Object.entries(OPERATORS));
        const literal = BigInt(random.between(1, 7));
        const left = inner();
        const right = random.chance(0.3) ? { text: `${literal}`, value: () => literal } : inner();
        return {
          text: `(${left.text} ${symbol} ${right.text})`,
          value: (it) => checked(apply(left.value(it), right.value(it)), type),
        };
      },
    ],
    [
      2,
      () => {
        const from = inner(random.pick(TYPES));
        return { text: `(<${type}>${from.text})`, value: (it) => checked(from.value(it), type) };
      },
    ],
    [
      1,
      () => {
        const from = inner(random.pick(TYPES));
        return {
          text: `truncate<${type}>(${from.text})`,
          value: (it) => wrapped(from.value(it), type),
        };
      },
    ],
    [
      1,
      () => {
        const operand = inner();
        return { text: `(-${operand.text})`, value: (it) => checked(-operand.value(it), type) };
      },
    ],
    [
      1,
      () => {
        const [name, symbol] = random.pick([
          ["Add", "+"],
          ["Sub", "-"],
          ["Mul", "*"],
        ] as const);
        const [left, right] = [inner(), inner()];
        return {
          text: `wrapping${name}<${type}>(${left.text}, ${right.text})`,
          value: (it) => wrapped(OPERATORS[symbol]?.(left.value(it), right.value(it)) ?? 0n, type),
        };
      },
    ],
    [2, () => randomExpression(random, type, own, 0)],
  ]);
}
