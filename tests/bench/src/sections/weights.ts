// Whether a block that is full of one thing imports, on a Polkadot SDK node, within its weight.
import type { State } from "@subsembly/host";
import type { Row } from "../report.js";
import { contenders, NEEDS_FRAME } from "../runtime/contenders.js";
import { FULL_BLOCK } from "../runtime/workloads.js";
import { figure, median, summary } from "../statistics.js";
import { findNode, NEEDS_NODE } from "../tools/node.js";
import { buildRuntime } from "../weights/build.js";
import { CALLS, EMPTY_REMARKS, FULL_OF_TRANSFERS, REMOVE_KEY } from "../weights/calls.js";
import { LOOPS } from "../weights/loops.js";
import { printResults, resultsOf, type Result } from "../weights/results.js";
import { timeWorkloads, type Timed } from "../weights/run.js";
import { readSettings, type Settings } from "../weights/settings.js";
import { largeState } from "../weights/state.js";
import { upgradesOf } from "../weights/upgrades.js";

const WORST = "The worst ratio of import time to weight on the stock node";
const WITHIN_WEIGHT = "at most 1";
const MORE_TRANSFERS = 1.5;

export async function measure(): Promise<Row[]> {
  const settings = readSettings();
  const node = await findNode();
  if (!node) return [{ what: WORST, figure: NEEDS_NODE, bar: WITHIN_WEIGHT }];

  const code = await buildRuntime();
  const all = [
    ...LOOPS,
    EMPTY_REMARKS,
    FULL_OF_TRANSFERS,
    ...CALLS,
    ...upgradesOf(code),
    REMOVE_KEY,
  ];
  const chosen = all.filter(({ name }) => settings.only.test(name));
  if (chosen.length === 0) {
    const names = all.map(({ name }) => name).join("\n");
    throw new Error(`WEIGHTS_ONLY matches none of these:\n${names}`);
  }

  const state = largeState(settings.entries);
  const timings = await timeWorkloads(node, code, state, chosen, settings);
  const results = resultsOf(timings);
  printResults(results);
  const transfers = timings.filled.get(FULL_OF_TRANSFERS);
  return [
    worstOf(results),
    ...(transfers ? [capacity(transfers), await race(transfers, node, state, settings)] : []),
  ];
}

function worstOf(results: readonly Result[]): Row {
  const { name, ratio } = results.reduce((worst, next) =>
    next.ratio > worst.ratio ? next : worst,
  );
  const over = results.filter((result) => result.ratio > 1).length;
  const text = `${figure(ratio)} (${name}); ${over} of ${results.length} are over`;
  return { what: WORST, figure: text, bar: WITHIN_WEIGHT, holds: over === 0 };
}

function capacity(blocks: readonly Timed[]): Row {
  const count = median(blocks.map(({ transactions }) => transactions));
  return {
    what: "Transfers in a block, with measured weights",
    figure: `${figure(count)} against ${figure(FULL_BLOCK)}: ${figure(count / FULL_BLOCK)} times`,
    bar: `${MORE_TRANSFERS} times as many as FRAME`,
    holds: count >= MORE_TRANSFERS * FULL_BLOCK,
  };
}

/** FRAME gets a chain of its own, with the same state. */
async function race(
  own: readonly Timed[],
  node: string,
  state: State,
  settings: Settings,
): Promise<Row> {
  const what = "Importing that block, and FRAME's full block";
  const bar = "no longer than FRAME";
  const millisecondsOf = (blocks: readonly Timed[]): number[] =>
    blocks.map(({ time }) => time / 1e9);
  const ours = millisecondsOf(own);
  const frame = contenders[1];
  if (!frame) return { what, figure: `${summary(ours, "ms")}; the ratio ${NEEDS_FRAME}`, bar };

  const { filled } = await timeWorkloads(node, frame.code, state, [FULL_OF_TRANSFERS], settings);
  const blocks = filled.get(FULL_OF_TRANSFERS) ?? [];
  const theirs = millisecondsOf(blocks);
  const count = figure(median(blocks.map(({ transactions }) => transactions)));
  const text = `${summary(ours, "ms")} against ${summary(theirs, "ms")} for ${count} transfers`;
  return { what, figure: text, bar, holds: median(ours) <= median(theirs) };
}
