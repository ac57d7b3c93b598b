// A Polkadot SDK node's own import queue, from the seal to the database.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, createReadStream, openSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import type { ExportedChain } from "../runtime/export.js";
import { withFolder } from "./folder.js";

export const NEEDS_NODE = "needs SUBSTRATE_NODE";

const IMPORTED = /^(\S+) (\S+) .*Block imported successfully/;
const LINES_SHOWN = 20;

/** The program that SUBSTRATE_NODE names, if it is set. This prints its version. */
export async function findNode(): Promise<string | undefined> {
  const node = process.env.SUBSTRATE_NODE;
  if (!node) return undefined;
  const binary = node.includes("/") ? resolve(process.env.INIT_CWD ?? ".", node) : node;
  const { stdout } = await promisify(execFile)(binary, ["--version"]);
  process.stdout.write(`\nThe stock node is ${stdout}`);
  return binary;
}

/** The milliseconds from each block's import to the next, by the log. Start-up and the first block are left out. */
export function importTimes(
  binary: string,
  { spec, blocks, length }: ExportedChain,
  flags: readonly string[] = [],
): Promise<number[]> {
  return withFolder(async (folder) => {
    const [specFile, blocksFile] = [join(folder, "spec.json"), join(folder, "blocks")];
    writeFileSync(specFile, spec);
    writeFileSync(blocksFile, blocks);
    // With a pipe, the node would wait for its reader while it is being timed.
    const logFile = join(folder, "log");
    const log = openSync(logFile, "w");
    const args = [
      ...["import-blocks", "--binary", blocksFile, "--chain", specFile],
      ...["--base-path", join(folder, "data"), "--log", "sync::import-queue=trace", ...flags],
    ];
    const child = spawn(binary, args, { stdio: ["ignore", "ignore", log] });
    closeSync(log);
    await once(child, "exit");

    const { ends, lastLines } = await readLog(logFile);
    if (ends.length !== length) {
      const told = lastLines.join("\n");
      throw new Error(`The node imported ${ends.length} of ${length} blocks:\n${told}`);
    }
    return ends.slice(1).map((end, at) => end - (ends[at] ?? 0));
  });
}

async function readLog(file: string): Promise<{ ends: number[]; lastLines: string[] }> {
  const ends: number[] = [];
  const lastLines: string[] = [];
  for await (const line of createInterface(createReadStream(file))) {
    const start = line.slice(0, 500);
    const [, day, time] = IMPORTED.exec(start) ?? [];
    if (day) ends.push(Date.parse(`${day}T${time}`));
    if (lastLines.push(start) > LINES_SHOWN) lastLines.shift();
  }
  return { ends, lastLines };
}
