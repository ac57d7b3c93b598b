// `pnpm weights`: measures all our pallets, and writes their weights. With `--check` it only checks them.
// Those of the template are measured in it, with the listeners that they have on a real chain.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

const ROOT = join(import.meta.dirname, "../..");
const SUBSEMBLY = "packages/cli/bin/subsembly.js";
const PRETTIER = "node_modules/prettier/bin/prettier.cjs";
const TEMPLATE = "apps/node-template-runtime";
const RUNS = [[TEMPLATE, "--installed", "--linked"], ["packages/pallet-nicks"]];

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}

const flags = process.argv.slice(2).filter((flag) => flag !== "--");
for (const run of RUNS) node(SUBSEMBLY, "benchmark", ...run, ...flags);

if (!flags.includes("--check")) {
  const packages = readdirSync(join(ROOT, "packages"))
    .map((name) => `packages/${name}`)
    .filter((folder) => existsSync(join(ROOT, folder, "benchmarks")));
  const files = packages.map((folder) => `${folder}/assembly/weights.ts`);
  node(PRETTIER, "--write", "--log-level", "warn", `${TEMPLATE}/assembly/pallets`, ...files);
  // Prettier may have changed the source since the command wrote these.
  for (const folder of packages) node(SUBSEMBLY, "fragment", folder);
}
