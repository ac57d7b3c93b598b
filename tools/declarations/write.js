// Writes the declarations that editors read into each AssemblyScript package's dist/. Run in a
// package's folder, it writes that package's alone.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages } from "../release/workspace.js";
import { declarationsOf } from "./generate.js";

const all = packages();
const here = all.filter(({ directory }) => directory === process.cwd());

for (const [{ directory }, files] of declarationsOf(here.length > 0 ? here : all)) {
  const dist = join(directory, "dist");
  const wanted = new Set([...files.keys()].map((path) => join(dist, path)));
  for (const path of existsSync(dist) ? readdirSync(dist, { recursive: true }) : []) {
    if (path.endsWith(".d.ts") && !wanted.has(join(dist, path))) rmSync(join(dist, path));
  }
  for (const [path, text] of files) {
    const file = join(dist, path);
    // An editor that is open would check everything again.
    if (existsSync(file) && readFileSync(file, "utf8") === text) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
