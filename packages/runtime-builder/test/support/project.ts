// Temporary projects outside the checkout, whose node_modules link to the workspace's packages.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileRuntime } from "@subsembly/runtime-builder";

/** Contents by path. A path that maps to nothing is left out. */
export type Files = Readonly<Record<string, string | Uint8Array | undefined>>;

const WORKSPACE_PACKAGES = fileURLToPath(new URL("../node_modules/@subsembly", import.meta.url));

export class Project {
  private readonly root = mkdtempSync(join(tmpdir(), "subsembly-"));
  readonly directory: string;

  constructor(files: Files, folder = "chain") {
    this.directory = join(this.root, folder);
    this.write(files);
    const scope = join(this.directory, "node_modules/@subsembly");
    mkdirSync(scope, { recursive: true });
    for (const name of readdirSync(WORKSPACE_PACKAGES))
      symlinkSync(join(WORKSPACE_PACKAGES, name), join(scope, name), "junction");
  }

  path(file: string): string {
    return join(this.directory, file);
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      if (content === undefined) continue;
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
  }

  async compile(): Promise<Uint8Array> {
    return (await compileRuntime(this.directory, { optimize: false })).wasm;
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

/** Runs `use` on a new project, and then removes it. */
export async function withProject<T>(
  files: Files,
  use: (project: Project) => T | Promise<T>,
  folder?: string,
): Promise<T> {
  const project = new Project(files, folder);
  try {
    return await use(project);
  } finally {
    project.remove();
  }
}
