// The kitchensink as it was first released. As Vitest's global setup, this compiles it once.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadConfig, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { RELEASED } from "./paths.js";

export async function setup(): Promise<void> {
  const project = join(import.meta.dirname, "../golden/kitchensink");
  const prepared = await prepareRuntime(project, await loadConfig(project));
  mkdirSync(dirname(RELEASED), { recursive: true });
  writeFileSync(RELEASED, await prepared.compile(false));
}
