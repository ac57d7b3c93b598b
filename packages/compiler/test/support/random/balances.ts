// The operators of a `Balance`, over the arguments `x` and `y`.
import type { Random } from "@subsembly/test-support/random";
import { checked, ERRORS, OPERATORS, TYPES } from "./integers.js";
import { failIf, halvesOf, push, type Hazard, type Run } from "./statement.js";

interface Amount {
  readonly text: string;
  readonly value: (run: Run) => bigint;
}

const BINARY = Object.entries(OPERATORS).filter(([symbol]) => symbol !== "**");
const BY_A_COUNT: readonly [
  symbol: string,
  most: number,
  apply: (left: bigint, right: bigint) => bigint,
][] = [
  ["**", 5, (left, right) => left ** right],
  ["<<", 130, (left, right) => left << right],
  [">>", 130, (left, right) => left >> right],
];

function fitting(value: bigint): bigint {
  failIf(value < 0n, ERRORS.underflow);
  failIf(value >= 1n << 128n, ERRORS.overflow);
  return value;
}

/** Small, or at the edge of a word or of the type. */
export function randomAmount(random: Random): bigint {
  const value = random.weighted([
    [5, () => BigInt(random.below(6))],
    [3, () => random.near(1n << BigInt(random.pick([32, 64, 127, 128])))],
    [2, () => random.bits(random.between(1, 128))],
  ]);
  return BigInt.asUintN(128, value);
}

function expression(random: Random, depth: number): Amount {
  if (depth <= 0) {
    const name = random.pick(["x", "y", "x", "y", "a", "n"] as const);
    const text = name === "x" || name === "y" ? name : `BigInt(${name})`;
    return { text, value: (run) => fitting(run[name]) };
  }
  const left = expression(random, depth - 1);
  const literal = (value: bigint): Amount => ({ text: `${value}n`, value: () => value });
  const joined = (
    symbol: string,
    apply: (left: bigint, right: bigint) => bigint,
    right: Amount,
  ): Amount => ({
    text: `(${left.text} ${symbol} ${right.text})`,
    value: (run) => fitting(apply(left.value(run), right.value(run))),
  });
  if (random.chance(0.15)) {
    const [symbol, most, apply] = random.pick(BY_A_COUNT);
    return joined(symbol, apply, literal(BigInt(random.between(0, most))));
  }
  const right = random.chance(0.25)
    ? literal(randomAmount(random) || 1n)
    : expression(random, random.below(depth));
  return joined(...random.pick(BINARY), right);
}

export const balance: Hazard = (random) => {
  const amount = expression(random, random.between(1, 2));
  const [symbol, apply] = random.pick(BINARY);
  const type = random.pick(TYPES);
  return random.pick([
    {
      text: `pushAmount(out, ${amount.text});`,
      run: (run: Run) => run.out.push(...halvesOf(amount.value(run))),
    },
    {
      text: `x ${symbol}= y; pushAmount(out, x);`,
      run: (run: Run) => run.out.push(...halvesOf((run.x = fitting(apply(run.x, run.y))))),
    },
    {
      text: `{ const purse = { free: x }; purse.free ${symbol}= ${amount.text}; y = purse.free; pushAmount(out, y); }`,
      run: (run: Run) =>
        run.out.push(...halvesOf((run.y = fitting(apply(run.x, amount.value(run)))))),
    },
    {
      text: push(`${type}(${amount.text})`),
      run: (run: Run) => run.out.push(checked(amount.value(run), type)),
    },
  ]);
};
