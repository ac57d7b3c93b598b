import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

export const WORKSPACE = resolve(import.meta.dirname, "../..");
export const TARBALLS = join(WORKSPACE, "build/tarballs");

export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
}

/** The packages that are published. */
export function packages(workspace = WORKSPACE) {
  return readdirSync(join(workspace, "packages"))
    .map((folder) => join(workspace, "packages", folder))
    .filter((directory) => existsSync(join(directory, "package.json")))
    .map((directory) => ({ directory, manifest: readManifest(directory) }));
}

/** Runs the npm or pnpm that started this script, and ends the script if that fails. */
export function packageManager(args, options = {}) {
  const program = process.env.npm_execpath;
  if (!program) throw new Error("Start this through its script in package.json.");
  const [file, ...first] = /\.[cm]?js$/.test(program) ? [process.execPath, program] : [program];
  try {
    execFileSync(file, [...first, ...args], { cwd: WORKSPACE, stdio: "inherit", ...options });
  } catch (error) {
    if (!error.status) throw error;
    process.exit(error.status);
  }
}

/** Builds from nothing, since tsc leaves the output of a deleted source file in place. */
export function buildPackages() {
  for (const { directory } of packages()) {
    rmSync(join(directory, "dist"), { recursive: true, force: true });
  }
  packageManager(["--filter", "./packages/*", "run", "build"]);
}
