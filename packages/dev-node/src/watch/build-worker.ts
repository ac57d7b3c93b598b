// Compiles the project whenever it is asked to. It stays alive, as a warm compiler is much quicker.
import { parentPort, workerData } from "node:worker_threads";
import { BuildError, compileRuntime } from "@subsembly/runtime-builder";

export type BuildResult = { wasm: Uint8Array } | { error: string };

async function build(): Promise<BuildResult> {
  try {
    return { wasm: (await compileRuntime(workerData as string, { optimize: false })).wasm };
  } catch (error) {
    if (error instanceof BuildError) return { error: error.message };
    return { error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}

parentPort?.on("message", () => void build().then((result) => parentPort?.postMessage(result)));
