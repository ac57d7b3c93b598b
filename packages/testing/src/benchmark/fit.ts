// Fits a weight to samples. A weight is an upper bound, so this is no regression through the
// samples: it is the lowest plane that lies on or above them all, which a linear program finds.
import { solve } from "yalps";
import { costAt, costBy, FREE, isFree, MEASURES } from "./formula.js";
import type { Cost, Formula, Measure, Point } from "./formula.js";

export interface Observed {
  readonly point: Point;
  readonly used: Cost;
}

/** The count of steps moves a little with the compiler, and with the runtime around a pallet. */
export const TIME_MARGIN = 0.15;
/** Finding a call's code takes longer in a runtime with more calls. This covers over a thousand. */
export const DISPATCH_TIME = 2_000_000;
const TIME_DIGITS = 3;
/** A sample this far under its case's own plane, as a share of the highest, shows a curve. */
const LINEAR_GAP = 0.1;
/** What a slope may have over a whole number without being rounded up. The base then covers it. */
const SLOPE_SLACK = 0.01;
/** Of the solver, whose axes end at 1. A byte's time is some hundred-millionths of a large weight. */
const PRECISION = 1e-12;
/** A written time stays while it is within these shares of the new one. */
const KEPT = { least: 0.95, most: 1.05 };

/** One formula that covers every sample of every case, with `extraTime` and then the margin on time. */
export function fit(cases: readonly (readonly Observed[])[], extraTime = 0): Formula {
  // Each case keeps its own slope, so that the weight also holds past the end of a range.
  const planes = cases.map((samples) => planeOf(samples, false));
  const expressions = new Set(planes.flatMap(({ slopes }) => [...slopes.keys()]));
  const steepest = (of: string): Cost =>
    costBy((measure) => {
      const slope = Math.max(...planes.map(({ slopes }) => slopes.get(of)?.[measure] ?? 0));
      return Math.max(0, Math.ceil(slope - SLOPE_SLACK));
    });
  const slopes = [...expressions]
    .map((of) => [of, steepest(of)] as const)
    .filter(([, slope]) => !isFree(slope));
  const sloping = { base: FREE, slopes: new Map(slopes) };
  const base = costBy((measure) =>
    Math.max(
      0,
      ...cases.flat().map(({ point, used }) => used[measure] - costAt(sloping, point)[measure]),
    ),
  );
  return {
    base: withMargin({ ...base, time: base.time + extraTime }),
    slopes: new Map(slopes.map(([of, slope]) => [of, withMargin(slope)])),
  };
}

/** The measures in which one case's samples lie on no plane. */
export function curvesIn(samples: readonly Observed[]): Measure[] {
  // Having nothing to do is often a shortcut, which says nothing of how the cost grows.
  const busy = samples.filter(({ point }) => [...point.values()].some((value) => value > 0));
  if (busy.length === 0) return [];
  const plane = planeOf(busy, true);
  return MEASURES.filter((measure) => {
    const highest = Math.max(...busy.map(({ used }) => used[measure]));
    return busy.some(
      ({ point, used }) => costAt(plane, point)[measure] - used[measure] > LINEAR_GAP * highest,
    );
  });
}

/**
 * Whether a written formula may stay. Writing a weight moves the count of the code that reads it,
 * such as a hook's or the fee's, so figures that followed each move would never settle.
 */
export function isCloseTo(written: Formula, fitted: Formula): boolean {
  const isClose = (old: Cost | undefined, fresh: Cost): boolean =>
    old !== undefined &&
    MEASURES.every((measure) =>
      measure === "time"
        ? old.time >= KEPT.least * fresh.time && old.time <= KEPT.most * fresh.time
        : old[measure] === fresh[measure],
    );
  return (
    written.slopes.size === fitted.slopes.size &&
    isClose(written.base, fitted.base) &&
    [...fitted.slopes].every(([of, slope]) => isClose(written.slopes.get(of), slope))
  );
}

/** @param mayDip Whether the base may be negative, as that of a weight cannot. */
function planeOf(samples: readonly Observed[], mayDip: boolean): Formula {
  const expressions = [...(samples[0]?.point.keys() ?? [])];
  const solutions = new Map(
    MEASURES.map((measure) => [measure, lowestPlane(samples, expressions, measure, mayDip)]),
  );
  const term = (index: number): Cost => costBy((measure) => solutions.get(measure)?.[index] ?? 0);
  return { base: term(0), slopes: new Map(expressions.map((of, at) => [of, term(at + 1)])) };
}

/** The base and then each slope, with the least sum over the samples. */
function lowestPlane(
  samples: readonly Observed[],
  expressions: readonly string[],
  measure: Measure,
  mayDip: boolean,
): number[] {
  // The solver works to a fixed precision, so each axis is scaled to end at 1.
  const scaleOf = (values: readonly number[]): number => Math.max(1, ...values);
  const heights = samples.map(({ used }) => used[measure]);
  const height = scaleOf(heights);
  const columns = [
    samples.map(() => 1),
    ...expressions.map((of) => samples.map(({ point }) => point.get(of) ?? 0)),
  ];
  const dips = mayDip ? [samples.map(() => -1)] : [];
  const variables = [...columns, ...dips].map((column, index) => {
    const rows = column.map((value, row): [number, number] => [row, value / scaleOf(column)]);
    const sum = rows.reduce((total, [, value]) => total + value, 0);
    return [index, new Map<number | "sum", number>([...rows, ["sum", sum]])] as const;
  });
  const solution = solve<number, number | "sum">(
    {
      direction: "minimize",
      objective: "sum",
      constraints: heights.map((value, row) => [row, { min: value / height }] as const),
      variables,
    },
    { precision: PRECISION },
  );
  if (solution.status !== "optimal")
    throw new Error(`The fit of ${measure} is ${solution.status}.`);
  const found = new Map(solution.variables);
  const dip = (index: number): number => (index === 0 ? (found.get(columns.length) ?? 0) : 0);
  return columns.map((column, at) => (((found.get(at) ?? 0) - dip(at)) * height) / scaleOf(column));
}

function withMargin(cost: Cost): Cost {
  const time = cost.time + Math.ceil(cost.time * TIME_MARGIN);
  const unit = 10 ** Math.max(0, String(time).length - TIME_DIGITS);
  return { ...cost, time: Math.ceil(time / unit) * unit };
}
