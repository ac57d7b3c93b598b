// Runtimes and projects, for the node to run.
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const HERE = resolve(import.meta.dirname, "..");
const APPS = resolve(HERE, "../../apps");

export const TEMPLATE: string = join(APPS, "node-template-runtime/build/runtime.wasm");
export const KITCHENSINK: string = join(APPS, "kitchensink-runtime/build/runtime.wasm");

export function readCode(file: string, remedy: string): Uint8Array {
  // pnpm runs a script in its package's folder, and keeps the caller's folder here.
  const resolved = resolve(process.env.INIT_CWD ?? ".", file);
  if (!existsSync(resolved)) throw new Error(`There is no runtime at ${resolved}. ${remedy}`);
  return readFileSync(resolved);
}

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
