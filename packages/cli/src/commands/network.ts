import type { Command } from "commander";
import { MAX_NODES, MAX_PORT, type NetworkFlags } from "../network/flags.js";
import { added, between, filled } from "./parsers.js";

const EXAMPLES = `
Examples:
  subsembly network local.json --node ./solochain-template-node
  subsembly network local.json --nodes 3 --port 0 --base-path .network`;

export function addNetworkCommand(root: Command): void {
  root
    .command("network")
    .description("run a network of Polkadot SDK nodes on this machine")
    .argument("<spec>", "the chain spec, plain or raw", filled)
    .option("--node <file>", "the node's binary (default: $SUBSTRATE_NODE)", filled)
    .option(
      "--nodes <count>",
      "how many to start, validators first (default: one for each validator)",
      between(1, MAX_NODES),
    )
    .option(
      "--port <number>",
      "the first node's RPC port, or 0 for free ones",
      between(0, MAX_PORT),
      9944,
    )
    .option("--base-path <dir>", "keep the chain, the keys and the logs in this folder", filled)
    // It refuses nothing, since a refusal would print the argument, which may be the secret itself.
    .option("--secret-file <file>", "holds a validator's secret phrase; may be repeated", added)
    .addHelpText("after", EXAMPLES)
    .action(runUntilStopped);
}

async function runUntilStopped(spec: string, flags: NetworkFlags, command: Command): Promise<void> {
  const binary = flags.node ?? process.env.SUBSTRATE_NODE;
  if (!binary) {
    command.error(
      "error: give the path of a node's binary, such as solochain-template-node, with --node or SUBSTRATE_NODE",
    );
  }
  const { runNetwork } = await import("../network/run.js");
  await runNetwork(spec, binary, flags);
}
