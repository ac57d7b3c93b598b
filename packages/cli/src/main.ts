import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { BuildError, compileRuntime, writeFragment } from "@subsembly/runtime-builder";
import { Command, CommanderError } from "commander";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

/** Runs the command line, and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    // Anything else is a fault of ours, and its stack trace is what a bug report needs.
    if (!(error instanceof BuildError) && !isSystemError(error)) throw error;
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

  root
    .command("compile")
    .description("build a runtime into build/runtime.wasm")
    .argument("[dir]", "the folder that holds subsembly.config.ts", ".")
    .option("--no-optimize", "build more quickly, to a larger and slower Wasm")
    .addHelpText("after", "\nExample:\n  subsembly compile apps/node-template-runtime")
    .action(async (directory: string, { optimize }: { optimize: boolean }) => {
      const { file, wasm } = await compileRuntime(directory, { optimize });
      console.log(`Wrote ${relative(".", file)} (${wasm.length.toLocaleString("en")} bytes)`);
    });

  root
    .command("fragment")
    .description("write the fragment.json that a pallet package is published with")
    .argument("[dir]", "the package's folder", ".")
    .addHelpText("after", "\nExample:\n  subsembly fragment packages/pallet-sudo")
    .action((directory: string) => console.log(`Wrote ${relative(".", writeFragment(directory))}`));

  return root;
}

/** A failure of the operating system, such as a full disk, whose message names the file. */
function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}
