import { printTable } from "../report.js";
import { figure, pairedRatio, summary } from "../statistics.js";
import type { Measured } from "./race.js";

const PAGES_IN_MIB = 16;

export function totalHostCalls({ hostCalls }: Measured): number {
  return [...hostCalls.values()].reduce((sum, count) => sum + count, 0);
}

export function peakMiB({ peakPages }: Measured): number {
  return peakPages / PAGES_IN_MIB;
}

/** One workload: a column for each runtime, and their ratio if there are two. */
export function printWorkload(all: readonly Measured[]): void {
  const [first, second] = all;
  if (!first) return;
  const line = (label: string, value: (one: Measured) => number): string[] => [
    label,
    ...all.map((one) => figure(value(one))),
    second && value(second) > 0 ? figure(value(first) / value(second)) : "",
  ];
  const timeLine = (label: string, key: "whole" | "outsideHost"): string[] => [
    label,
    ...all.map((one) => summary(one[key], "µs")),
    second ? figure(pairedRatio(first[key], second[key])) : "",
  ];
  const { name, unit } = first.workload;
  const functions = [...new Set(all.flatMap(({ hostCalls }) => [...hostCalls.keys()]))].sort();
  printTable([
    [`${name}, for each ${unit}`, ...all.map((one) => one.contender.name), second ? "ratio" : ""],
    timeLine("whole time", "whole"),
    timeLine("time outside host functions", "outsideHost"),
    line("peak memory of a call, MiB", peakMiB),
    line("host calls", totalHostCalls),
    ...functions.map((host) =>
      line(`  ${host.replace(/^ext_|_version_\d+$/g, "")}`, (one) => one.hostCalls.get(host) ?? 0),
    ),
  ]);
}
