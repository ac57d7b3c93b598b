// Keeps one declaration file in the project's `build/types` for each runtime that its tests start.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import type { Metadata } from "@subsembly/chain/internal";
import { digest } from "../cache.js";
import type { RuntimeOptions } from "../options.js";
import { nearestProject } from "../project.js";
import { declarationsOf } from "./declarations.js";
import { literalOf, objectOf } from "./syntax.js";

const FOLDER = "build/types";
const LONGEST_STEM = 60;

/** The file is named by the options that the editor can see, so a pallet's change replaces it. */
export function writeTypes(
  options: RuntimeOptions,
  metadata: Metadata,
  directory = options.directory,
): void {
  const { pallets, settings } = options;
  const known = objectOf([
    { name: "pallets", type: literalOf(pallets) },
    { name: "settings", type: literalOf(settings) },
    // A folder is as a rule computed, so the editor knows only whether there is one.
    { name: "directory", type: options.directory === undefined ? "undefined" : "string" },
  ]);
  const stem = Object.keys(pallets ?? { runtime: true })
    .join("-")
    .replace(/[^\w-]/g, "_");
  const name = `${stem.slice(0, LONGEST_STEM)}.${digest(known).slice(0, 8)}.d.ts`;
  const file = resolve(directory ?? nearestProject(process.cwd()), FOLDER, name);
  keep(file, declarationsOf(metadata, digest(file).slice(0, 16), known));
}

/** Test files run side by side, and an editor reads at any time, so the file appears whole. */
function keep(file: string, text: string): void {
  const partial = `${file}.${randomUUID()}`;
  try {
    // `subsembly types` tells by the time which files are still in use.
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text)
      return fs.utimesSync(file, new Date(), new Date());
    fs.mkdirSync(dirname(file), { recursive: true });
    try {
      fs.writeFileSync(partial, text);
      fs.renameSync(partial, file);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  } catch (error) {
    // The tests need no types, so they run in a folder that is read-only too.
    console.warn(`The kit could not write the runtime's types. ${(error as Error).message}`);
  }
}
