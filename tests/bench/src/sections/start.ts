// How long the README's first command takes in a fresh clone.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@subsembly/test-support/node/client";
import { TEMPLATE } from "@subsembly/test-support/projects";
import { toHex } from "@subsembly/test-support/scale";
import type { Row } from "../report.js";
import { figure, median, summary } from "../statistics.js";
import { withFolder } from "../tools/folder.js";
import { PNPM, run, withRunning, WORKSPACE } from "../tools/terminal.js";
import { repeat } from "../tools/timing.js";

const STARTS = 3;
const ADDRESS = /^RPC +(\S+)\s/m;
const CODE_KEY = `0x${Buffer.from(":code").toString("hex")}`;

export async function measure(): Promise<Row[]> {
  // pnpm has a store for each disk, and that of the temporary folder may be cold.
  await withClone((clone) => run(clone, [...PNPM, "install"]));
  const seconds = await repeat(STARTS, () => withClone(secondsToStart));
  process.stdout.write(`Seconds for each start: ${seconds.map(figure).join(", ")}\n`);
  const row = {
    what: "pnpm start in a fresh clone with a warm store, until it answers",
    figure: summary(seconds, "s"),
    bar: "at most 45 s",
    holds: median(seconds) <= 45,
  };
  return [row];
}

/** Lends a copy of the files that a clone would have, with this checkout's edits. */
function withClone<T>(use: (clone: string) => Promise<T>): Promise<T> {
  return withFolder(async (clone) => {
    const list = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    for (const file of (await run(WORKSPACE, list)).split("\0")) {
      if (file !== "" && existsSync(join(WORKSPACE, file)))
        cpSync(join(WORKSPACE, file), join(clone, file));
    }
    return use(clone);
  });
}

function secondsToStart(clone: string): Promise<number> {
  const start = performance.now();
  return withRunning(clone, [...PNPM, "start", "--port", "0"], async (until) => {
    const [, url = ""] = ADDRESS.exec(await until(ADDRESS)) ?? [];
    const code = await (await Client.connect(url)).call("state_getStorage", CODE_KEY);
    const seconds = (performance.now() - start) / 1000;
    if (code === `0x${toHex(readFileSync(TEMPLATE))}`) return seconds;
    throw new Error("The chain does not run the Wasm that pnpm build made.");
  });
}
