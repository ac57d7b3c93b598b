import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Harness } from "./harness.js";
import { edges, numberOf, operands, unsigned } from "./numbers.js";

/** What an operation should give, in BigInt. Undefined stands for "no result". */
type Model = (...values: bigint[]) => bigint | undefined;

/** Holds entries of a harness, whose operands have the given widths in bits, to their models. */
export function describeArithmetic(
  call: Harness,
  widths: number[],
  models: Record<string, Model>,
): void {
  const grid = widths.reduce<bigint[][]>(
    (rows, bits) => rows.flatMap((row) => edges(bits).map((edge) => [...row, edge])),
    [[]],
  );

  describe.each(Object.entries(models))("%s", (entry, model) => {
    const run = (values: bigint[]): bigint | undefined =>
      numberOf(call(entry, operands(...values)));

    it("agrees with BigInt on every combination of edge values", () => {
      expect(grid.filter((values) => run(values) !== model(...values)).slice(0, 5)).toEqual([]);
    });

    it("agrees with BigInt on random values", () => {
      const property = fc.property(fc.tuple(...widths.map(unsigned)), (values) => {
        expect(run(values)).toBe(model(...values));
      });
      fc.assert(property, { numRuns: 3000 });
    });
  });
}
