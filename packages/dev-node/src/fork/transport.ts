// Carries one JSON-RPC request at a time to a node, over WebSocket or HTTP.
import { once } from "node:events";
import { WebSocket } from "ws";

/** Larger than any answer of a stock node, whose limit is 15 MB unless it is raised. */
const MAX_ANSWER_BYTES = 256 * 1024 * 1024;

/** Resolves with the JSON-RPC answer that has this id, or rejects if none comes. */
export type Transport = (id: number, request: string, signal: AbortSignal) => Promise<unknown>;

export function transportTo(url: string): Transport {
  return /^ws/i.test(url) ? overWebSocket(url) : overHttp(url);
}

function overHttp(url: string): Transport {
  const address = new URL(url);
  const { username, password } = address;
  const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString("base64");
  // `fetch` refuses a URL that has a password in it.
  [address.username, address.password] = ["", ""];
  const headers = {
    "content-type": "application/json",
    ...(username && { authorization: `Basic ${login}` }),
  };
  return async (_, body, signal) => {
    const response = await fetch(address, { method: "POST", headers, body, signal });
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    return response.json();
  };
}

function overWebSocket(url: string): Transport {
  let socket: WebSocket | undefined;
  return async (id, request, signal) => {
    try {
      if (socket?.readyState !== WebSocket.OPEN) {
        // A connection that breaks between requests is found closed by the next.
        socket = new WebSocket(url, { maxPayload: MAX_ANSWER_BYTES }).on("error", () => {});
        await once(socket, "open", { signal });
      }
      return await exchange(socket, id, request, signal);
    } catch (error) {
      socket?.terminate();
      throw error;
    }
  };
}

function exchange(
  socket: WebSocket,
  id: number,
  request: string,
  signal: AbortSignal,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    socket.on("close", () => reject(new Error("the connection was closed")));
    socket.on("message", (data: Buffer) => {
      try {
        const answer = JSON.parse(data.toString()) as { id?: unknown };
        // A request that a node cannot read is answered with no id.
        if (answer.id === id || answer.id === null) resolve(answer);
      } catch {
        reject(new Error("its answer is not JSON"));
      }
    });
    socket.send(request);
  }).finally(() => socket.removeAllListeners("close").removeAllListeners("message"));
}
