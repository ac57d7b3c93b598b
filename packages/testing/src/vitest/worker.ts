// The thread that compiles. It stays alive, as a warm compiler is three times as quick.
import { parentPort } from "node:worker_threads";
import { findEntry } from "../cache.js";
import { compileProject } from "../compile.js";
import { toolsDigest } from "../tools.js";
import { pack } from "./errors.js";
import { UNAVAILABLE, type Job, type Reply } from "./messages.js";

export interface Task extends Job {
  /** Compiles even what is kept. */
  readonly isWarmUp: boolean;
}

const ownTools = toolsDigest();

async function run({ project, tools, isWarmUp }: Task): Promise<Reply> {
  if (tools !== ownTools) return UNAVAILABLE;
  try {
    const kept = isWarmUp ? undefined : findEntry(project);
    return { kind: "built", entry: kept ?? (await compileProject(project)) };
  } catch (error) {
    return { kind: "failed", error: pack(error) };
  }
}

parentPort?.on(
  "message",
  (task: Task) => void run(task).then((reply) => parentPort?.postMessage(reply)),
);
