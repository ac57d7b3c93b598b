import type { WebSocket } from "ws";

const ROUND_MS = 20;
const QUIET_ROUNDS = 2;
/** A client that never rests, or never answers a ping, is waited for this long. */
const PATIENCE_MS = 1000;

/**
 * Tells when a client has read all that it was sent and has stopped asking about it. A ping follows
 * those messages down the wire, so this holds however slow the client is.
 */
export class Quiet {
  private readonly tasks: (() => void)[] = [];
  private rounds = 0;
  private round: NodeJS.Timeout | undefined;
  private patience: NodeJS.Timeout | undefined;

  constructor(private readonly socket: WebSocket) {
    socket.on("message", () => (this.rounds = 0));
    socket.on("close", () => this.finish());
    socket.on("pong", () => {
      if (this.tasks.length === 0) return;
      if (++this.rounds >= QUIET_ROUNDS) this.finish();
      else this.ping();
    });
  }

  when(task: () => void): void {
    this.rounds = 0;
    if (this.tasks.push(task) > 1) return;
    this.patience = setTimeout(() => this.finish(), PATIENCE_MS);
    this.ping();
  }

  private ping(): void {
    clearTimeout(this.round);
    this.round = setTimeout(() => this.socket.ping(), ROUND_MS);
  }

  private finish(): void {
    clearTimeout(this.round);
    clearTimeout(this.patience);
    for (const task of this.tasks.splice(0)) task();
  }
}
