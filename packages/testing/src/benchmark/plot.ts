// One measure of one weight as SVG: the samples of each case, under the line of the weight.
import type { Observed } from "./fit.js";
import { costAt, type Formula, type Measure, type Point } from "./formula.js";
import { markup, type Markup } from "./markup.js";
import { figureText, MEASURE_NAMES } from "./words.js";

export interface PlottedCase {
  readonly name: string;
  readonly samples: readonly Observed[];
}

/** As many as the report's style sheet has. */
export const COLOURS = 6;
const [WIDTH, HEIGHT] = [270, 180];
const AREA = { left: 66, right: 250, top: 26, bottom: 140 };

/**
 * @param axis The expression along the bottom. A case is shown where its other ranges end. With no
 * axis, the cases stand side by side.
 */
export function plotOf(
  formula: Formula,
  cases: readonly PlottedCase[],
  measure: Measure,
  axis: string | undefined,
): Markup {
  const slices = cases.map(({ samples }) => sliceOf(samples, axis));
  const across = (point: Point, index: number): number =>
    axis === undefined ? index + 1 : (point.get(axis) ?? 0);
  const dots = slices.flatMap((samples, index) =>
    samples.map(({ point, used }) => ({
      index,
      x: across(point, index),
      used: used[measure],
      fitted: costAt(formula, point)[measure],
    })),
  );
  const width = axis === undefined ? cases.length + 1 : Math.max(1, ...dots.map(({ x }) => x));
  const height = Math.max(1, ...dots.flatMap(({ used, fitted }) => [used, fitted]));
  const left = (x: number): string =>
    (AREA.left + ((AREA.right - AREA.left) * x) / width).toFixed(1);
  const top = (y: number): string =>
    (AREA.bottom - ((AREA.bottom - AREA.top) * y) / height).toFixed(1);

  const lines = cases.map((_, index) => {
    const own = dots.filter((dot) => dot.index === index).sort((one, other) => one.x - other.x);
    const ends =
      axis === undefined ? own.flatMap((dot) => [0, width].map((x) => ({ ...dot, x }))) : own;
    return markup`<polyline points="${ends.map(({ x, fitted }) => `${left(x)},${top(fitted)}`).join(" ")}"/>`;
  });
  const circles = dots.map(({ index, x, used }) => {
    const hint = `${cases[index]?.name}${axis === undefined ? "" : `, at ${x}`}: ${figureText(measure, used)}`;
    return markup`<circle class="c${index % COLOURS}" cx="${left(x)}" cy="${top(used)}" r="3.5"><title>${hint}</title></circle>`;
  });
  const title = MEASURE_NAMES[measure];
  const label = (x: number, y: number, anchor: string, text: string): Markup =>
    markup`<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
  const middle = (AREA.left + AREA.right) / 2;
  const labels = [
    label(middle, 14, "middle", title),
    label(AREA.left - 6, AREA.top + 4, "end", figureText(measure, height)),
    label(AREA.left - 6, AREA.bottom + 4, "end", "0"),
    axis === undefined
      ? []
      : label(AREA.right, AREA.bottom + 16, "end", width.toLocaleString("en")),
    label(middle, AREA.bottom + 32, "middle", axis ?? "cases"),
  ];
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title} by ${axis ?? "case"}">
<path d="M${AREA.left} ${AREA.top}V${AREA.bottom}H${AREA.right}"/>${lines}${circles}${labels}</svg>`;
}

function sliceOf(samples: readonly Observed[], axis: string | undefined): Observed[] {
  const endOf = (of: string): number => Math.max(...samples.map(({ point }) => point.get(of) ?? 0));
  return samples.filter(({ point }) =>
    [...point].every(([of, value]) => of === axis || value === endOf(of)),
  );
}
