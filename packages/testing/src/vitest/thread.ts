import { Worker } from "node:worker_threads";
import { UNAVAILABLE, type Job, type Reply } from "./messages.js";
import type { Task } from "./worker.js";

/** A compile makes some 100 MB of objects that live until its end, and a small nursery copies them often. */
const NURSERY_MB = 192;

/** Runs one compile at a time, on a thread that starts when it is first needed. */
export class CompilerThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private settle: (reply: Reply) => void = () => {};
  private isUsed = false;
  private isClosed = false;

  /** It never rejects. */
  build(job: Job): Promise<Reply> {
    return this.enqueue({ ...job, isWarmUp: false });
  }

  /** Does nothing once there has been a compile. */
  warmUp(job: Job): void {
    if (!this.isUsed) void this.enqueue({ ...job, isWarmUp: true });
  }

  /** Gives up the compile that is running. The next one gets a new thread. */
  async interrupt(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    this.settle(UNAVAILABLE);
    await worker?.terminate();
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.interrupt();
  }

  private enqueue(task: Task): Promise<Reply> {
    this.isUsed = true;
    const reply = this.queue.then(() => (this.isClosed ? UNAVAILABLE : this.run(task)));
    this.queue = reply;
    return reply;
  }

  private run(task: Task): Promise<Reply> {
    return new Promise<Reply>((resolve) => {
      this.settle = resolve;
      (this.worker ??= this.start()).postMessage(task);
    }).catch(() => UNAVAILABLE);
  }

  private start(): Worker {
    // The flags of the test runner, such as its loaders, are not for this thread.
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MB },
    });
    // After a crash the test compiles by itself, and so shows the cause. After a change of the
    // tools, a new thread loads them anew.
    const finish = (reply: Reply = UNAVAILABLE): void => {
      if (this.worker !== worker) return;
      if (reply.kind === "unavailable") void this.interrupt();
      else this.settle(reply);
    };
    worker
      .on("message", finish)
      .on("error", () => finish())
      .on("exit", () => finish());
    worker.unref();
    return worker;
  }
}
