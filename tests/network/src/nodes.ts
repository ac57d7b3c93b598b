// Starts nodes, by `subsembly network` or by hand.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { BIN, NODE } from "./paths.js";
import { Peer } from "./peer.js";
import type { Running, Site } from "./site.js";

let starts = 0;

export interface Network extends Running {
  readonly peers: Peer[];
  /** The spec for a node that is to join. */
  readonly spec: string;
  /** What the command has printed. */
  output(): string;
}

export async function startNetwork(site: Site, spec: string, ...flags: string[]): Promise<Network> {
  const args = ["--node", NODE, "--port", "0", "--base-path", site.folder, ...flags];
  const printed = site.file("network.txt");
  const running = site.start(process.execPath, [BIN, "network", spec, ...args], printed);
  const output = (): string => readFileSync(printed, "utf8");
  await untilLogged(running, printed, "Finalized");
  const urls = [...new Set(output().match(/ws:\S+/g))];
  const peers = await Promise.all(urls.map((url) => Peer.connect(site, url)));
  return { ...running, peers, spec: site.file("network-spec.json"), output };
}

/** A node that was started under this name before goes on from its database. */
export async function startNode(
  site: Site,
  name: string,
  spec: string,
  ...flags: string[]
): Promise<Running & { peer: Peer }> {
  const args = ["--chain", spec, "--base-path", site.file(name), ...localFlags(0)];
  const log = site.file(`${name}-${++starts}.log`);
  const running = site.start(NODE, [...args, ...flags], log);
  return { ...running, peer: await Peer.connect(site, await rpcUrlOf(running, log)) };
}

/** Keeps a node to this machine, with RPC on a free port. */
export function localFlags(p2pPort: number): string[] {
  const address = `/ip4/127.0.0.1/tcp/${p2pPort}`;
  return [
    "--listen-addr",
    address,
    "--rpc-port",
    "0",
    "--no-mdns",
    "--no-telemetry",
    "--no-prometheus",
  ];
}

export async function rpcUrlOf(node: Running, log: string): Promise<string> {
  const line = await untilLogged(node, log, "Running JSON-RPC server");
  return `ws://${/127\.0\.0\.1:\d+/.exec(line)?.[0]}`;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Resolves with the first line that has the text. */
export async function untilLogged({ child }: Running, log: string, text: string): Promise<string> {
  for (;;) {
    const content = readFileSync(log, "utf8");
    const line = content.split("\n").find((each) => each.includes(text));
    if (line) return line;
    if (child.exitCode !== null || child.signalCode) throw new Error(`${log} ends:\n${content}`);
    await sleep(200);
  }
}
