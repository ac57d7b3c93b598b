// A node whose RPC port is taken moves to another without failing, so each is tried beforehand.
import { once } from "node:events";
import { createServer, type AddressInfo, type Server } from "node:net";
import { CommandError } from "../errors.js";
import { LOOPBACK, MAX_PORT } from "./flags.js";

export interface Ports {
  readonly rpc: number;
  readonly p2p: number;
}

/** RPC ports count up from `first`, unless it is 0. All others are the system's choice. */
export async function choosePorts(count: number, first: number): Promise<Ports[]> {
  if (first + count - 1 > MAX_PORT) {
    throw new CommandError(`--port ${first} leaves no room for ${count} nodes up to ${MAX_PORT}.`);
  }
  // Each is held until all are chosen, so that none is given twice.
  const held: Server[] = [];
  try {
    const rpcPorts: number[] = [];
    for (let at = 0; at < count; at++) rpcPorts.push(await hold(first && first + at, held));
    const ports: Ports[] = [];
    for (const rpc of rpcPorts) ports.push({ rpc, p2p: await hold(0, held) });
    return ports;
  } finally {
    await Promise.all(held.map((server) => once(server.close(), "close")));
  }
}

export function portInUse(port: number): string {
  return `Port ${port} is in use on ${LOOPBACK}. Stop what has it, or pass another --port.`;
}

async function hold(port: number, held: Server[]): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new CommandError(
      code === "EADDRINUSE" ? portInUse(port) : `Cannot listen on port ${port}: ${message}`,
      { cause },
    );
  }
  held.push(server);
  return (server.address() as AddressInfo).port;
}
