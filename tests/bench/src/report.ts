/** A figure beside its bar. */
export interface Row {
  readonly what: string;
  /** With its unit and spread, or the reason why it was not measured. */
  readonly figure: string;
  readonly bar: string;
  /** Unset when the figure was not measured. */
  readonly holds?: boolean;
}

/** A part of the benchmark. It may print details as it goes. */
export type Section = () => Promise<Row[]>;

/** Prints columns that line up. The first line is the heading. */
export function printTable(lines: readonly (readonly string[])[]): void {
  const width = (column: number): number =>
    Math.max(...lines.map((cells) => cells[column]?.length ?? 0));
  const text = lines.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(width(column)))
      .join("  ")
      .trimEnd(),
  );
  process.stdout.write(`\n${text.join("\n")}\n`);
}

export function printBars(rows: readonly Row[]): void {
  const verdict = ({ holds }: Row): string =>
    holds === undefined ? "-" : holds ? "holds" : "MISSED";
  printTable([
    ["What", "Figure", "Bar", ""],
    ...rows.map((row) => [row.what, row.figure, row.bar, verdict(row)]),
  ]);
}
