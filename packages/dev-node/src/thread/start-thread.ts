// Runs the node on a thread of its own, which can be ended whatever it is doing. That loses no block,
// since each is committed whole before anyone hears of it.
import { Worker } from "node:worker_threads";
import type { DevNodeOptions } from "../options.js";
import type { DevNode } from "../start.js";
import { noteEnded } from "./ended.js";
import { unpackError, type Message, type ThreadData } from "./messages.js";

/** How long the node has to close by itself. */
const GRACE_MS = 500;

export function startThread(given: DevNodeOptions): Promise<DevNode> {
  const { log, onWarning, signal, ...options } = given;
  const backlog = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData = { options, hasLog: log !== undefined, backlog };
  // The flags of a test runner, such as its loaders, are not for this thread.
  const script = new URL("./node-worker.js", import.meta.url);
  const worker = new Worker(script, { workerData, execArgv: [] });
  const { threadId } = worker;
  const exited = new Promise((resolve) => worker.once("exit", resolve));
  let failure: Error | undefined;
  let hasStarted = false;

  const stop = async (): Promise<void> => {
    worker.postMessage("close");
    const file = hasStarted ? (options.dumpState ?? options.state) : undefined;
    // To end the thread would lose the state, so its user is left to choose that.
    const impatience = setTimeout(() => {
      if (file === undefined) void worker.terminate();
      else log?.(`Waiting to save the state to ${file}. Another Ctrl-C stops without it.`);
    }, GRACE_MS);
    await exited;
    clearTimeout(impatience);
  };
  const abort = (): void => void stop();
  const close = async (): Promise<void> => {
    await stop();
    if (failure) throw failure;
  };

  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", abort);
    worker.on("message", (message: Message) => {
      switch (message.type) {
        case "log":
          Atomics.sub(backlog, 0, 1);
          Atomics.notify(backlog, 0);
          return log?.(message.text);
        case "warning":
          return onWarning?.(message.text);
        case "started":
          if (signal?.aborted) return;
          hasStarted = true;
          signal?.removeEventListener("abort", abort);
          return resolve({ url: message.url, port: message.port, close });
        case "ended":
          failure = message.failure && unpackError(message.failure);
          return void worker.terminate();
      }
    });
    worker.on("error", (error: Error) => {
      // A running node's crash is an uncaught exception, as it would be on the caller's thread.
      if (hasStarted) throw error;
      failure = error;
    });
    worker.on("exit", () => {
      noteEnded(threadId);
      signal?.removeEventListener("abort", abort);
      reject(failure ?? signal?.reason ?? new Error("The node's thread ended as it started."));
    });
  });
}
