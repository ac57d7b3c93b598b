// The `subsembly` command in a process of its own, as a user runs it.
import { execFile, fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { Client } from "@subsembly/test-support/node/client";

const MANIFEST = createRequire(import.meta.url).resolve("@subsembly/cli/package.json");
const BIN = join(dirname(MANIFEST), "bin/subsembly.js");
const GAUGE = new URL("./gauge.js", import.meta.url).href;

export interface Usage {
  /** Of all threads, since the process began. */
  readonly cpuMilliseconds: number;
  readonly residentBytes: number;
}

export interface RunningNode {
  readonly rpc: Client;
  /** Resolves with the next line that the node prints and that matches. */
  nextLine(pattern: RegExp): Promise<RegExpExecArray>;
  usage(): Promise<Usage>;
  /** Collects the garbage, and resolves with the size of the objects and buffers that are left. */
  heldBytes(): Promise<number>;
}

export async function subsembly(...args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, [BIN, ...args]);
}

/** Runs `subsembly dev` on a free port for as long as `use` takes. */
export async function withDevNode<T>(
  args: readonly string[],
  use: (node: RunningNode) => Promise<T>,
): Promise<T> {
  const child = fork(BIN, ["dev", "--port", "0", ...args], {
    execArgv: ["--expose-gc", "--import", GAUGE],
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exit = once(child, "exit");
  const crash = exit.then(([code]) => {
    throw new Error(`subsembly dev ended with the code ${code}.`);
  });
  try {
    return await Promise.race([connect(child).then(use), crash]);
  } finally {
    child.kill();
    await exit;
  }
}

async function connect(child: ChildProcess): Promise<RunningNode> {
  const lines = createInterface(child.stdout as NodeJS.ReadableStream);
  const nextLine = (pattern: RegExp): Promise<RegExpExecArray> =>
    new Promise((resolve) => {
      lines.on("line", function test(line) {
        const match = pattern.exec(line);
        if (!match) return;
        lines.off("line", test);
        resolve(match);
      });
    });
  const ask = async <T>(request: string): Promise<T> => {
    child.send(request);
    return (await once(child, "message"))[0] as T;
  };
  const [, url = ""] = await nextLine(/^RPC +(\S+)/);
  return {
    rpc: await Client.connect(url),
    nextLine,
    usage: () => ask("usage"),
    heldBytes: () => ask("held"),
  };
}
