import { relative, resolve } from "node:path";
import { Option, type Command } from "commander";
import { planProject, type InitOptions } from "../init/plan.js";
import { writeNewFiles } from "../init/write.js";
import { print } from "../io/terminal.js";

const EXAMPLES = `
Examples:
  subsembly init my-chain
  subsembly init pallet-scores --pallet --name @acme/pallet-scores
  subsembly init my-chain --tarballs subsembly/build/tarballs`;

export function addInitCommand(root: Command): void {
  root
    .command("init")
    .description("start a runtime project or a pallet package, overwriting no file")
    .argument("[dir]", "the project's folder, which is made if need be", ".")
    .option("--pallet", "make a pallet package to publish, and not a runtime")
    .option("--name <name>", "the name in package.json (default: the folder's)")
    .addOption(
      new Option(
        "--tarballs <dir>",
        'take Subsembly from the output of a clone\'s "pnpm tarballs", and not from a registry',
      ).env("SUBSEMBLY_TARBALLS"),
    )
    .addHelpText("after", EXAMPLES)
    .action(init);
}

async function init(folder: string, options: InitOptions): Promise<void> {
  const directory = resolve(folder);
  const { name, files } = planProject(directory, options);
  const kept = writeNewFiles(directory, files);
  const isHere = relative(".", directory) === "";
  const source = options.tarballs ? "vendor/" : "your registry (see --tarballs for a clone's)";
  const steps = [
    ...(isHere ? [] : [`cd ${quoted(folder)}`]),
    "pnpm install",
    "pnpm test",
    ...(options.pallet ? [] : ["pnpm dev"]),
  ];
  const lines = [
    `Made the ${options.pallet ? "pallet" : "runtime"} ${name} in ${isHere ? "this folder" : folder}.`,
    ...kept.map((file) => `Kept your own ${file}.`),
    `Subsembly's packages will come from ${source}. Next, with pnpm or npm:`,
    "",
    ...steps.map((step) => `  ${step}`),
  ];
  await print(lines.join("\n"));
}

function quoted(folder: string): string {
  const path = folder.startsWith("-") ? `./${folder}` : folder;
  return /^[\w./@-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
}
