import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { userEnvironment, WORKSPACE } from "./environment.js";
import { startRegistry, type Registry } from "./registry.js";
import { Shell } from "./shell.js";

export interface Machine {
  /** In a temporary folder, whose `subsembly/` is a git repository of this checkout's files. */
  readonly home: Shell;
  /** Empty at first. */
  readonly registry: Registry;
  close(): Promise<void>;
}

export async function startMachine(): Promise<Machine> {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "subsembly-release-")));
  const registry = await startRegistry(join(directory, "registry"));
  const home = new Shell(directory, userEnvironment(directory, registry.url));

  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of execFileSync("git", list, { cwd: WORKSPACE, encoding: "utf8" }).split("\0")) {
    const source = join(WORKSPACE, file);
    if (file !== "" && existsSync(source)) cpSync(source, join(directory, "subsembly", file));
  }
  await home.cd("subsembly").run("git init -qb main && git add . && git commit -qm Copy");

  return {
    home,
    registry,
    async close() {
      await registry.close();
      if (!process.env.KEEP_FOLDER) rmSync(directory, { recursive: true, force: true });
    },
  };
}
