// One compiler for all the test files of a vitest, and for all its runs. Tests run in processes of
// their own, so they reach it by a socket, in a folder that only this user may open.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { frame, pathsOf, receive, UNAVAILABLE, type Job, type Request } from "./messages.js";
import { CompilerThread } from "./thread.js";

export interface ServiceOptions {
  /** Whether there will be more runs, for which it pays to warm the compiler up. */
  readonly isWatching: boolean;
  /** Hears of the files that each build reads. */
  readonly onRead: (paths: readonly string[]) => void;
}

export class CompilerService {
  private readonly thread = new CompilerThread();
  private readonly server: Server = createServer((socket) => void this.serve(socket)).unref();
  private folder: string | undefined;
  /** What the last run asked for first. */
  private first: Job | undefined;
  private isNewRun = true;

  constructor(private readonly options: ServiceOptions) {}

  /** Resolves with the address, or with nothing where there can be no socket. */
  async listen(): Promise<string | undefined> {
    try {
      const address = this.newAddress();
      await once(this.server.listen(address), "listening");
      return address;
    } catch {
      return undefined;
    }
  }

  /** Starts on the build that the next run is likely to ask for, while vitest is starting that run. */
  anticipate(): void {
    this.isNewRun = true;
    if (this.first) void this.thread.build(this.first);
  }

  async close(): Promise<void> {
    this.server.close();
    this.removeFolder();
    process.off("exit", this.removeFolder);
    await this.thread.close();
  }

  private newAddress(): string {
    if (process.platform === "win32") return `\\\\.\\pipe\\subsembly-${randomUUID()}`;
    this.folder = mkdtempSync(join(tmpdir(), "subsembly-"));
    process.once("exit", this.removeFolder);
    return join(this.folder, "compiler");
  }

  private readonly removeFolder = (): void => {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  };

  private async serve(socket: Socket): Promise<void> {
    const request = await receive<Request>(socket);
    if (!request?.project) return void socket.destroy();
    const { paths, ...job } = request;
    if (this.isNewRun) this.first = job;
    this.isNewRun = false;
    if (paths) {
      this.options.onRead(paths);
      if (this.options.isWatching) this.thread.warmUp(job);
      return void socket.end(frame(UNAVAILABLE));
    }
    // A build runs the pallet's settings, which may never end. Cancelling the test ends that too.
    const giveUp = (): void => void this.thread.interrupt();
    socket.once("close", giveUp);
    const reply = await this.thread.build(job);
    socket.off("close", giveUp);
    if (reply.kind === "built") this.options.onRead(pathsOf(reply.entry));
    socket.end(frame(reply));
  }
}
