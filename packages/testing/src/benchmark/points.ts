// Chooses the values at which a case is run.
import type { Range } from "./cases.js";

/** Each range is cut into this many parts. */
const PARTS = 5;

/**
 * Every corner of the ranges, each range in steps while the others are at their ends, and the middle,
 * which shows a product of two. A point has one value for each range, in their order.
 */
export function pointsOf(ranges: readonly Range[]): number[][] {
  const corners = ranges.reduce<number[][]>(
    (points, { from, to }) => points.flatMap((point) => [from, to].map((end) => [...point, end])),
    [[]],
  );
  const ends = ranges.map(({ to }) => to);
  const sweeps = ranges.flatMap((range, index) =>
    stepsOf(range).map((value) => ends.with(index, value)),
  );
  const middle = ranges.map(({ from, to }) => Math.round((from + to) / 2));
  return [
    ...new Map([...corners, ...sweeps, middle].map((point) => [point.join(), point])).values(),
  ];
}

/** The second value is among them, since the first item often takes another path than none. */
function stepsOf({ from, to }: Range): number[] {
  const step = (part: number): number => from + Math.round(((to - from) * part) / PARTS);
  return [from + 1, ...Array.from({ length: PARTS }, (_, part) => step(part))];
}
