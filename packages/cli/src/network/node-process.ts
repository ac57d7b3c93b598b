import { spawn, type ChildProcess } from "node:child_process";
import { closeSync, fstatSync, openSync } from "node:fs";
import { CommandError } from "../errors.js";
import type { NodeSetup } from "./layout.js";
import { endOfLog } from "./log.js";

/** For a node to close its database, before it is killed. */
const GRACE_MS = 10_000;

/** A running node, whose output goes to its log. */
export class NodeProcess {
  /** Says how the process ended. It never rejects. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private readonly logStart: number;

  constructor(
    binary: string,
    readonly setup: NodeSetup,
  ) {
    const log = openSync(setup.log, "a");
    try {
      this.logStart = fstatSync(log).size;
      // It stays in our process group, so that whatever ends the group ends it too.
      this.child = spawn(binary, setup.args, { stdio: ["ignore", log, log] });
    } finally {
      closeSync(log);
    }
    this.ended = new Promise((resolve) => {
      this.child.on("error", ({ message }) => resolve(`could not be run: ${message}`));
      this.child.on("exit", (code, signal) =>
        resolve(signal ? `was ended by ${signal}` : `exited with code ${code}`),
      );
    });
  }

  /** An error that shows the end of the log. */
  failure(message: string): CommandError {
    const { name, log } = this.setup;
    const lines = endOfLog(log, this.logStart);
    return new CommandError(
      `${message}\n${lines ? `The end of ${name}'s log:\n${lines}` : `${name} logged nothing.`}`,
    );
  }

  async stop(): Promise<void> {
    this.child.kill("SIGTERM");
    const timer = setTimeout(() => this.kill(), GRACE_MS);
    await this.ended;
    clearTimeout(timer);
  }

  kill(): void {
    this.child.kill("SIGKILL");
  }
}
