import { relative } from "node:path";
import type { Command } from "commander";
import { print, printBuildWarning } from "../io/terminal.js";

export function addFragmentCommand(root: Command): void {
  root
    .command("fragment")
    .description("write the fragment.json that a pallet package is published with")
    .argument("[dir]", "the package's folder", ".")
    .addHelpText("after", "\nExample:\n  subsembly fragment packages/pallet-sudo")
    .action(async (directory: string) => {
      const { writeFragment } = await import("@subsembly/runtime-builder");
      const file = writeFragment(directory, { onWarning: printBuildWarning });
      await print(`Wrote ${relative(".", file)}`);
    });
}
