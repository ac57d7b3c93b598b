// `pnpm changeset`: the changesets command, with a build before `publish`.
import { buildPackages } from "./workspace.js";

if (process.argv[2] === "publish" && !process.argv.includes("--help")) buildPackages();
await import("@changesets/cli/bin.js");
