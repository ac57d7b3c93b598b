import type { Command } from "commander";
import { CommandError } from "../errors.js";
import { colorsOf, print, printJson } from "../io/terminal.js";

const EXAMPLES = `
Examples:
  subsembly inspect build/runtime.wasm
  subsembly inspect spec.json --pallet Balances --json`;

interface Flags {
  readonly pallet?: string;
  readonly json?: boolean;
}

export function addInspectCommand(root: Command): void {
  root
    .command("inspect")
    .description("show a runtime's version, pallets, calls, storage and constants")
    .argument(
      "<file>",
      "a runtime's Wasm, a chain spec, the folder of a dev chain, or a node's URL",
    )
    .option("--pallet <name>", "show this pallet alone")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(inspect);
}

async function inspect(file: string, { pallet, json }: Flags): Promise<void> {
  const { withOpened } = await import("../runtime/open.js");
  const { describe } = await import("../inspect/describe.js");
  const { reportText } = await import("../inspect/text.js");
  const whole = await withOpened(file, describe);
  const pallets = whole.pallets.filter(
    ({ name }) => pallet === undefined || name.toLowerCase() === pallet.toLowerCase(),
  );
  if (pallet !== undefined && pallets.length === 0) {
    const names = whole.pallets.map(({ name }) => name).join(", ");
    throw new CommandError(`${file} has no pallet "${pallet}". It has ${names}.`);
  }
  const report = { ...whole, pallets };
  await (json ? printJson(report) : print(reportText(report, colorsOf(process.stdout))));
}
