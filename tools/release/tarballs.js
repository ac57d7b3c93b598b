// `pnpm tarballs`: builds every package, and packs it into build/tarballs.
import { rmSync } from "node:fs";
import { buildPackages, packageManager, packages, TARBALLS } from "./workspace.js";

buildPackages();
rmSync(TARBALLS, { recursive: true, force: true });
packageManager(["--filter", "./packages/*", "pack", "--pack-destination", TARBALLS]);
console.log(`Packed ${packages().length} packages into ${TARBALLS}`);
