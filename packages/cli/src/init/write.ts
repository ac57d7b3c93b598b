import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { CommandError } from "../errors.js";

export type Files = ReadonlyMap<string, string | Uint8Array>;

/** A new repository often has these already, and the project works with anyone's. */
const OPTIONAL = ["README.md", ".gitignore"];

/** Writes all the files or none, and replaces nothing. Returns the optional ones that it left. */
export function writeNewFiles(directory: string, files: Files): string[] {
  const paths = [...files.keys()];
  for (const path of paths) checkFolder(dirname(join(directory, path)));
  const existing = paths.filter((path) => exists(join(directory, path)));
  const clashes = existing.filter((path) => !OPTIONAL.includes(path));
  if (clashes.length > 0) {
    const more = clashes.length > 5 ? ` and ${clashes.length - 5} more` : "";
    throw new CommandError(
      `${directory} already has ${clashes.slice(0, 5).join(", ")}${more}, so nothing was written. Choose another folder.`,
    );
  }

  const undo: (() => void)[] = [];
  const makeFolder = (folder: string): void => {
    if (exists(folder)) return;
    makeFolder(dirname(folder));
    mkdirSync(folder);
    undo.unshift(() => rmdirSync(folder));
  };
  try {
    for (const [path, content] of files) {
      if (existing.includes(path)) continue;
      const file = join(directory, path);
      makeFolder(dirname(file));
      closeSync(openSync(file, "wx"));
      undo.unshift(() => rmSync(file));
      writeFileSync(file, content);
    }
  } catch (error) {
    undo.forEach((step) => step());
    throw error;
  }
  return existing;
}

/** A link that leads nowhere exists too. */
function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function checkFolder(folder: string): void {
  if (dirname(folder) !== folder) checkFolder(dirname(folder));
  if (!exists(folder) || statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  throw new CommandError(`${folder} is not a folder, so nothing was written.`);
}
