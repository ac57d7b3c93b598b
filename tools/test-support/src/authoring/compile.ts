// This package's build. It compiles each fixture runtime once, for the tests of several packages.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkConfig, placeOfFile, prepareRuntime } from "@subsembly/runtime-builder/internal";
import { configs } from "./configs.js";

const project = join(import.meta.dirname, "../..");

mkdirSync(join(project, "build"), { recursive: true });
for (const [name, config] of Object.entries(configs)) {
  const loaded = checkConfig(config, () => placeOfFile("src/authoring/configs.ts"));
  const prepared = await prepareRuntime(project, loaded, { runtime: `assembly/${name}` });
  writeFileSync(join(project, "build", `${name}.wasm`), await prepared.compile(false));
}
