// Compiled Wasm is kept on disk, under a hash of everything that the compiler reads.
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { BuildWarning } from "@subsembly/runtime-builder";
import type { Project } from "./project.js";

export interface Compiled {
  readonly wasm: Uint8Array;
  readonly sourceMap: string;
}

/** Some warnings come up only while compiling, so they are kept with the Wasm. */
interface Entry extends Compiled {
  readonly warnings: readonly BuildWarning[];
}

const MAX_ENTRIES = 40;
const require = createRequire(import.meta.url);
const TOOLS = [
  "../package.json",
  "@subsembly/runtime-builder/package.json",
  "@subsembly/compiler/package.json",
].map((manifest) => require(manifest).version as string);

export async function cached(
  { directory, config, prepared }: Project,
  purpose: string,
  compile: () => Promise<Compiled>,
): Promise<Entry> {
  const modules = [...prepared.modules()];
  const strict = modules.map(([id]) => prepared.sources.isStrict(id));
  const inputs = [TOOLS, purpose, config.version, modules, strict];
  const folder = join(directory, "node_modules", ".cache", "subsembly-testing");
  const file = join(folder, `${digest(JSON.stringify(inputs))}.json`);
  const known = read(file);
  if (known) return known;
  const entry = { ...(await compile()), warnings: prepared.sources.warnings };
  keep(folder, file, entry);
  return entry;
}

export function digest(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Nothing, if the entry is missing or damaged. */
function read(file: string): Entry | undefined {
  try {
    const { wasm, sourceMap, warnings, check } = JSON.parse(fs.readFileSync(file, "utf8"));
    if (check !== digest(JSON.stringify([wasm, sourceMap, warnings]))) return undefined;
    fs.utimesSync(file, new Date(), new Date());
    return { wasm: new Uint8Array(Buffer.from(wasm, "base64")), sourceMap, warnings };
  } catch {
    return undefined;
  }
}

function keep(folder: string, file: string, { wasm: bytes, sourceMap, warnings }: Entry): void {
  const wasm = Buffer.from(bytes).toString("base64");
  const check = digest(JSON.stringify([wasm, sourceMap, warnings]));
  const partial = `${file}.${randomUUID()}`;
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(partial, JSON.stringify({ wasm, sourceMap, warnings, check }));
    fs.renameSync(partial, file);
    fs.readdirSync(folder)
      .map((name) => ({ path: join(folder, name), used: fs.statSync(join(folder, name)).mtimeMs }))
      .sort((left, right) => right.used - left.used)
      .slice(MAX_ENTRIES)
      .forEach(({ path }) => fs.rmSync(path, { force: true }));
  } catch {
    // The folder is read-only, or another test is tidying it. The next run compiles again.
  }
}
