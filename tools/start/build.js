// The build that `pnpm start` waits for: the template's Wasm, and the code that runs it. It gives the
// same files as `pnpm build`, but in one process, and with no type checks or declarations.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { WORKSPACE } from "../release/workspace.js";
import { APP, neededPackages } from "./needed.js";
import { Stamp } from "./stamp.js";

const needed = neededPackages();
const stamp = new Stamp([APP, ...needed.map(({ directory }) => directory)], WORKSPACE);
if (!stamp.isCurrent()) {
  console.log("Building the tools and the template runtime. Later starts skip this.");
  process.exitCode = await build();
  if (process.exitCode === 0) stamp.write();
}

async function build() {
  const { transpile, writeAll } = await import("./transpile.js");
  for (const { directory } of needed)
    if (existsSync(join(directory, "src"))) writeAll(transpile(directory));
  await import("../release/write-versions.js");

  const { main } = await import(pathToFileURL(join(WORKSPACE, "packages/cli/dist/main.js")));
  const commands = needed
    .filter(({ manifest }) => manifest.files.includes("fragment.json"))
    .map(({ directory }) => ["fragment", directory]);
  for (const command of [...commands, ["compile", APP]]) {
    const code = await main(command);
    if (code !== 0) return code;
  }
  return 0;
}
