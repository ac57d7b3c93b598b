// Each command loads the builder or the node only when it runs, so that the others start quickly.
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { addBenchmarkCommand } from "./commands/benchmark.js";
import { addCheckUpgradeCommand } from "./commands/check-upgrade.js";
import { addCompileCommand } from "./commands/compile.js";
import { addDevCommand } from "./commands/dev.js";
import { addFragmentCommand } from "./commands/fragment.js";
import { addInitCommand } from "./commands/init.js";
import { addInspectCommand } from "./commands/inspect.js";
import { addNetworkCommand } from "./commands/network.js";
import { addSpecCommand } from "./commands/spec.js";
import { addTraceCommand } from "./commands/trace.js";
import { addTypesCommand } from "./commands/types.js";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

/** The errors whose message tells the user all there is to know. */
const EXPLAINED = [
  "BenchmarkError",
  "BuildError",
  "ChainSpecError",
  "CommandError",
  "DevNodeError",
  "StateUnavailableError",
];

/** Runs the command line, and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    // Anything else is a fault of ours, and its stack trace is what a bug report needs.
    if (!isExplained(error)) throw error;
    console.error(error.message);
    return EXIT_FAILURE;
  }
}

function program(): Command {
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  const { version } = JSON.parse(manifest) as { version: string };
  const root = new Command("subsembly")
    .description("Substrate runtimes in TypeScript")
    .version(version)
    .exitOverride();
  addInitCommand(root);
  addCompileCommand(root);
  addDevCommand(root);
  addSpecCommand(root);
  addNetworkCommand(root);
  addInspectCommand(root);
  addCheckUpgradeCommand(root);
  addTraceCommand(root);
  addBenchmarkCommand(root);
  addTypesCommand(root);
  addFragmentCommand(root);
  return root;
}

/** A failure of the operating system, such as a full disk, counts too: its message names the file. */
function isExplained(error: unknown): error is Error {
  return error instanceof Error && (EXPLAINED.includes(error.name) || "syscall" in error);
}
