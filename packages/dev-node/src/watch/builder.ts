import { Worker } from "node:worker_threads";
import { DevNodeError, messageOf } from "../errors.js";
import type { Code } from "../genesis.js";
import type { BuildResult } from "./build-worker.js";

/** Builds a project on a thread of its own, so that the node answers meanwhile. */
export class Builder {
  private worker: Worker | undefined;
  private settle: (result: BuildResult) => void = () => {};

  constructor(
    private readonly directory: string,
    private readonly onWarning: (message: string) => void = () => {},
  ) {}

  /** One build at a time. A mistake in the project rejects with a `DevNodeError`. */
  async build(): Promise<Code> {
    const result = await new Promise<BuildResult>((resolve) => {
      this.settle = resolve;
      (this.worker ??= this.start()).postMessage("build");
    });
    if ("error" in result) throw new DevNodeError(result.error);
    result.warnings.forEach((message) => this.onWarning(message));
    return result;
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    let error = "The compiler stopped.";
    // The flags of a test runner, such as its loaders, are not for this thread.
    const options = { workerData: this.directory, execArgv: [] };
    return new Worker(new URL("./build-worker.js", import.meta.url), options)
      .on("message", (result: BuildResult) => this.settle(result))
      .on("error", (cause) => (error = `The compiler stopped: ${messageOf(cause)}`))
      .on("exit", () => {
        this.worker = undefined;
        this.settle({ error });
      });
  }
}
