import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

export interface Server {
  readonly url: string;
  stop(): Promise<void>;
}

/** A terminal, in one folder. */
export class Shell {
  constructor(
    readonly directory: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  cd(folder: string): Shell {
    return new Shell(this.path(folder), this.env);
  }

  with(variables: NodeJS.ProcessEnv): Shell {
    return new Shell(this.directory, { ...this.env, ...variables });
  }

  path(file: string): string {
    return resolve(this.directory, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  /** Resolves to all that the command printed, or rejects with it. */
  async run(command: string): Promise<string> {
    const started = Date.now();
    const { child, output } = this.spawn(command);
    const [code] = await once(child, "close");
    if (process.env.SHOW_COMMANDS) console.log(`${(Date.now() - started) / 1000} s: ${command}`);
    if (code === 0) return output();
    throw new Error(`"${command}" exited with ${code}:\n${output()}`);
  }

  /** Starts a command that runs a chain, on a free port. */
  async serve(command: string): Promise<Server> {
    const { child, output } = this.spawn(`${command} --port 0`, true);
    const closed = once(child, "close");
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout?.on("data", () => {
        const found = /^RPC +(ws:\S+)\n/m.exec(output())?.[1];
        if (found) resolve(found);
      });
      closed.then(() => reject(new Error(`"${command}" ended:\n${output()}`)), reject);
    });
    const stop = async (): Promise<void> => {
      // As Ctrl-C does, this signals the package manager and its children together.
      if (child.pid && child.exitCode === null) process.kill(-child.pid, "SIGINT");
      await closed;
    };
    return { url, stop };
  }

  private spawn(command: string, detached = false): { child: ChildProcess; output(): string } {
    const child = spawn("bash", ["-c", command], {
      cwd: this.directory,
      env: this.env,
      stdio: ["ignore", "pipe", "pipe"],
      detached,
    });
    let text = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (chunk: string) => (text += chunk));
    }
    return { child, output: () => text };
  }
}
