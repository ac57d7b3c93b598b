// Asks the source for a thread that waits, and tries again when the way to it fails.
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";
import type { Answer, Question, SourceData } from "./source.js";
import { transportTo } from "./transport.js";

const PAUSES_MS = [100, 400, 1500];
/** A node's "too many requests" and "busy". */
const BUSY = [-32005, -32009, -32604, -32999, 429];

const { url, timeout, port, answered } = workerData as SourceData;
const send = transportTo(url);
let lastId = 0;

async function askOnce({ method, params }: Question): Promise<Answer> {
  const [id, signal] = [++lastId, AbortSignal.timeout(timeout)];
  try {
    const request = JSON.stringify({ jsonrpc: "2.0", id, method, params });
    const { result, error } = Object(await send(id, request, signal));
    if (error) return { refusal: { code: Number(error.code), message: String(error.message) } };
    return result === undefined ? { fault: "its answer is not JSON-RPC" } : { result };
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error };
    return { fault: signal.aborted ? `nothing came in ${timeout} ms` : cause?.message || message };
  }
}

async function ask(question: Question): Promise<Answer> {
  let answer = await askOnce(question);
  for (const pause of PAUSES_MS) {
    if (!("fault" in answer || ("refusal" in answer && BUSY.includes(answer.refusal.code)))) break;
    await sleep(pause);
    answer = await askOnce(question);
  }
  return answer;
}

let queue = Promise.resolve();
port.on("message", (question: Question) => {
  queue = queue.then(async () => {
    port.postMessage([question.id, await ask(question)]);
    Atomics.store(answered, 0, question.id);
    Atomics.notify(answered, 0);
  });
});
