// Each package's `prepack`. A package manager would pack an unbuilt package without a word.
import { existsSync } from "node:fs";
import { readManifest } from "./workspace.js";

const { name, files } = readManifest(".");
const missing = files.filter((file) => !existsSync(file));
if (missing.length > 0) {
  console.error(`${name} has no ${missing.join(" and no ")}. Run "pnpm build" first.`);
  process.exitCode = 1;
}
