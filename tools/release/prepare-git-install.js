// The root's `prepare`. To install this repository from git, npm runs it in a temporary clone and
// keeps the root's `files`: the packages' tarballs, and those tarballs installed.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packageManager, readManifest, TARBALLS, WORKSPACE } from "./workspace.js";

const INSTALLED = join(WORKSPACE, "build/installed");
/** Settings of the outer install that would send the inner ones elsewhere, or leave parts out. */
const OUTER = /^npm_config_(global|location|prefix|local_prefix|omit|include|force|save.*)$/i;

// pnpm runs this after each install in a work tree, where it has nothing to do. npm runs it twice.
const isNpm = basename(process.env.npm_execpath ?? "") === "npm-cli.js";
if (isNpm && !existsSync(join(INSTALLED, "node_modules/@subsembly/cli"))) prepare();

function prepare() {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER.test(name));
  // With CI set, pnpm replaces the node_modules that npm made without asking.
  const env = { ...Object.fromEntries(inherited), CI: "true" };
  const pnpm = (...args) =>
    packageManager(["exec", "--yes", "--", readManifest(WORKSPACE).packageManager, ...args], {
      env: { ...env, npm_config_verify_deps_before_run: "false" },
    });
  pnpm("install", "--frozen-lockfile", "--prod=false", "--ignore-scripts");
  pnpm("run", "tarballs");

  mkdirSync(INSTALLED, { recursive: true });
  writeFileSync(join(INSTALLED, "package.json"), '{ "private": true }\n');
  const tarballs = readdirSync(TARBALLS).map((file) => `../tarballs/${file}`);
  const flags = ["--no-save", "--no-audit", "--no-bin-links", "--ignore-scripts"];
  packageManager(["install", ...flags, ...tarballs], { cwd: INSTALLED, env });
}
