// Line coverage as a table for people, and as lcov for tools.
import { relative, sep } from "node:path";
import type { Coverage } from "./recording.js";

export interface FileCoverage {
  /** From the project's folder. */
  readonly file: string;
  /** In order. */
  readonly lines: readonly (readonly [line: number, ran: boolean])[];
}

export function filesOf(coverage: Coverage, root: string): FileCoverage[] {
  return Object.entries(coverage)
    .map(([path, lines]) => ({
      file: relative(root, path).split(sep).join("/"),
      lines: Object.entries(lines).map(([line, ran]) => [Number(line), ran] as const),
    }))
    .sort((left, right) => (left.file < right.file ? -1 : 1));
}

export function countsOf(files: readonly FileCoverage[]): { ran: number; all: number } {
  const lines = files.flatMap((file) => file.lines);
  return { ran: lines.filter(([, ran]) => ran).length, all: lines.length };
}

export function tableOf(files: readonly FileCoverage[]): string {
  if (files.length === 0) return "No test started a runtime with source of the project's own.";
  const figures = (some: readonly FileCoverage[]): string[] => {
    const { ran, all } = countsOf(some);
    // Rounded down, so that 100% means every line.
    return [`${ran}/${all}`, `${(Math.floor((1000 * ran) / all) / 10).toFixed(1)}%`];
  };
  const rows = [
    ["File", "Lines", "Share", "Missed"],
    ...files.map((each) => [each.file, ...figures([each]), missedIn(each)]),
    ...(files.length > 1 ? [["All files", ...figures(files), ""]] : []),
  ];
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map(([file = "", lines = "", share = "", missed]) =>
      [file.padEnd(width(0)), lines.padStart(width(1)), share.padStart(width(2)), missed]
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** The kit runs most steps more than once, so a line's count is only 1 or 0. */
export function lcovOf(files: readonly FileCoverage[]): string {
  const records = files.flatMap((each) => {
    const { ran, all } = countsOf([each]);
    const lines = each.lines.map(([line, ran]) => `DA:${line},${Number(ran)}`);
    return ["TN:", `SF:${each.file}`, ...lines, `LF:${all}`, `LH:${ran}`, "end_of_record"];
  });
  return records.map((line) => `${line}\n`).join("");
}

/** A range goes on until a line that ran. */
function missedIn({ lines }: FileCoverage): string {
  const ranges: [first: number, last: number][] = [];
  lines.forEach(([line, ran], at) => {
    if (ran) return;
    const open = lines[at - 1]?.[1] === false ? ranges.at(-1) : undefined;
    if (open) open[1] = line;
    else ranges.push([line, line]);
  });
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(", ");
}
