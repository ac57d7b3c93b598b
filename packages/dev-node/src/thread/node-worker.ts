// Runs a node until the parent thread asks it to close.
import { once } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { startHere } from "../assemble.js";
import { packError, type Message, type ThreadData } from "./messages.js";

/** A runtime that logs in a loop would otherwise bury the parent, which must hear a signal. */
const MAX_BACKLOG = 256;

const { options, hasLog, backlog } = workerData as ThreadData;
const send = (message: Message): void => parentPort?.postMessage(message);

function log(text: string): void {
  const waiting = Atomics.add(backlog, 0, 1) + 1;
  send({ type: "log", text });
  if (waiting >= MAX_BACKLOG) Atomics.wait(backlog, 0, waiting);
}

const stop = new AbortController();
const { signal } = stop;
parentPort?.once("message", () => stop.abort());
try {
  const { url, port, close } = await startHere({
    ...options,
    signal,
    log: hasLog ? log : undefined,
    onWarning: (text) => send({ type: "warning", text }),
  });
  send({ type: "started", url, port });
  if (!signal.aborted) await once(signal, "abort");
  await close();
  send({ type: "ended" });
} catch (error) {
  send({ type: "ended", failure: error === signal.reason ? undefined : packError(error) });
}
