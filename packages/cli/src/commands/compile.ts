import { relative } from "node:path";
import type { Command } from "commander";

export function addCompileCommand(root: Command): void {
  root
    .command("compile")
    .description("build a runtime into build/runtime.wasm")
    .argument("[dir]", "the folder that holds subsembly.config.ts", ".")
    .option("--no-optimize", "build more quickly, to a larger and slower Wasm")
    .addHelpText("after", "\nExample:\n  subsembly compile apps/node-template-runtime")
    .action(async (directory: string, { optimize }: { optimize: boolean }) => {
      const { compileRuntime } = await import("@subsembly/runtime-builder");
      const { file, wasm } = await compileRuntime(directory, { optimize });
      console.log(`Wrote ${relative(".", file)} (${wasm.length.toLocaleString("en")} bytes)`);
    });
}
