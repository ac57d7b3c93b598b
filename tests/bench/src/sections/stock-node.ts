// Full blocks through a Polkadot SDK node's own import queue, from the seal to the database.
import type { Row } from "../report.js";
import { contenders, NEEDS_FRAME } from "../runtime/contenders.js";
import { exportChain } from "../runtime/export.js";
import { figure, pairedRatio, summary } from "../statistics.js";
import { findNode, importTimes, NEEDS_NODE } from "../tools/node.js";
import { repeat } from "../tools/timing.js";

const BLOCKS = 6;
const ROUNDS = 7;
const BAR = 2.3;

export async function measure(): Promise<Row[]> {
  const what = "Importing a full block on the stock node, whole time";
  const bar = `${BAR} times as fast as FRAME`;
  const binary = await findNode();
  if (!binary) return [{ what, figure: NEEDS_NODE, bar }];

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
