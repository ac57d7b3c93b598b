import type { IncomingMessage, ServerResponse } from "node:http";
import { LIMITS } from "../limits.js";
import { failure, type Dispatcher } from "./dispatch.js";
import { CODE, RpcError } from "./errors.js";
import { HEALTH } from "./methods/network.js";
import { Session } from "./session.js";

/** What a container's health check gets, by path. */
const PROBES = new Map<string | undefined, string>([
  ["/health", JSON.stringify(HEALTH)],
  ["/health/readiness", ""],
]);

export function refuseHttp(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${reason}\n`);
}

/** Answers a request whose origin is allowed. */
export function serveHttp(
  request: IncomingMessage,
  response: ServerResponse,
  dispatcher: Dispatcher,
): void {
  const send = (status: number, body: string | undefined): void =>
    void response.writeHead(status, { "content-type": "application/json" }).end(body);
  const { origin } = request.headers;
  response.setHeader("allow", "POST, OPTIONS");
  if (origin) response.setHeader("access-control-allow-origin", origin).setHeader("vary", "origin");
  if (request.method === "OPTIONS") {
    const headers = {
      "access-control-allow-methods": "POST",
      "access-control-allow-headers": "content-type",
      "access-control-allow-private-network": "true",
    };
    return void response.writeHead(204, headers).end();
  }
  const probe = request.method === "GET" ? PROBES.get(request.url?.split("?")[0]) : undefined;
  if (probe !== undefined) return send(200, probe);
  if (request.method !== "POST") {
    return refuseHttp(response, 405, "Send JSON-RPC here, by POST or over a WebSocket.");
  }

  let chunks: Buffer[] | undefined = [];
  let size = 0;
  request.on("data", (chunk: Buffer) => {
    chunks?.push(chunk);
    size += chunk.length;
    if (size <= LIMITS.requestBytes || !chunks) return;
    chunks = undefined;
    const limit = `The limit is ${LIMITS.requestBytes} bytes.`;
    send(413, failure(null, new RpcError(CODE.requestTooLarge, "Request is too big", limit)));
  });
  request.on("end", () => {
    if (!chunks) return;
    const text = new TextDecoder().decode(Buffer.concat(chunks));
    void dispatcher.handle(text, new Session(), (answer) => send(answer ? 200 : 204, answer));
  });
}
