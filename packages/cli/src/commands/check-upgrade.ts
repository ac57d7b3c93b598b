import type { Command } from "commander";
import { CommandError } from "../errors.js";
import { colorsOf, counted, print, printJson } from "../io/terminal.js";

const EXAMPLES = `
With a spec or a dev chain as <old>, the upgrade is also tried on a copy of its state.
The exit code is 1 if anything would break.

Examples:
  subsembly check-upgrade live.wasm build/runtime.wasm
  subsembly check-upgrade raw.json build/runtime.wasm --json
  subsembly check-upgrade .chain build/runtime.wasm`;

export function addCheckUpgradeCommand(root: Command): void {
  root
    .command("check-upgrade")
    .description("say what an upgrade would break")
    .argument(
      "<old>",
      "what runs now: a runtime's Wasm, a chain spec, or the folder of a dev chain",
    )
    .argument("<new>", "the runtime to upgrade to")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(check);
}

async function check(
  oldPath: string,
  newPath: string,
  { json }: { json?: boolean },
): Promise<void> {
  const { withOpened } = await import("../runtime/open.js");
  const { checkUpgrade } = await import("../upgrade/check.js");
  const { upgradeText } = await import("../upgrade/text.js");
  const now = await withOpened(newPath, ({ code }) => code);
  const report = await withOpened(oldPath, ({ code, state }) => checkUpgrade(code, now, state?.()));
  await (json ? printJson(report) : print(upgradeText(report, colorsOf(process.stdout))));
  const breaks = report.findings.filter(({ level }) => level === "break");
  if (breaks.length > 0)
    throw new CommandError(`The upgrade has ${counted(breaks.length, "break")}.`);
}
