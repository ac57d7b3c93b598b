// Tells `subsembly init` the version of each package that was built with it, and what that needs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, WORKSPACE } from "./workspace.js";

const entries = packages().map(
  ({ manifest: { name, version, dependencies, peerDependencies } }) => {
    const needs = Object.keys({ ...dependencies, ...peerDependencies });
    return [name, { version, needs: needs.filter((need) => need.startsWith("@subsembly/")) }];
  },
);
writeFileSync(
  join(WORKSPACE, "packages/cli/dist/versions.json"),
  `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
);
