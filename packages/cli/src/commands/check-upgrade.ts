import { InvalidArgumentError, type Command } from "commander";
import { CommandError } from "../errors.js";
import { colorsOf, counted, print, printJson } from "../io/terminal.js";

/** Nearly 17 hours of blocks that come every 6 seconds. */
const DEFAULT_MAX_BLOCKS = 10_000;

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
    .option(
      "--max-blocks <count>",
      "how many blocks the migrations may take",
      blockCount,
      DEFAULT_MAX_BLOCKS,
    )
    .addHelpText("after", EXAMPLES)
    .action(check);
}

function blockCount(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 to 999999999.");
}

async function check(
  oldPath: string,
  newPath: string,
  { json, maxBlocks }: { json?: boolean; maxBlocks: number },
): Promise<void> {
  const { withOpened } = await import("../runtime/open.js");
  const { checkUpgrade } = await import("../upgrade/check.js");
  const { upgradeText } = await import("../upgrade/text.js");
  const now = await withOpened(newPath, ({ code }) => code);
  const report = await withOpened(oldPath, ({ code, state }) =>
    checkUpgrade(code, now, state?.(), maxBlocks),
  );
  await (json ? printJson(report) : print(upgradeText(report, colorsOf(process.stdout))));
  const breaks = report.findings.filter(({ level }) => level === "break");
  if (breaks.length > 0)
    throw new CommandError(`The upgrade has ${counted(breaks.length, "break")}.`);
}
