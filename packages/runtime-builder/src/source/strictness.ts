// Where the strict flag is written: in a package.json, and in the fragment that a pallet ships.
import { join, posix } from "node:path";
import { z } from "zod";
import { placeOfKey } from "../config/places.js";
import { BuildError, suggest } from "../errors.js";
import { readJson, readText } from "../files.js";

export const FRAGMENT_FILE = "fragment.json";

/** The entry that turns the flag on, as messages quote it. */
export const STRICT_ENTRY = '"subsembly": { "strict": true }';

const objectSchema = z.record(z.string(), z.unknown());
const recordSchema = z.object({ formatVersion: z.number(), strict: z.boolean().default(false) });

/** What the package.json in `directory` says, if it has a "subsembly" key. Errors call it `file`. */
export function statedFlag(directory: string, file: string): boolean | undefined {
  const path = join(directory, "package.json");
  const text = readText(path);
  if (text === undefined) return undefined;
  const refuse = (keys: string[], cause: string, fix: string): BuildError =>
    new BuildError("bad-package", placeOfKey(file, text, keys), cause, fix);

  const { data: manifest } = objectSchema.safeParse(readJson(path));
  if (!manifest) throw refuse([], "This is not a valid package.json.", "Correct its JSON.");
  if (manifest.subsembly === undefined) return undefined;
  const { data: settings } = objectSchema.safeParse(manifest.subsembly);
  if (!settings)
    throw refuse(["subsembly"], '"subsembly" must be an object.', `Write ${STRICT_ENTRY}.`);
  const { strict = false, ...others } = settings;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    const cause = `"subsembly" has no setting "${unknown}".`;
    throw refuse(["subsembly", unknown], cause, suggest(unknown, ["strict"]));
  }
  if (typeof strict === "boolean") return strict;
  const cause = `"strict" must be true or false, and is ${JSON.stringify(strict)}.`;
  throw refuse(["subsembly", "strict"], cause, "Write true or false, with no quotes.");
}

/** The nearest package.json that states the flag, from `folder` of a project up to its root. */
export function nearestFlag(
  projectDirectory: string,
  folder: string,
): { file: string; isStrict: boolean } {
  for (let at = folder; ; at = posix.dirname(at)) {
    const file = posix.join(at, "package.json");
    const flag = statedFlag(join(projectDirectory, at), file);
    if (flag !== undefined || at === ".") return { file, isStrict: flag ?? false };
  }
}

/** What the fragment in `directory` records, if there is one. Format 1 has no flag, and is not strict. */
export function recordedFlag(directory: string): boolean | undefined {
  return recordSchema.safeParse(readJson(join(directory, FRAGMENT_FILE))).data?.strict;
}
