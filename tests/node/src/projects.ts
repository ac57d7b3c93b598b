// Runtimes and projects, for the node to run.
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const HERE = resolve(import.meta.dirname, "..");
const APPS = resolve(HERE, "../../apps");

export const TEMPLATE: string = join(APPS, "node-template-runtime/build/runtime.wasm");
export const KITCHENSINK: string = join(APPS, "kitchensink-runtime/build/runtime.wasm");

export function edit(file: string, from: string, to: string): void {
  const text = readFileSync(file, "utf8");
  if (!text.includes(from)) throw new Error(`${file} does not have "${from}".`);
  writeFileSync(file, text.replace(from, to));
}

/** The copy has the packages that `owner` has installed. */
export function copyTemplate(directory: string, owner = HERE): void {
  for (const name of ["assembly", "package.json", "presets.ts", "subsembly.config.ts"]) {
    cpSync(join(APPS, "node-template-runtime", name), join(directory, name), { recursive: true });
  }
  symlinkSync(join(owner, "node_modules"), join(directory, "node_modules"), "junction");
}

/** Puts a pallet in a folder that is not strict, where a failure is a trap. */
function addLoosePallet(directory: string, name: string): void {
  cpSync(join(HERE, `assembly/${name}.ts`), join(directory, `assembly/loose/${name}.ts`));
  const manifest = JSON.stringify({ subsembly: { strict: false } });
  writeFileSync(join(directory, "assembly/loose/package.json"), manifest);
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
  addLoosePallet(directory, "tally");
  const entry = 'Tally: { from: "./assembly/loose/tally", index: 8 },';
  edit(join(directory, "subsembly.config.ts"), "pallets: {", `pallets: { ${entry}`);
  return directory;
}

/** Makes a copy of the template into version 101, with the pallet Probe and a migration. */
export function addProbe(directory: string): void {
  const config = join(directory, "subsembly.config.ts");
  addLoosePallet(directory, "probe");
  const migration = readFileSync(join(HERE, "assembly/migration.ts"));
  appendFileSync(join(directory, "assembly/runtime.ts"), migration);
  edit(config, "specVersion: 100", "specVersion: 101");
  edit(config, "pallets: {", 'pallets: { Probe: { from: "./assembly/loose/probe", index: 8 },');
}
