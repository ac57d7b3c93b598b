// One client's subscriptions.
import { LIMITS } from "../limits.js";
import { CODE, RpcError } from "./errors.js";
import { toJson } from "./json.js";

/** What a method knows of the request that it answers. */
export interface Call {
  readonly session: Session;
  /** Runs `task` once the answer has been sent. */
  readonly afterReply: (task: () => void) => void;
}

let lastId = 0;

/** Unique in the process. */
export function newId(): string {
  return `s${++lastId}`;
}

export class Subscription {
  readonly id = newId();
  /** Notifications wait here until the client has the subscription's id. */
  private early: string[] | undefined = [];
  private readonly cleanups: (() => void)[] = [];
  private isOver = false;

  constructor(
    readonly notification: string,
    private readonly channel: Channel,
  ) {}

  send(result: unknown): void {
    if (this.isOver) return;
    const params = { subscription: this.id, result };
    const message = toJson({ jsonrpc: "2.0", method: this.notification, params });
    if (this.early) this.early.push(message);
    else this.channel.write(message);
  }

  /** Runs `task` once the client has room for more, unless the subscription is over by then. */
  whenDrained(task: () => void): void {
    this.channel.whenDrained(() => this.isOver || task());
  }

  onEnd(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  end(): void {
    this.isOver = true;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
  }

  /** Sends what has waited. */
  open(): void {
    for (const message of this.early ?? []) this.channel.write(message);
    this.early = undefined;
  }
}

/** A way to reach a client unasked. HTTP has none. */
export interface Channel {
  readonly write: (message: string) => void;
  /** Runs `task` once the client has dealt with all that it has been sent. */
  readonly whenQuiet: (task: () => void) => void;
  /** Runs `task` in a later turn, once all that was written has left the node. */
  readonly whenDrained: (task: () => void) => void;
}

export class Session {
  private readonly subscriptions = new Map<string, Subscription>();

  constructor(private readonly channel?: Channel) {}

  whenQuiet(task: () => void): void {
    this.channel?.whenQuiet(task);
  }

  subscribe(notification: string, call: Call): Subscription {
    if (!this.channel) {
      throw new RpcError(CODE.internal, "Internal error", "A subscription needs a WebSocket.");
    }
    if (this.subscriptions.size >= LIMITS.subscriptions) {
      const limit = `The limit is ${LIMITS.subscriptions}.`;
      throw new RpcError(
        CODE.tooManySubscriptions,
        "Too many subscriptions on the connection",
        limit,
      );
    }
    const subscription = new Subscription(notification, this.channel);
    this.subscriptions.set(subscription.id, subscription);
    subscription.onEnd(() => this.subscriptions.delete(subscription.id));
    call.afterReply(() => subscription.open());
    return subscription;
  }

  find(notification: string, id: string): Subscription | undefined {
    const subscription = this.subscriptions.get(id);
    return subscription?.notification === notification ? subscription : undefined;
  }

  count(notification: string): number {
    return [...this.subscriptions.values()].filter((s) => s.notification === notification).length;
  }

  unsubscribe(notification: string, id: string): boolean {
    const subscription = this.find(notification, id);
    subscription?.end();
    return subscription !== undefined;
  }

  close(): void {
    for (const subscription of this.subscriptions.values()) subscription.end();
  }
}
