import { InvalidArgumentError, Option, type Command } from "commander";
import { colorsOf, print, printJson } from "../io/terminal.js";
import { isHex, isLocation, type TraceFlags } from "../trace/flags.js";
import { blockOf, filled } from "./parsers.js";

const EXAMPLES = `
The call is a name with its arguments, or hex. With no sender, hex is a whole extrinsic.
With no chain, it runs on a new chain of the project in this folder. Nothing is changed.

Examples:
  subsembly trace Balances.transferKeepAlive //Bob 1000000000000 --from //Alice
  subsembly trace ws://127.0.0.1:9944 System.setCode @build/runtime.wasm --root
  subsembly trace --chain .chain Sudo.sudo Balances.forceSetBalance //Bob 0 --from //Alice --json`;

export function addTraceCommand(root: Command): void {
  root
    .command("trace")
    .description("show what a call would do, and change nothing")
    .usage("[options] [chain] <call> [arguments...]")
    .argument("<call...>", "Pallet.call and its arguments, or hex, or @file with hex in it")
    .option(
      "--chain <where>",
      "a node's URL, a dev chain's folder, a chain spec, a runtime's Wasm, a project or a preset",
      filled,
    )
    .addOption(
      new Option("--from <account>", "send as this address or //Name; no key is needed")
        .argParser(filled)
        .conflicts(["root", "unsigned"]),
    )
    .addOption(new Option("--root", "run the call as Root").conflicts("unsigned"))
    .option("--unsigned", "send the call with no signature")
    .option("--tip <amount>", "with --from, add this tip", amount)
    .option("--wasm <file>", "run this runtime, in place of the chain's or the project's", filled)
    .option("--preset <name>", "start a new chain from this preset (default: development)", filled)
    .option("--block <number-or-hash>", "with a URL, go on from this block", blockOf)
    .option("--all", "show the block's routine changes in full")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(trace);
}

function amount(text: string): bigint {
  if (/^\d{1,39}$/.test(text)) return BigInt(text);
  throw new InvalidArgumentError("Expected a whole number, in the token's smallest unit.");
}

async function trace(given: string[], flags: TraceFlags, command: Command): Promise<void> {
  const [first = "", ...rest] = given;
  const hasChain = isLocation(first);
  const [chain, words] = hasChain ? [first, rest] : [flags.chain, given];
  const [call] = words;
  const refuse = (text: string): never => command.error(`error: ${text}`);
  if (hasChain && flags.chain !== undefined) refuse("the chain is given twice");
  if (call === undefined) return refuse(`give a call after ${first}`);
  const isEncoded = isHex(call) || call.startsWith("@");
  if (isEncoded && words.length > 1) refuse("a call in hex takes no further arguments");
  if (!isEncoded && flags.from === undefined && !flags.root && !flags.unsigned)
    refuse("say who sends the call, with --from, --root or --unsigned");
  if (flags.tip !== undefined && flags.from === undefined) refuse("--tip needs --from");

  const { withChain } = await import("../trace/chain.js");
  const { traceCall } = await import("../trace/trace.js");
  const { traceText } = await import("../trace/text.js");
  const report = await withChain({ ...flags, chain }, (opened) => traceCall(opened, words, flags));
  await (flags.json
    ? printJson(report)
    : print(traceText(report, flags.all ?? false, colorsOf(process.stdout))));
}
