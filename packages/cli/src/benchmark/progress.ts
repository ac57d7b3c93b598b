// How far the benchmarks have got, on standard error.
import { barOf } from "../io/progress.js";
import { abridged, isTerminal, printable } from "../io/terminal.js";

const NAME_WIDTH = 40;

/** A terminal has one line redrawn by `show`, and a pipe gets a line for each weight. */
export function sampleProgress(
  show: (step: string) => void,
): (weight: string, done: number, total: number) => void {
  let last: string | undefined;
  return (weight, done, total) => {
    const percent = `${Math.floor((100 * done) / total)}%`;
    if (isTerminal(process.stderr))
      show(`${barOf(done / total)} ${percent} ${abridged(printable(weight), NAME_WIDTH)}`);
    else if (weight !== last) process.stderr.write(`[${percent}] ${printable(weight)}\n`);
    last = weight;
  };
}
