// Writes a plan out as the files and the command lines of its nodes.
import { join } from "node:path";
import { stringify } from "lossless-json";
import { writeOutput } from "../io/write.js";
import { rawGenesis } from "../spec/raw.js";
import { LOOPBACK } from "./flags.js";
import { furnishHome } from "./home.js";
import { SPEC_FILE, type Plan } from "./plan.js";

/** For a node that is to reach no other machine, and none to reach it. RPC is local by default. */
const LOCAL_ONLY = ["--no-mdns", "--no-telemetry", "--no-prometheus"];
/** Unless its chain is a local one, a node passes over the loopback addresses of its peers. */
const LOCAL_PEERS = ["--allow-private-ip", "--discover-local"];

export interface NodeSetup {
  readonly name: string;
  readonly isValidator: boolean;
  readonly peerId: string;
  readonly rpcPort: number;
  readonly bootAddress: string;
  readonly log: string;
  readonly args: readonly string[];
}

export function layOut(plan: Plan, folder: string): NodeSetup[] {
  const specFile = join(folder, SPEC_FILE);
  const nodes = plan.nodes.map(({ keys, ports }, at): NodeSetup => {
    const name = `node-${at + 1}`;
    const { peerId, log, ...home } = furnishHome(join(folder, name), keys);
    const address = `/ip4/${LOOPBACK}/tcp/${ports.p2p}`;
    const isValidator = keys.length > 0;
    const args = [
      ...["--chain", specFile, "--name", name, "--base-path", home.folder],
      ...["--keystore-path", home.keystore, "--node-key-file", home.nodeKeyFile],
      ...["--listen-addr", address, "--rpc-port", String(ports.rpc)],
      ...LOCAL_ONLY,
      ...LOCAL_PEERS,
      ...(isValidator ? ["--validator"] : []),
    ];
    const bootAddress = `${address}/p2p/${peerId}`;
    return { name, isValidator, peerId, rpcPort: ports.rpc, bootAddress, log, args };
  });
  const bootNodes = nodes.map(({ bootAddress }) => bootAddress);
  const spec = { ...plan.fields, bootNodes, genesis: rawGenesis(plan.genesis) };
  writeOutput(specFile, `${stringify(spec, null, 2)}\n`);
  return nodes;
}
