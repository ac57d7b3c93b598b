// How far a download has got, on standard error.
import { CLEAR_LINE, counted, isTerminal } from "./terminal.js";

const BAR_WIDTH = 30;
/** A pipe gets a line for each of so many parts of the whole. */
const PARTS = 4;
const FIRST_COUNT_TOLD = 10_000;

export interface Progress {
  /** @param total Not known while the keys are being listed. */
  readonly show: (done: number, total: number | undefined) => void;
  /** Clears the bar. */
  readonly end: () => void;
}

export function downloadProgress(): Progress {
  const isLive = isTerminal(process.stderr);
  let shown: string | undefined;
  const show = (done: number, total: number | undefined): void => {
    const step = isLive ? barText(done, total) : lineStep(done, total);
    if (step === shown) return;
    shown = step;
    process.stderr.write(isLive ? `${CLEAR_LINE}${step}` : `${lineText(done, total)}\n`);
  };
  const end = (): void => {
    if (isLive && shown !== undefined) process.stderr.write(CLEAR_LINE);
    shown = undefined;
  };
  return { show, end };
}

export function barOf(share: number): string {
  return `[${"#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-")}]`;
}

function barText(done: number, total: number | undefined): string {
  if (total === undefined) return lineText(done, total);
  const share = shareOf(done, total);
  return `${barOf(share)} ${Math.floor(share * 100)}% of ${counted(total, "entry", "entries")}`;
}

function lineText(done: number, total: number | undefined): string {
  return total === undefined
    ? `Listing the state's keys: ${done.toLocaleString("en")} so far`
    : `Downloaded ${done.toLocaleString("en")} of ${counted(total, "entry", "entries")}`;
}

/** Changes each time that the count of keys doubles, and then with each part of the download. */
function lineStep(done: number, total: number | undefined): string {
  return total === undefined
    ? `listing ${Math.floor(Math.log2(1 + done / FIRST_COUNT_TOLD))}`
    : `part ${Math.floor(shareOf(done, total) * PARTS)}`;
}

function shareOf(done: number, total: number): number {
  return total > 0 ? Math.min(1, done / total) : 1;
}
