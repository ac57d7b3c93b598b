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

/** Makes a copy of the template into version 101, with the pallet Probe and a migration. */
export function addProbe(directory: string): void {
  const config = join(directory, "subsembly.config.ts");
  cpSync(join(HERE, "assembly/probe.ts"), join(directory, "assembly/probe.ts"));
  const migration = readFileSync(join(HERE, "assembly/migration.ts"));
  appendFileSync(join(directory, "assembly/runtime.ts"), migration);
  edit(config, "specVersion: 100", "specVersion: 101");
  edit(config, "pallets: {", 'pallets: { Probe: { from: "./assembly/probe", index: 8 },');
}
