import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadHarness } from "@subsembly/test-support/harness/harness";
import { numberOf, operands, unsigned } from "@subsembly/test-support/harness/numbers";

const call = await loadHarness(import.meta.dirname, "integers");

describe.each(["u8", "u16", "u32", "u64", "i8", "i16", "i32", "i64"])("%s", (type) => {
  const bits = Number(type.slice(1));
  const isSigned = type.startsWith("i");
  const fit = (size: number, value: bigint) =>
    isSigned ? BigInt.asIntN(size, value) : BigInt.asUintN(size, value);
  const wrap = (value: bigint) => fit(bits, value);
  const smallest = isSigned ? -(2n ** BigInt(bits - 1)) : 0n;
  const largest = wrap(smallest - 1n);
  const clamp = (value: bigint) =>
    value < smallest ? smallest : value > largest ? largest : value;

  /** In the order in which the harness numbers them. */
  const models = Object.entries<(left: bigint, right: bigint) => bigint>({
    saturatingAdd: (left, right) => clamp(left + right),
    saturatingSub: (left, right) => clamp(left - right),
    saturatingMul: (left, right) => clamp(left * right),
    wrappingAdd: (left, right) => wrap(left + right),
    wrappingSub: (left, right) => wrap(left - right),
    wrappingMul: (left, right) => wrap(left * right),
  });
  const run = (operation: number, left: bigint, right: bigint) =>
    fit(64, numberOf(call(`${type}Operation`, operands(BigInt(operation), left, right)))!);

  const half = 2n ** BigInt(bits / 2);
  const edges = [0n, 2n, half, -half, half / 2n, smallest, smallest / 2n, largest / 2n]
    .flatMap((at) => [at - 1n, at, at + 1n])
    .map(wrap);
  const value = fc
    .tuple(unsigned(bits), fc.boolean())
    .map(([size, isNegated]) => wrap(isNegated ? -size : size));

  for (const [operation, [name, model]] of models.entries()) {
    it(`has a ${name} that agrees with BigInt`, () => {
      const examples = edges.flatMap((left) =>
        edges.map((right): [bigint, bigint] => [left, right]),
      );
      fc.assert(
        fc.property(
          value,
          value,
          (left, right) => run(operation, left, right) === model(left, right),
        ),
        { examples, numRuns: examples.length + 1000 },
      );
    });
  }

  it("keeps the low bits in truncate", () => {
    fc.assert(
      fc.property(unsigned(64), (whole) => {
        expect(run(models.length, whole, 0n)).toBe(wrap(whole));
      }),
    );
  });
});
