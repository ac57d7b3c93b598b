// Adds the pallets of `assembly/` to copies of the template.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyTemplate, edit } from "@subsembly/test-support/projects";

const HERE = join(import.meta.dirname, "..");

/** Mounts a pallet at index 8, from a folder that is strict or not, whatever the template is. */
function addPallet(directory: string, name: string, { strict }: { strict: boolean }): void {
  const [folder, file] = [strict ? "assembly/strict" : "assembly/loose", name.toLowerCase()];
  cpSync(join(HERE, `assembly/${file}.ts`), join(directory, folder, `${file}.ts`));
  writeFileSync(join(directory, folder, "package.json"), JSON.stringify({ subsembly: { strict } }));
  const entry = `${name}: { from: "./${folder}/${file}", index: 8 },`;
  edit(join(directory, "subsembly.config.ts"), "pallets: {", `pallets: { ${entry}`);
}

export function addBrittle(directory: string): void {
  addPallet(directory, "Brittle", { strict: true });
}

/**
 * Makes a copy of the template, with the pallet Tally, in a folder of `parent`, and returns that.
 * The library that Tally counts with is installed in `parent`.
 */
export function makeForkingProject(parent: string): string {
  const [directory, library] = [join(parent, "project"), join(parent, "node_modules/counter")];
  copyTemplate(directory);
  cpSync(join(HERE, "assembly/counter.ts"), join(library, "index.ts"));
  writeFileSync(join(library, "package.json"), JSON.stringify({ name: "counter" }));
  addPallet(directory, "Tally", { strict: false });
  return directory;
}

/** Makes a copy of the template into version 101, with the pallet Probe and a migration. */
export function addProbe(directory: string): void {
  const config = join(directory, "subsembly.config.ts");
  addPallet(directory, "Probe", { strict: false });
  const migration = readFileSync(join(HERE, "assembly/migration.ts"));
  appendFileSync(join(directory, "assembly/runtime.ts"), migration);
  edit(config, "specVersion: 100", "specVersion: 101");
}
