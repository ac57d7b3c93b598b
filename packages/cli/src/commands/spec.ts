import { InvalidArgumentError, Option, type Command } from "commander";
import { print, warn } from "../io/terminal.js";
import { writeOutput } from "../io/write.js";
import { isFolderName, type SpecFlags } from "../spec/flags.js";
import { added, between, filled } from "./parsers.js";

const CHAIN_TYPES = ["Development", "Local", "Live"];

const EXAMPLES = `
Examples:
  subsembly spec --preset local_testnet --patch patch.json --out plain.json
  subsembly spec --chain plain.json --raw --out raw.json
  subsembly spec --wasm build/runtime.wasm --name "My Chain" --id my_chain --token-symbol UNIT`;

export function addSpecCommand(root: Command): void {
  root
    .command("spec")
    .description("write a chain spec, or convert a plain one to raw")
    .argument("[dir]", "the folder that holds subsembly.config.ts", ".")
    .option("--wasm <file>", "use this runtime, and build nothing", filled)
    .option("--no-optimize", "build more quickly, to a larger and slower Wasm")
    .option("--chain <file>", "start from this spec, and build nothing", filled)
    .addOption(
      new Option("--preset <name>", "start from this preset (default: development)").conflicts(
        "chain",
      ),
    )
    .option("--no-preset", "start from the runtime's defaults")
    .option("--patch <file>", "JSON to merge into the genesis config", filled)
    // It has no parser, since a refusal by one would print the argument, which may be a secret.
    .option("--validator <aura,grandpa>", "a validator's public keys; may be repeated", added)
    .option("--raw", "write the genesis as storage")
    .option("--out <file>", "write here, and not to standard output", filled)
    .option("--name <text>", "the name that people see", filled)
    .option("--id <text>", "the name of the chain's folder on a node", chainId)
    .option("--chain-type <type>", CHAIN_TYPES.join(", "), chainType)
    .option("--boot-node <address>", "a peer to dial first; may be repeated", added)
    .option("--token-symbol <text>", "the symbol that wallets show", filled)
    .option("--token-decimals <number>", "the token's decimal places", between(0, 255))
    .addHelpText("after", EXAMPLES)
    .action(writeSpec);
}

async function writeSpec(directory: string, flags: SpecFlags, command: Command): Promise<void> {
  if (command.args.length > 0 && (flags.wasm ?? flags.chain) !== undefined) {
    command.error("error: a project's folder cannot be used with --wasm or --chain");
  }
  const { bootNodeFault } = await import("../spec/fields.js");
  const fault = bootNodeFault(flags.bootNode ?? []);
  if (fault) command.error(`error: --boot-node is invalid. ${fault}`);
  const { makeSpec } = await import("../spec/make.js");
  const { text, warnings } = await makeSpec(directory, flags);
  warnings.forEach(warn);
  if (flags.out === undefined) return print(text);
  writeOutput(flags.out, `${text}\n`);
  process.stderr.write(`Wrote ${flags.out}\n`);
}

function chainId(text: string): string {
  if (!isFolderName(text))
    throw new InvalidArgumentError("Expected a name that a folder can have.");
  return text;
}

function chainType(text: string): string {
  const type = CHAIN_TYPES.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!type) throw new InvalidArgumentError(`Expected one of ${CHAIN_TYPES.join(", ")}.`);
  return type;
}
