// From the times of blocks to ratios, and their table.
import { printTable } from "../report.js";
import { figure, median } from "../statistics.js";
import type { Timed, Timings } from "./run.js";

/** Each figure is the median of the rounds. Times and weights are in picoseconds. */
export interface Result {
  readonly name: string;
  readonly unit: string;
  readonly units: number;
  readonly weight: number;
  readonly time: number;
  /** Time over weight, in each round. */
  readonly ratios: readonly number[];
  readonly ratio: number;
}

function resultOf(name: string, unit: string, blocks: readonly Timed[]): Result {
  const middle = (key: keyof Timed): number => median(blocks.map((block) => block[key]));
  const ratios = blocks.map(({ time, weight }) => time / weight);
  const [units, weight, time] = [middle("units"), middle("weight"), middle("time")];
  return { name, unit, units, weight, time, ratios, ratio: median(ratios) };
}

/** The empty block, and then each workload with the empty block's time and weight taken off. */
export function resultsOf({ empty, filled }: Timings): Result[] {
  const base = resultOf("An empty block", "block", empty);
  const net = (block: Timed): Timed => ({
    ...block,
    time: block.time - base.time,
    weight: block.weight - base.weight,
  });
  const results = [...filled].map(([{ name, unit }, blocks]) =>
    resultOf(name, unit?.name ?? "transaction", blocks.map(net)),
  );
  return [base, ...results];
}

function duration(picoseconds: number): string {
  // Noise can make a small block quicker than the empty one.
  if (picoseconds < 0) return `-${duration(-picoseconds)}`;
  const names = ["ps", "ns", "µs", "ms"];
  const power = Math.min(Math.floor(Math.log10(Math.max(picoseconds, 1)) / 3), names.length - 1);
  return `${figure(picoseconds / 1000 ** power)} ${names[power]}`;
}

export function printResults(results: readonly Result[]): void {
  printTable([
    ["Block of", "Weight", "Time", "Ratio", "Rounds", "Count", "Of", "Each weighs", "Each takes"],
    ...results.map(({ name, unit, units, weight, time, ratio, ratios }) => [
      name,
      duration(weight),
      duration(time),
      ratio.toFixed(2),
      `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
      figure(units),
      unit,
      duration(weight / units),
      duration(time / units),
    ]),
  ]);
}
