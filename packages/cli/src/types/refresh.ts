// Only a test file knows which runtimes it starts. So vitest loads each, without running its tests,
// and the kit writes the types as it does in any run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { CommandError } from "../errors.js";

const FOLDER = "build/types";
/** How each of the kit's files starts. */
const MARK = "// @subsembly/testing ";

/** Returns the files that are in use, and removes the kit's others. */
export async function refreshTypes(directory: string): Promise<string[]> {
  const before = timesIn(directory);
  const vitest = spawn(process.execPath, [vitestOf(directory), "list"], {
    cwd: directory,
    stdio: ["ignore", "ignore", "inherit"],
  });
  const [code] = (await once(vitest, "close")) as [number | null];
  if (code !== 0)
    throw new CommandError("vitest could not load the tests, so some types may be out of date.");

  const after = [...timesIn(directory)];
  const fresh = after.flatMap(([file, time]) => (time === before.get(file) ? [] : [file]));
  if (fresh.length === 0) {
    throw new CommandError(
      `No types were written to ${join(directory, FOLDER)}. Call testChain at the top of a test file.`,
    );
  }
  for (const [file] of after) if (!fresh.includes(file)) rmSync(file, { force: true });
  return fresh;
}

function vitestOf(directory: string): string {
  if (!existsSync(directory)) throw new CommandError(`The folder ${directory} does not exist.`);
  try {
    const manifest = createRequire(resolve(directory, "index.js")).resolve("vitest/package.json");
    return join(dirname(manifest), "vitest.mjs");
  } catch (cause) {
    const message = `vitest is not installed in ${resolve(directory)}. Run: pnpm add -D vitest`;
    throw new CommandError(message, { cause });
  }
}

/** When the kit last wrote or confirmed each of its files. */
function timesIn(directory: string): Map<string, number> {
  const folder = resolve(directory, FOLDER);
  const files = (existsSync(folder) ? readdirSync(folder).sort() : [])
    .map((name) => join(folder, name))
    .filter((file) => file.endsWith(".d.ts") && readFileSync(file, "utf8").startsWith(MARK));
  return new Map(files.map((file) => [file, statSync(file).mtimeMs]));
}
