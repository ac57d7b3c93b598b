// Full blocks through a Polkadot SDK node's own import queue, from the seal to the database.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import type { Row } from "../report.js";
import { contenders, NEEDS_FRAME } from "../runtime/contenders.js";
import { exportChain, type ExportedChain } from "../runtime/export.js";
import { figure, pairedRatio, summary } from "../statistics.js";
import { withFolder } from "../tools/folder.js";
import { repeat } from "../tools/timing.js";

const BLOCKS = 6;
const ROUNDS = 7;
const BAR = 2.3;
const IMPORTED = /^(\S+) (\S+) .*Block imported successfully/gm;

export async function measure(): Promise<Row[]> {
  const what = "Importing a full block on the stock node, whole time";
  const bar = `${BAR} times as fast as FRAME`;
  const node = process.env.SUBSTRATE_NODE;
  if (!node) return [{ what, figure: "needs SUBSTRATE_NODE", bar }];
  const binary = node.includes("/") ? resolve(process.env.INIT_CWD ?? ".", node) : node;
  const { stdout } = await promisify(execFile)(binary, ["--version"]);
  process.stdout.write(`\nThe stock node is ${stdout}`);

  const runs = contenders.map((one) => ({
    chain: exportChain(one, BLOCKS),
    times: [] as number[],
  }));
  await repeat(ROUNDS, async () => {
    for (const { chain, times } of runs) times.push(...(await importTimes(binary, chain)));
  });
  const [own = [], frame] = runs.map(({ times }) => times);
  if (!frame) return [{ what, figure: `${summary(own, "ms")}; the ratio ${NEEDS_FRAME}`, bar }];
  const ratio = pairedRatio(frame, own);
  const text = `${summary(own, "ms")} against ${summary(frame, "ms")}: ${figure(ratio)} times`;
  return [{ what, figure: text, bar, holds: ratio >= BAR }];
}

/** The milliseconds from each block's import to the next, by the log. Start-up and the first block are left out. */
function importTimes(binary: string, { spec, blocks }: ExportedChain): Promise<number[]> {
  return withFolder(async (folder) => {
    const [specFile, blocksFile] = [join(folder, "spec.json"), join(folder, "blocks")];
    writeFileSync(specFile, spec);
    writeFileSync(blocksFile, blocks);
    const { stderr } = await promisify(execFile)(binary, [
      ...["import-blocks", "--binary", blocksFile, "--chain", specFile],
      ...["--base-path", join(folder, "data"), "--log", "sync::import-queue=trace"],
    ]);
    const ends = [...stderr.matchAll(IMPORTED)].map(([, day, time]) =>
      Date.parse(`${day}T${time}`),
    );
    if (ends.length !== BLOCKS) {
      throw new Error(`The node imported ${ends.length} of ${BLOCKS} blocks:\n${stderr}`);
    }
    return ends.slice(1).map((end, at) => end - (ends[at] ?? 0));
  });
}
