// HTTP and WebSocket on one port.
import { once } from "node:events";
import { createServer, STATUS_CODES, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { DevNodeError, messageOf } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Dispatcher } from "./dispatch.js";
import { refuseHttp, serveHttp } from "./http.js";
import { isAllowed, isProgram } from "./origins.js";
import { serveSocket } from "./socket.js";

const GOING_AWAY = 1001;
/** How long a client has to answer the closing handshake. */
const CLOSE_WAIT_MS = 250;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly allowOrigins: readonly string[];
  readonly say: (line: string) => void;
}

export class RpcServer {
  private readonly http = createServer();
  private readonly sockets = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.requestBytes,
  });
  private readonly connections = new Set<Duplex>();
  private readonly surplus = new WeakSet<Duplex>();
  /** Starts to answer. Until then, requests wait. */
  serve: (dispatcher: Dispatcher) => void = () => {};
  private readonly dispatcher = new Promise<Dispatcher>((resolve) => (this.serve = resolve));

  constructor(private readonly options: ServerOptions) {
    this.http.on("connection", (stream) => {
      if (this.connections.size >= LIMITS.connections) this.surplus.add(stream);
      this.connections.add(stream);
      stream.on("close", () => this.connections.delete(stream));
    });
    this.http.on("request", (request, response) => {
      const refusal = this.refusal(request);
      if (refusal) return refuseHttp(response.setHeader("connection", "close"), ...refusal);
      void this.dispatcher.then((dispatcher) => serveHttp(request, response, dispatcher));
    });
    this.http.on("upgrade", (request, stream, head) => this.upgrade(request, stream, head));
  }

  /** Takes the port, and returns the URL and the port's number. */
  async listen(): Promise<{ url: string; port: number }> {
    const { host, port } = this.options;
    try {
      await once(this.http.listen(port, host), "listening");
    } catch (cause) {
      const message =
        (cause as NodeJS.ErrnoException).code === "EADDRINUSE"
          ? `Port ${port} is in use on ${host}. Stop what has it, or pass another --port.`
          : `Cannot listen on port ${port} of ${host}: ${messageOf(cause)}`;
      throw new DevNodeError(message, { cause });
    }
    const { address, family, port: taken } = this.http.address() as AddressInfo;
    const reachable = { "0.0.0.0": "127.0.0.1", "::": "::1" }[address] ?? address;
    return {
      url: `ws://${family === "IPv6" ? `[${reachable}]` : reachable}:${taken}`,
      port: taken,
    };
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.http.close(resolve));
    for (const socket of this.sockets.clients) socket.close(GOING_AWAY, "The node is closing.");
    const impatience = setTimeout(() => {
      for (const stream of this.connections) stream.destroy();
    }, CLOSE_WAIT_MS);
    await closed;
    clearTimeout(impatience);
  }

  private upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    stream.on("error", () => stream.destroy());
    const [status, reason] = this.refusal(request, isProgram(request.headers)) ?? [];
    if (status) {
      const response = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n\r\n`;
      return void stream.end(`${response}${reason}\n`, () => stream.destroy());
    }
    void this.dispatcher.then((dispatcher) =>
      this.sockets.handleUpgrade(request, stream, head, (socket) =>
        serveSocket(socket, stream, dispatcher, this.options.say),
      ),
    );
  }

  private refusal(
    { socket, headers }: IncomingMessage,
    isNoPage = false,
  ): [number, string] | undefined {
    if (this.surplus.has(socket)) return [429, `The limit is ${LIMITS.connections} connections.`];
    if (isNoPage || isAllowed(headers.origin, this.options.allowOrigins)) return undefined;
    const reason = `Refused a page from ${headers.origin}. To let it in, pass --allow-origin.`;
    this.options.say(reason);
    return [403, reason];
  }
}
