// Checks the node, builds the workspace, and compiles the runtimes to upgrade to.
import { execFile, execFileSync, spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { copyTemplate, edit } from "@subsembly/test-support/projects";
import { BIN, NODE, PACKAGE, ROOT, upgradeProject, type Variant } from "./paths.js";

const NICKS = 'Nicks: { from: "@subsembly/pallet-nicks", index: 8 },';
const FAULTY = 'Faulty: { from: "./assembly/faulty", index: 8 },';

export default async function setup(): Promise<void> {
  if (!NODE) {
    refuse(
      "SUBSTRATE_NODE is not set. Set it to the path of solochain-template-node: see docs/network.md.",
    );
  }
  const { status, stdout } = spawnSync(NODE, ["--version"], { encoding: "utf8" });
  if (status !== 0) refuse(`SUBSTRATE_NODE is ${NODE}, which does not run.`);
  console.log(`On ${stdout.trim()}`);
  if (!process.env.FRAME_RUNTIME) console.warn("FRAME_RUNTIME is not set, so one test is skipped.");

  execFileSync("nx", ["run-many", "-t", "build", "--outputStyle=static-failures-only"], {
    cwd: ROOT,
    stdio: "inherit",
  });
  await Promise.all([
    compileUpgrade("same", ""),
    compileUpgrade("nicks", NICKS),
    compileUpgrade("faulty", FAULTY),
  ]);
}

async function compileUpgrade(name: Variant, pallets: string): Promise<void> {
  const project = upgradeProject(name);
  rmSync(project, { recursive: true, force: true });
  copyTemplate(project, PACKAGE);
  if (name === "faulty")
    cpSync(join(PACKAGE, "assembly"), join(project, "assembly"), { recursive: true });
  const config = join(project, "subsembly.config.ts");
  edit(config, "specVersion: 100", "specVersion: 101");
  edit(config, "index: 7 },", `index: 7 }, ${pallets}`);
  await promisify(execFile)(process.execPath, [BIN, "compile", project]);
}

/** Vitest would bury a thrown error in a stack trace, under "No test files found". */
function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}
