// Figures as people read them, on a terminal and in the report.
import type { Cost, Formula, Measure } from "./formula.js";

export const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  time: "time",
  reads: "reads",
  writes: "writes",
  proofSize: "proof size",
};

const TIME_UNITS = ["ps", "ns", "µs", "ms", "s"];

export function timeText(picoseconds: number): string {
  const rounded = Number(picoseconds.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(Math.max(1, rounded)) / 3), TIME_UNITS.length - 1);
  return `${rounded / 1000 ** power} ${TIME_UNITS[power]}`;
}

export function figureText(measure: Measure, figure: number): string {
  if (measure === "time") return timeText(figure);
  return `${Math.round(figure).toLocaleString("en")}${measure === "proofSize" ? " B" : ""}`;
}

/** The base, and then a line for each slope. */
export function formulaText({ base, slopes }: Formula): string[] {
  return [costText(base), ...[...slopes].map(([of, slope]) => `+ ${of} × (${costText(slope)})`)];
}

function costText({ time, reads, writes, proofSize }: Cost): string {
  const counted = (count: number, noun: string): string[] =>
    count === 0 ? [] : [`${count} ${noun}${count === 1 ? "" : "s"}`];
  const proof = proofSize === 0 ? [] : [`${figureText("proofSize", proofSize)} of proof`];
  return [
    ...(time > 0 || reads + writes + proofSize === 0 ? [timeText(time)] : []),
    ...counted(reads, "read"),
    ...counted(writes, "write"),
    ...proof,
  ].join(", ");
}
