import { setTimeout as sleep } from "node:timers/promises";
import type { NodeProcess } from "./node-process.js";
import { portInUse } from "./ports.js";
import { statusAt, type Status } from "./status.js";
import { StatusTable } from "./table.js";

/** A node compiles the runtime before it answers, which for a large one on a busy machine is slow. */
const START_LIMIT_MS = 300_000;
const BRIEF_MS = 100;
const INTERVAL_MS = 1000;

/** Shows the nodes' state from when all have answered, until `stop`. Throws if one fails. */
export async function watch(nodes: readonly NodeProcess[], stop: AbortSignal): Promise<void> {
  const death = new AbortController();
  for (const node of nodes) void node.ended.then((how) => death.abort({ node, how }));
  const over = AbortSignal.any([stop, death.signal]);
  const table = new StatusTable(nodes.map(({ setup }) => setup));
  const deadline = performance.now() + START_LIMIT_MS;
  const silent = new Set(nodes);

  while (!over.aborted) {
    const statuses = await Promise.all(nodes.map(checkedStatus));
    if (over.aborted) break;
    nodes.filter((_, at) => statuses[at]).forEach((node) => silent.delete(node));
    const [late] = silent;
    if (!late) table.show(statuses);
    else if (performance.now() > deadline) {
      const { name, rpcPort } = late.setup;
      throw late.failure(
        `${name} did not answer on port ${rpcPort} in ${START_LIMIT_MS / 1000} seconds.`,
      );
    }
    await pause(late ? BRIEF_MS : INTERVAL_MS, over);
  }
  // Ctrl-C reaches the nodes too, and word of their end may overtake it.
  await pause(BRIEF_MS, stop);
  if (stop.aborted) return;
  const { node, how } = death.signal.reason as { node: NodeProcess; how: string };
  throw node.failure(`${node.setup.name} ${how}, so the network was stopped.`);
}

/** Another node may have taken the port since it was tried. */
async function checkedStatus(node: NodeProcess): Promise<Status | undefined> {
  const { rpcPort, peerId } = node.setup;
  const status = await statusAt(rpcPort);
  if (status && status.peerId !== peerId) throw node.failure(portInUse(rpcPort));
  return status;
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => {});
}
