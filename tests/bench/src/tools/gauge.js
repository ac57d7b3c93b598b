// Loaded into a measured process, to tell its parent what it has used. It is plain JavaScript, since
// a TypeScript loader would add to the figures.
import { once } from "node:events";
import { Session } from "node:inspector";

// A buffer's memory is counted as free only by the collection after the one that found it dead.
const HELD = "gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external";

/** The node runs on the first worker thread, whose heap only the inspector can reach from here. */
async function heldByNode() {
  const session = new Session();
  session.connect();
  const attached = once(session, "NodeWorker.attachedToWorker");
  session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
  const [{ params: worker }] = await attached;
  const answered = once(session, "NodeWorker.receivedMessageFromWorker");
  session.post("NodeWorker.sendMessageToWorker", {
    sessionId: worker.sessionId,
    message: JSON.stringify({ id: 1, method: "Runtime.evaluate", params: { expression: HELD } }),
  });
  const [{ params: answer }] = await answered;
  session.disconnect();
  return JSON.parse(answer.message).result.result.value;
}

process.on("message", async (request) => {
  if (request === "held") {
    process.send?.(await heldByNode());
    return;
  }
  const { user, system } = process.cpuUsage();
  process.send?.({
    cpuMilliseconds: (user + system) / 1000,
    residentBytes: process.memoryUsage.rss(),
  });
});
process.channel?.unref();
