import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { LIMITS } from "../limits.js";
import type { Dispatcher } from "./dispatch.js";
import { Quiet } from "./quiet.js";
import { Session } from "./session.js";

/** Serves one WebSocket until it closes. `stream` is the connection under it. */
export function serveSocket(
  socket: WebSocket,
  stream: Duplex,
  dispatcher: Dispatcher,
  say: (line: string) => void,
): void {
  let inFlight = 0;
  const isOpen = (): boolean => socket.readyState === socket.OPEN;
  const write = (message: string): void => {
    if (!isOpen()) return;
    if (socket.bufferedAmount > LIMITS.backlogBytes) {
      say(`Closed a connection that left more than ${LIMITS.backlogBytes} bytes unread`);
      return socket.terminate();
    }
    // A block can end in thousands of messages, and they then share a system call.
    if (stream.writableCorked === 0) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    socket.send(message);
  };
  const quiet = new Quiet(socket);
  const blocked: (() => void)[] = [];
  const whenDrained = (task: () => void): void =>
    void setImmediate(() => (stream.writableNeedDrain ? blocked.push(task) : task()));
  stream.on("drain", () => blocked.splice(0).forEach(whenDrained));
  const session = new Session({ write, whenQuiet: (task) => quiet.when(task), whenDrained });

  socket.on("message", (data: Buffer) => {
    if (!isOpen()) return;
    if (++inFlight === LIMITS.requestsInFlight) socket.pause();
    void dispatcher.handle(data.toString(), session, (answer) => {
      if (inFlight-- === LIMITS.requestsInFlight) socket.resume();
      if (answer !== undefined) write(answer);
    });
  });
  // ws closes the connection itself, with the code that names the fault.
  socket.on("error", (error) => say(`Closed a connection: ${error.message}`));
  socket.on("close", () => session.close());
}
