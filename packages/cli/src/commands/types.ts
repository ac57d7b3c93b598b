import { relative } from "node:path";
import type { Command } from "commander";
import { print, printable } from "../io/terminal.js";
import { refreshTypes } from "../types/refresh.js";

export function addTypesCommand(root: Command): void {
  root
    .command("types")
    .description("write the types of the runtimes that the tests start, and run no test")
    .argument("[dir]", "the project's folder", ".")
    .addHelpText("after", "\nExample:\n  subsembly types")
    .action(async (directory: string) => {
      for (const file of await refreshTypes(directory))
        await print(`Wrote ${printable(relative(".", file))}`);
    });
}
