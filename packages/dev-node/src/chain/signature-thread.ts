import { Worker } from "node:worker_threads";
import type { SignatureClaim } from "@subsembly/host/internal";

/** Checks signatures on a second core. They are a third of the cost of a transfer. */
export class SignatureThread {
  private worker: Worker | undefined;
  private isReady = false;
  private readonly waiting: ((verdicts: boolean[]) => void)[] = [];

  /** Whether any answer is still to come. */
  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  /** Starts the thread the first time, and says if it can take work yet. */
  prepare(): boolean {
    this.worker ??= new Worker(new URL("./signature-worker.js", import.meta.url), { execArgv: [] })
      .on("message", (verdicts: boolean[]) => {
        this.isReady = true;
        this.waiting.shift()?.(verdicts);
      })
      // The caller can do without this thread, and `exit` follows.
      .on("error", () => {})
      .on("exit", () => {
        this.isReady = false;
        for (const answer of this.waiting.splice(0)) answer([]);
      });
    return this.isReady;
  }

  /** Answers come in the order of asking. There are no verdicts if the thread has ended. */
  check(claims: readonly SignatureClaim[], answer: (verdicts: boolean[]) => void): void {
    this.waiting.push(answer);
    this.worker?.postMessage(claims);
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }
}
