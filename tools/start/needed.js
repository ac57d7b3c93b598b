import { join } from "node:path";
import { packages, readManifest, WORKSPACE } from "../release/workspace.js";

export const APP = join(WORKSPACE, "apps/node-template-runtime");

/** The workspace's packages that the template and its command need, each after those that it needs. */
export function neededPackages() {
  const byName = new Map(packages().map((found) => [found.manifest.name, found]));
  const needed = new Set();
  const add = (names) => {
    for (const found of Object.keys(names).flatMap((name) => byName.get(name) ?? [])) {
      if (needed.has(found)) continue;
      add({ ...found.manifest.dependencies, ...found.manifest.peerDependencies });
      needed.add(found);
    }
  };
  // Its other tool, the testing kit, is only for its benchmarks.
  add({ ...readManifest(APP).dependencies, "@subsembly/cli": "*" });
  return [...needed];
}
