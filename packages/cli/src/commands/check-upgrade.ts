import { InvalidArgumentError, type Command } from "commander";
import { CommandError } from "../errors.js";
import { downloadProgress } from "../io/progress.js";
import { colorsOf, counted, print, printJson } from "../io/terminal.js";
import { blockOf } from "./parsers.js";

/** Nearly 17 hours of blocks that come every 6 seconds. */
const DEFAULT_MAX_BLOCKS = 10_000;

const EXAMPLES = `
With a URL, a spec or a dev chain as <old>, the upgrade is tried on a copy of its state,
which must then author, keep its authorities, and take a further upgrade.
The exit code is 1 if anything would break.

Examples:
  subsembly check-upgrade live.wasm build/runtime.wasm
  subsembly check-upgrade raw.json build/runtime.wasm --json
  subsembly check-upgrade .chain build/runtime.wasm
  subsembly check-upgrade ws://127.0.0.1:9944 build/runtime.wasm`;

interface Flags {
  readonly json?: boolean;
  readonly maxBlocks: number;
  readonly block?: number | string;
}

export function addCheckUpgradeCommand(root: Command): void {
  root
    .command("check-upgrade")
    .description("say what an upgrade would break")
    .argument(
      "<old>",
      "what runs now: a node's URL, a chain spec, the folder of a dev chain, or a runtime's Wasm",
    )
    .argument("<new>", "the runtime to upgrade to")
    .option("--json", "print JSON")
    .option(
      "--max-blocks <count>",
      "how many blocks the migrations may take",
      blockCount,
      DEFAULT_MAX_BLOCKS,
    )
    .option(
      "--block <number-or-hash>",
      "with a URL, use this block's state, and not the best one's",
      blockOf,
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
  { json, maxBlocks, block }: Flags,
): Promise<void> {
  const { withOpened } = await import("../runtime/open.js");
  const { headOf } = await import("../runtime/sandbox.js");
  const { checkUpgrade } = await import("../upgrade/check.js");
  const { upgradeText } = await import("../upgrade/text.js");
  const now = await withOpened(newPath, ({ code }) => code);
  const progress = downloadProgress();
  const report = await withOpened(
    oldPath,
    (old) => {
      progress.end();
      return checkUpgrade(old.code, now, old.state && headOf(old.state(), old.block), maxBlocks);
    },
    { block, whole: true, onProgress: progress.show },
  ).finally(progress.end);
  await (json ? printJson(report) : print(upgradeText(report, colorsOf(process.stdout))));
  const breaks = report.findings.filter(({ level }) => level === "break");
  if (breaks.length > 0)
    throw new CommandError(`The upgrade has ${counted(breaks.length, "break")}.`);
}
