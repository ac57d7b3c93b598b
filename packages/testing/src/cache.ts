// Builds are kept on disk. One is found by the project that was asked for and by the tools, and is
// used only if all that it read, and all that it looked for in vain, is still the same.
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { BuildWarning } from "@subsembly/runtime-builder";
import { presetJson, stillHolds, type Input } from "@subsembly/runtime-builder/internal/config";
import type { PalletOutline } from "./benchmark/outline.js";
import type { Line } from "./coverage/recording.js";
import { cacheFolderOf, placesIn, type Project } from "./project.js";
import { toolsDigest } from "./tools.js";
import type { SourceFile } from "./traps.js";

export interface Compiled {
  readonly wasm: Uint8Array;
  readonly sourceMap: string;
}

/** All that a test needs of a build, as plain data. */
export interface Entry extends Compiled {
  readonly warnings: readonly BuildWarning[];
  /** By module id. */
  readonly files: ReadonlyMap<string, SourceFile>;
  /** The line of each coverage probe, if it was compiled with them. */
  readonly lines?: readonly Line[];
  /** Present if it was compiled for benchmarks. */
  readonly pallets?: readonly PalletOutline[];
  readonly inputs: readonly Input[];
}

const MAX_ENTRIES = 40;
const DIGEST_LENGTH = 64;

/** Nothing, if no entry is both whole and up to date. */
export function findEntry(project: Project): Entry | undefined {
  const key = keyOf(project);
  for (const { name, path } of entriesIn(cacheFolderOf(project.directory))) {
    const entry = name.startsWith(key) ? read(path) : undefined;
    if (!entry?.inputs.every(stillHolds)) continue;
    quietly(() => fs.utimesSync(path, new Date(), new Date()));
    return entry;
  }
  return undefined;
}

export function keepEntry(project: Project, entry: Entry): void {
  const folder = cacheFolderOf(project.directory);
  // Earlier states of the source stay too, so that undoing an edit costs no compile.
  const name = `${keyOf(project)}-${digest(JSON.stringify(entry.inputs)).slice(0, 16)}`;
  const partial = join(folder, randomUUID());
  const body = serialize(entry);
  quietly(() => {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(partial, Buffer.concat([Buffer.from(digest(body)), body]));
    fs.renameSync(partial, join(folder, name));
    for (const { path } of entriesIn(folder).slice(MAX_ENTRIES)) fs.rmSync(path, { force: true });
  });
}

export function digest(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

function keyOf({ config: { presets = {}, ...config }, ...others }: Project): string {
  // `stringify` would make a wrong value in a preset, such as `NaN`, look like a right one.
  const at = placesIn(others.configText);
  const exact = Object.entries(presets).map(([name, patch]) => [
    name,
    presetJson(patch, ["presets", name], at),
  ]);
  return digest(JSON.stringify([toolsDigest(), others, config, exact]));
}

/** The last one used comes first. */
function entriesIn(folder: string): { name: string; path: string; used: number }[] {
  return (quietly(() => fs.readdirSync(folder)) ?? [])
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = quietly(() => fs.statSync(path));
      return stats?.isFile() ? { name, path, used: stats.mtimeMs } : [];
    })
    .sort((left, right) => right.used - left.used);
}

function read(file: string): Entry | undefined {
  return quietly(() => {
    const bytes = fs.readFileSync(file);
    const body = bytes.subarray(DIGEST_LENGTH);
    if (bytes.toString("latin1", 0, DIGEST_LENGTH) !== digest(body)) return undefined;
    const entry = deserialize(body) as Entry;
    return { ...entry, wasm: new Uint8Array(entry.wasm) };
  });
}

/** The folder may be read-only, or another test may be tidying it. That only costs a compile. */
function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
