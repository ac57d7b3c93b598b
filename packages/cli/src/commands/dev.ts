import { once } from "node:events";
import { existsSync } from "node:fs";
import type { DevNodeOptions } from "@subsembly/dev-node";
import { Option, type Command } from "commander";
import { printBuildWarning } from "../io/terminal.js";
import { between, blockOf } from "./parsers.js";

const EXAMPLES = `
Examples:
  subsembly dev --watch
  subsembly dev --wasm build/runtime.wasm --chain local_testnet --block-time 6000
  subsembly dev --chain spec.json --base-path .chain
  subsembly dev --watch --state state.json
  subsembly dev --fork ws://127.0.0.1:9944 --port 9955 --wasm build/runtime.wasm`;

const DAY_MS = 86_400_000;

type Flags = Omit<DevNodeOptions, "allowOrigins"> & { allowOrigin?: string[] };

export function addDevCommand(root: Command): void {
  root
    .command("dev")
    .description("run a chain for development, with JSON-RPC over WebSocket and HTTP")
    .argument(
      "[dir]",
      'the folder that holds subsembly.config.ts (default: ".", and with --fork none)',
    )
    .option("--wasm <file>", "run this runtime, and build nothing")
    .option(
      "--chain <preset-or-spec>",
      "a preset's name, or a chain spec's file (default: development)",
    )
    .addOption(
      new Option("--fork <url>", "continue the chain of this node, which is only read").conflicts(
        "chain",
      ),
    )
    .option("--fork-block <number-or-hash>", "from this block, and not the best one", blockOf)
    .option(
      "--fork-timeout <ms>",
      "for one answer of that node (default: 20000)",
      between(1, DAY_MS),
    )
    .option("--mock-signature-host", "take a mock signature as any account's")
    .option("--import-storage <file>", "write the storage in this JSON or YAML file at the start")
    .option("--port <number>", "the port, or 0 for a free one", between(0, 65_535), 9944)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--base-path <dir>", "keep the chain in this folder, and not in memory")
    .option("--load-state <file>", "start from a saved state, in place of --chain")
    .option("--dump-state <file>", "save the state when the node stops")
    .addOption(
      new Option("--state <file>", "load this file if it exists, and save to it").conflicts([
        "loadState",
        "dumpState",
      ]),
    )
    .option(
      "--block-time <ms>",
      "make blocks at this interval, and not on demand",
      between(1, DAY_MS),
    )
    .addOption(
      new Option("--manual-seal", "make blocks only on dev_newBlock").conflicts("blockTime"),
    )
    .addOption(
      new Option("--build-block-mode <mode>", "make blocks as Chopsticks does in this mode")
        .choices(["Batch", "Instant", "Manual"])
        .conflicts(["blockTime", "manualSeal"]),
    )
    .option("--watch", "swap in the new code on each save, and keep the state")
    .option(
      "--allow-origin <origin>",
      'let in web pages from here too, or with "*" from anywhere; may be repeated',
      (origin, earlier: string[] = []) => [...earlier, origin],
    )
    .option("--time-limit <ms>", "for one call of the runtime (default: 10000)", between(1, DAY_MS))
    .addOption(
      new Option("--log-level <level>", "how much of the runtime's logs to print")
        .choices(["error", "warn", "info", "debug", "trace"])
        .default("info"),
    )
    .addHelpText("after", EXAMPLES)
    .action(runUntilStopped);
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Aborts at the first signal. A second is not caught, and so ends the process at once. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    for (const name of STOP_SIGNALS) process.off(name, stop);
    controller.abort();
  };
  for (const name of STOP_SIGNALS) process.on(name, stop);
  return controller.signal;
}

async function runUntilStopped(
  project: string | undefined,
  { allowOrigin, ...flags }: Flags,
): Promise<void> {
  const signal = stopSignal();
  // A pipe such as `| head` may close, and the chain is no less alive for that.
  process.stdout.on("error", () => {});
  const { startDevNode } = await import("@subsembly/dev-node");
  try {
    const node = await startDevNode({
      ...flags,
      project,
      allowOrigins: allowOrigin,
      // This thread stays free to hear a signal, whatever the runtime is doing.
      thread: true,
      signal,
      log: console.log,
      onWarning: (message) => printBuildWarning({ message }),
    });
    const runsOwnCode = flags.fork && !(project ?? flags.wasm ?? flags.watch);
    if (runsOwnCode && existsSync("subsembly.config.ts")) {
      console.log(
        `The chain's own code runs. To upgrade it to this project's, run "dev . --fork".`,
      );
    }
    if (!signal.aborted) await once(signal, "abort");
    await node.close();
  } catch (error) {
    if (error !== signal.reason) throw error;
  }
}
