// Tells whether the sources and the built files are both as the last start left them.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const OF_THE_WORKSPACE = ["pnpm-lock.yaml", "tsconfig.base.json"];
const BUILT = ["dist", "build", "fragment.json"];
const IGNORED = /^(?:node_modules|test)$|\.d\.ts$|\.md$/;

export class Stamp {
  #folders;
  #file;
  #sources;

  /** It reads the sources now, so that one which is saved during the build counts as a change. */
  constructor(folders, workspace) {
    this.#folders = folders;
    this.#file = join(workspace, "node_modules/.cache/subsembly-start");
    const shared = OF_THE_WORKSPACE.map((name) => join(workspace, name));
    this.#sources = digest([...shared, ...this.#files((name) => !BUILT.includes(name))]);
  }

  isCurrent() {
    return existsSync(this.#file) && readFileSync(this.#file, "utf8") === this.#text();
  }

  write() {
    mkdirSync(dirname(this.#file), { recursive: true });
    writeFileSync(this.#file, this.#text());
  }

  #text() {
    const built = digest(this.#files((name) => BUILT.includes(name)));
    return `${process.version} ${this.#sources} ${built}\n`;
  }

  #files(isWanted) {
    return this.#folders.flatMap((folder) => filesIn(folder, isWanted));
  }
}

function filesIn(folder, isWanted = () => true) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => isWanted(name) && !IGNORED.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : entry.isFile() ? path : [];
    });
}

function digest(files) {
  const hash = createHash("sha256");
  for (const file of files.toSorted()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}
