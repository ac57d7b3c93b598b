// The life of a network. However it ends, its nodes have ended before the command does.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { printable, warn } from "../io/terminal.js";
import { versionOf } from "./binary.js";
import type { NetworkFlags } from "./flags.js";
import { layOut } from "./layout.js";
import { NodeProcess } from "./node-process.js";
import { planNetwork, SPEC_FILE } from "./plan.js";
import { watch } from "./watch.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export async function runNetwork(spec: string, binary: string, flags: NetworkFlags): Promise<void> {
  const version = versionOf(binary);
  const plan = await planNetwork(spec, flags);
  plan.warnings.forEach(warn);

  const nodes: NodeProcess[] = [];
  const stop = new AbortController();
  const killAll = (): void => nodes.forEach((node) => node.kill());
  // The first signal lets the nodes close their databases, and a second does not wait for that.
  const onSignal = (): void => (stop.signal.aborted ? killAll() : stop.abort());
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on("exit", killAll);
  // A pipe such as `| head` may close, and the network is no less alive for that.
  process.stdout.on("error", () => {});

  const folder = resolve(flags.basePath ?? mkdtempSync(join(tmpdir(), "subsembly-network-")));
  try {
    for (const setup of layOut(plan, folder)) nodes.push(new NodeProcess(binary, setup));
    const banner = [
      `Chain  ${plan.chainName}`,
      `Node   ${version}`,
      `Spec   ${join(folder, SPEC_FILE)}`,
      `Logs   ${join(folder, "node-*.log")}`,
    ];
    process.stdout.write(`${banner.map(printable).join("\n")}\n\n`);
    await watch(nodes, stop.signal);
  } finally {
    await Promise.all(nodes.map((node) => node.stop()));
    if (flags.basePath === undefined) rmSync(folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("exit", killAll);
  }
}
