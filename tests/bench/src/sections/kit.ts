// How long a pallet's author waits for a test, in a project from `subsembly init`.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { edit } from "@subsembly/test-support/projects";
import type { Row } from "../report.js";
import { figure, median, summary } from "../statistics.js";
import { subsembly } from "../tools/command.js";
import { withFolder } from "../tools/folder.js";
import { PNPM, run, withRunning, WORKSPACE } from "../tools/terminal.js";
import { repeat, secondsOf } from "../tools/timing.js";

const RUNS = 7;
const SAVES = 5;
const VITEST = "node_modules/.bin/vitest";
const RESULT = /for file changes/;
/** No one edits a pallet in less. In the first pause the plugin warms its compiler up. */
const PAUSE_MS = 10_000;

export function measure(): Promise<Row[]> {
  return withFolder(async (folder) => {
    const project = await scaffold(folder);
    const first = await secondsOf(() => run(project, [VITEST, "run"]));
    process.stdout.write(`Seconds for the first run, which compiles: ${figure(first)}\n`);
    return [await unchanged(project), await saved(project)];
  });
}

/** Installed from tarballs. Vitest would transform the files of a linked package, and a user's are not. */
async function scaffold(folder: string): Promise<string> {
  const [tarballs, project] = [join(folder, "tarballs"), join(folder, "my-chain")];
  const packAll = ["--filter", "./packages/*", "pack", "--pack-destination", tarballs];
  await run(WORKSPACE, [...PNPM, ...packAll]);
  await subsembly("init", project, "--tarballs", tarballs);
  await run(project, [...PNPM, "install", "--prefer-offline"]);
  return project;
}

async function unchanged(project: string): Promise<Row> {
  const seconds = await repeat(RUNS, () => secondsOf(() => run(project, [VITEST, "run"])));
  return {
    what: "vitest run of a scaffold whose pallet did not change",
    figure: summary(seconds, "s"),
    bar: "at most 2 s",
    holds: median(seconds) <= 2,
  };
}

/** Each save raises the pallet's limit by one, and a test prints the limit that it finds. */
async function saved(project: string): Promise<Row> {
  const test = `it("prints the limit", () => console.log("Limit", chain.constant("Counter.MaxCount")));\n`;
  appendFileSync(join(project, "test/counter.test.ts"), test);
  const seconds = await withRunning(project, [VITEST, "watch"], async (until) => {
    const first = limitIn(await until(RESULT));
    return repeat(SAVES, async (save) => {
      const [old, limit] = [first + save, first + save + 1];
      await sleep(PAUSE_MS);
      return secondsOf(async () => {
        const result = until(RESULT);
        edit(join(project, "assembly/pallets/counter.ts"), `return ${old};`, `return ${limit};`);
        if (limitIn(await result) !== limit)
          throw new Error(`After save ${save + 1}, the new code did not run.`);
      });
    });
  });
  process.stdout.write(`Seconds for each save under vitest: ${seconds.map(figure).join(", ")}\n`);
  return {
    what: "From saving a pallet to its test's result, in watch mode",
    figure: summary(seconds, "s"),
    bar: "at most 4 s",
    holds: median(seconds) <= 4,
  };
}

function limitIn(output: string): number {
  const [, limit] = /^Limit (\d+)$[^]*PASS/m.exec(output) ?? [];
  if (limit === undefined) throw new Error(`The tests did not pass.\n${output}`);
  return Number(limit);
}
