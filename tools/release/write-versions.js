// Tells `subsembly init` which versions of the packages were built together with it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, WORKSPACE } from "./workspace.js";

const versions = packages().map(({ manifest }) => [manifest.name, manifest.version]);
writeFileSync(
  join(WORKSPACE, "packages/cli/dist/versions.json"),
  `${JSON.stringify(Object.fromEntries(versions), null, 2)}\n`,
);
