// Tells one state of the installed tools from another. A version is not enough for our own
// packages: in a linked checkout, or between two tarballs, the code moves while it stays.
import { createHash, type Hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

let known: string | undefined;

/** It is taken once, since a process keeps the code that it has loaded. */
export function toolsDigest(): string {
  return (known ??= digestOfPackage(join(import.meta.dirname, "..")));
}

/** Covers the package and all that it depends on: each one's manifest, and the code of ours. */
export function digestOfPackage(root: string): string {
  const hash = createHash("sha256");
  const folders = new Set([realpathSync(root)]);
  for (const folder of folders) {
    const text = readFileSync(join(folder, "package.json"), "utf8");
    const { name = "", dependencies = {} } = JSON.parse(text) as {
      name?: string;
      dependencies?: object;
    };
    hash.update(text);
    if (name.startsWith("@subsembly/")) addCode(hash, join(folder, "dist"));
    for (const needed of Object.keys(dependencies)) {
      const found = installed(needed, folder);
      if (found) folders.add(found);
    }
  }
  return hash.digest("hex");
}

function addCode(hash: Hash, folder: string): void {
  if (!existsSync(folder)) return;
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort())
    if (path.endsWith(".js")) hash.update(`\0${path}\0`).update(readFileSync(join(folder, path)));
}

function installed(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name);
  if (existsSync(join(folder, "package.json"))) return realpathSync.native(folder);
  return from === dirname(from) ? undefined : installed(name, dirname(from));
}
