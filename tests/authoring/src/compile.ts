// Vitest's global setup: compiles each fixture runtime once.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  checkConfig,
  loadConfig,
  placeOfFile,
  prepareRuntime,
} from "@subsembly/runtime-builder/internal";
import { configs } from "./configs.js";

const project = join(import.meta.dirname, "..");

export async function setup(): Promise<void> {
  mkdirSync(join(project, "build"), { recursive: true });
  for (const [name, config] of Object.entries(configs)) {
    const loaded = checkConfig(config, () => placeOfFile("src/configs.ts"));
    const prepared = await prepareRuntime(project, loaded, { runtime: `assembly/${name}` });
    writeFileSync(join(project, "build", `${name}.wasm`), await prepared.compile(false));
  }
  const released = join(project, "golden/kitchensink");
  const prepared = await prepareRuntime(released, await loadConfig(released));
  writeFileSync(join(project, "build/released-kitchensink.wasm"), await prepared.compile(false));
}
