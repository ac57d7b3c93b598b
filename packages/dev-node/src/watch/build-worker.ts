// Compiles the project whenever it is asked to. It stays alive, as a warm compiler is much quicker.
import { resolve } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { BuildError } from "@subsembly/runtime-builder";
import { loadConfig, prepareRuntime } from "@subsembly/runtime-builder/internal";
import type { Code } from "../genesis.js";

export type BuildResult = (Code & { warnings: string[] }) | { error: string };

async function build(): Promise<BuildResult> {
  try {
    const directory = resolve(workerData as string);
    const loaded = await loadConfig(directory);
    // Nothing is written: `build/` holds what `subsembly compile` made, which may go to a real chain.
    const prepared = await prepareRuntime(directory, loaded);
    const wasm = await prepared.compile(false);
    const { token } = loaded.config;
    const properties = token && { tokenDecimals: token.decimals, tokenSymbol: token.symbol };
    const messages = prepared.sources.warnings.map(({ message }) => message);
    return { bytes: wasm, source: "The project", properties, warnings: messages };
  } catch (error) {
    if (error instanceof BuildError) return { error: error.message };
    return { error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}

parentPort?.on("message", () => void build().then((result) => parentPort?.postMessage(result)));
