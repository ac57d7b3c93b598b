// A bare JSON-RPC client, which shows each message as it came.
import { once } from "node:events";
import { WebSocket, type ClientOptions } from "ws";

/** Tests look into answers of any shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

export interface Subscription {
  readonly id: string;
  /** The notifications that `next` has not yet given. */
  readonly unread: Json[];
  next(): Promise<Json>;
}

export class Client {
  readonly closed: Promise<number>;
  private readonly pending = new Map<unknown, (answer: Json) => void>();
  private readonly inboxes = new Map<string, { unread: Json[]; wake: () => void }>();
  /** Notifications that came before the answer that named their subscription. */
  readonly strays: Json[] = [];
  private lastId = 0;

  private constructor(readonly socket: WebSocket) {
    socket.on("message", (data: Buffer) => this.receive(JSON.parse(data.toString())));
    socket.on("error", () => {});
    this.closed = new Promise((resolve) => socket.on("close", resolve));
    void this.closed.then(() => {
      for (const settle of this.pending.values()) settle({ error: { message: "Disconnected" } });
    });
  }

  static async connect(url: string, options?: ClientOptions): Promise<Client> {
    const socket = new WebSocket(url, options);
    await once(socket, "open");
    return new Client(socket);
  }

  /** Resolves with the result, or rejects with the JSON-RPC error. */
  async call(method: string, ...params: unknown[]): Promise<Json> {
    const { result, error } = await this.request(method, params);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }

  /** Resolves with the whole answer. */
  request(method: string, params: unknown): Promise<Json> {
    const id = ++this.lastId;
    return this.raw(JSON.stringify({ jsonrpc: "2.0", id, method, params }), id);
  }

  /** Sends any text, and resolves with the answer that has this id. A batch's has none. */
  raw(text: string, id?: unknown): Promise<Json> {
    this.socket.send(text);
    return new Promise((resolve) => this.pending.set(id, resolve));
  }

  async subscribe(method: string, ...params: unknown[]): Promise<Subscription> {
    const id: string = await this.call(method, ...params);
    const inbox = this.inbox(id);
    const next = async (): Promise<Json> => {
      while (inbox.unread.length === 0) await new Promise<void>((wake) => (inbox.wake = wake));
      return inbox.unread.shift();
    };
    return { id, unread: inbox.unread, next };
  }

  private inbox(id: string): { unread: Json[]; wake: () => void } {
    const inbox = this.inboxes.get(id) ?? { unread: [], wake: () => {} };
    this.inboxes.set(id, inbox);
    return inbox;
  }

  private receive(message: Json): void {
    if (message.method === undefined) {
      if (typeof message.result === "string" && message.result.length < 20)
        this.inbox(message.result);
      this.pending.get(message.id)?.(message);
      this.pending.delete(message.id);
      return;
    }
    const inbox = this.inboxes.get(message.params.subscription);
    if (!inbox) return void this.strays.push(message);
    inbox.unread.push(message.params.result);
    inbox.wake();
  }
}
