// A weight as the benchmarks know it: a base, and a slope for each thing that it depends on.
import type { Weight } from "../weights.js";

export const MEASURES = ["time", "reads", "writes", "proofSize"] as const;
export type Measure = (typeof MEASURES)[number];

/** `time` is in picoseconds, without the time of the reads and writes. */
export type Cost = Readonly<Record<Measure, number>>;

/** The value of each expression that a weight depends on. One that is absent counts as zero. */
export type Point = ReadonlyMap<string, number>;

export interface Formula {
  readonly base: Cost;
  /** By expression. */
  readonly slopes: ReadonlyMap<string, Cost>;
}

/** The time of one read and of one write. */
export interface DbWeight {
  readonly read: bigint;
  readonly write: bigint;
}

export const FREE: Cost = costBy(() => 0);

export function costBy(figure: (measure: Measure) => number): Cost {
  return Object.fromEntries(MEASURES.map((measure) => [measure, figure(measure)])) as Cost;
}

export function isFree(cost: Cost): boolean {
  return MEASURES.every((measure) => cost[measure] === 0);
}

export function costAt({ base, slopes }: Formula, point: Point): Cost {
  return costBy((measure) =>
    [...slopes].reduce(
      (sum, [of, each]) => sum + each[measure] * (point.get(of) ?? 0),
      base[measure],
    ),
  );
}

export function weightOf(cost: Cost, { read, write }: DbWeight): Weight {
  return {
    refTime: BigInt(cost.time) + BigInt(cost.reads) * read + BigInt(cost.writes) * write,
    proofSize: BigInt(cost.proofSize),
  };
}
