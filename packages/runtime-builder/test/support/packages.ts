// Packages that a test installs in a project, beside the workspace's own.
import { readFileSync } from "node:fs";
import { writeFragment } from "@subsembly/runtime-builder";
import { Project, type Files } from "./project.js";
import { PALLET, SAMPLE } from "./sample.js";

/** The files of a package, as they lie in a project that has installed it. */
export function installed(name: string, files: Files, manifest: object = {}): Files {
  const all = { "package.json": JSON.stringify({ name, version: "1.0.0", ...manifest }), ...files };
  return Object.fromEntries(
    Object.entries(all).map(([file, content]) => [`node_modules/${name}/${file}`, content]),
  );
}

/** The sample pallet as a package, with the fragment that the builder writes for it and `files`. */
export function samplePackage(
  files: Files = {},
): Record<"index.ts" | typeof PALLET | "fragment.json", string> {
  const source = { "index.ts": 'export * from "./assembly/scores";\n', [PALLET]: SAMPLE[PALLET] };
  const project = new Project({ ...source, ...files });
  try {
    return { ...source, "fragment.json": readFileSync(writeFragment(project.directory), "utf8") };
  } finally {
    project.remove();
  }
}
