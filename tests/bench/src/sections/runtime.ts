// The template against FRAME, on the same host and the same blocks.
import { code } from "@subsembly/test-support/runtimes";
import type { Row } from "../report.js";
import { stateWith, transfer } from "../runtime/accounts.js";
import { contenders, NEEDS_FRAME, ours } from "../runtime/contenders.js";
import { race, rehearse, type Measured } from "../runtime/race.js";
import { peakMiB, printWorkload, totalHostCalls } from "../runtime/tables.js";
import {
  author,
  FULL_BLOCK,
  importing,
  makeWorkloads,
  type Workload,
} from "../runtime/workloads.js";
import { figure, pairedRatio, summary } from "../statistics.js";

type Results = readonly Measured[];

export async function measure(): Promise<Row[]> {
  const workloads = makeWorkloads();
  const imported = await compare(workloads.import);
  const authored = await compare(workloads.author);
  const validated = await compare(workloads.validate);
  const all = [imported, authored, validated];
  for (const workload of workloads.others) all.push(await compare(workload));

  const full = author(stateWith(FULL_BLOCK, 0), FULL_BLOCK, transfer);
  const memory = peakMiB(rehearse({ contender: ours, workload: importing("", "", full) }));
  return [
    shareOfFrame("Importing a transfer, time outside host functions", imported, 4),
    shareOfFrame("Authoring a transfer, the same", authored, 3),
    shareOfFrame("Validating a transfer, the same", validated, 3),
    worstWorkload("whole time", all, "whole"),
    worstWorkload("time outside host functions", all, "outsideHost"),
    atMost("Host calls for each imported transfer", totalHostCalls(oursIn(imported)), 30, ""),
    atMost("The template's Wasm, uncompressed", code.length / 1000, 270, " KB"),
    atMost("Memory to import a block full of transfers", memory, 16, " MiB"),
  ];
}

async function compare(workload: Workload): Promise<Results> {
  const results = await race(contenders.map((contender) => ({ contender, workload })));
  printWorkload(results);
  return results;
}

function oursIn([first]: Results): Measured {
  if (!first) throw new Error("Nothing was measured.");
  return first;
}

function ratioOf([own, frame]: Results, key: "whole" | "outsideHost"): number | undefined {
  return own && frame && pairedRatio(own[key], frame[key]);
}

function shareOfFrame(what: string, results: Results, parts: number): Row {
  const own = summary(oursIn(results).outsideHost, "µs");
  const ratio = ratioOf(results, "outsideHost");
  const bar = `at most 1/${parts} of FRAME's`;
  if (ratio === undefined) return { what, figure: `${own}; the ratio ${NEEDS_FRAME}`, bar };
  return { what, figure: `${own}, 1/${figure(1 / ratio)}`, bar, holds: ratio <= 1 / parts };
}

function worstWorkload(label: string, all: readonly Results[], key: "whole" | "outsideHost"): Row {
  const what = `The worst workload, ${label}`;
  const bar = "no slower than FRAME";
  const [worst] = all.toSorted((a, b) => (ratioOf(b, key) ?? 0) - (ratioOf(a, key) ?? 0));
  const ratio = worst && ratioOf(worst, key);
  if (!worst || ratio === undefined) return { what, figure: NEEDS_FRAME, bar };
  const name = oursIn(worst).workload.name.toLowerCase();
  return { what, figure: `${figure(ratio)} of FRAME's, ${name}`, bar, holds: ratio <= 1 };
}

function atMost(what: string, value: number, limit: number, unit: string): Row {
  return {
    what,
    figure: figure(value) + unit,
    bar: `at most ${limit}${unit}`,
    holds: value <= limit,
  };
}
