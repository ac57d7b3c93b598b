import { relative } from "node:path";
import type { Command } from "commander";
import { loadKit, type Measured } from "../benchmark/kit.js";
import { sampleProgress } from "../benchmark/progress.js";
import { CommandError } from "../errors.js";
import { counted, print, printable, warn, withProgress } from "../io/terminal.js";

const EXAMPLES = `
Examples:
  subsembly benchmark
  subsembly benchmark --check
  subsembly benchmark --pallet Balances`;

interface Flags {
  readonly check?: boolean;
  readonly pallet?: readonly string[];
  readonly installed?: boolean;
  readonly linked?: boolean;
}

export function addBenchmarkCommand(root: Command): void {
  root
    .command("benchmark")
    .description("run the cases in benchmarks/, and write the weights that they measure")
    .argument("[dir]", "the folder of a runtime project or a pallet package", ".")
    .option("--check", "write no source, and fail if a weight is under what a case used")
    .option(
      "--pallet <name>",
      "measure only this pallet, which may be an installed one; may be repeated",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option("--installed", "also run the cases of the installed pallets, in this runtime")
    .option("--linked", "write into the source of pallets that are linked from a workspace")
    .addHelpText("after", EXAMPLES)
    .action(benchmark);
}

async function benchmark(directory: string, { pallet, ...flags }: Flags): Promise<void> {
  const result = await withProgress(async (show) => {
    show("Building the runtime");
    const { runBenchmarks } = await loadKit(directory);
    return runBenchmarks(directory, {
      ...flags,
      pallets: pallet,
      onProgress: sampleProgress(show),
    });
  });
  result.warnings.forEach(warn);
  await print(linesOf(result, flags).map(printable).join("\n"));
  if (result.shortfalls.length === 0) return;
  const fix = 'Run "subsembly benchmark" without --check to write the weights.';
  throw new CommandError([...result.shortfalls.map(printable), fix].join("\n"));
}

function linesOf({ weights, shortfalls, written, report }: Measured, { check }: Flags): string[] {
  const wrote = (path: string): string => `Wrote ${relative(".", path)}`;
  if (check) {
    const verdict = `Checked ${counted(weights.length, "weight")}: none is under what its cases used.`;
    return [...(shortfalls.length === 0 ? [verdict] : []), wrote(report)];
  }
  const width = Math.max(...weights.map(({ name }) => name.length));
  const table = weights.flatMap(({ name, lines }) =>
    lines.map((line, index) => `${(index === 0 ? name : "").padEnd(width)}  ${line}`),
  );
  const changes = written.length > 0 ? written.map(wrote) : ["The weights are up to date."];
  return [...table, "", ...changes, wrote(report)];
}
