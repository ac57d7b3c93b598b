// The transaction pool alone, at its usual size and at ten times that.
import type { Row } from "../report.js";
import { figure, pairedRatio, summary } from "../statistics.js";
import { prepareLoad, runLoad, type Load, type Shape } from "../tools/pool-load.js";
import { repeat, secondsOf } from "../tools/timing.js";

const [SMALL, LARGE] = [8000, 80_000];
const SAMPLES = 9;
const BAR = 1.5;

const SHAPES: Record<string, Shape> = {
  "one for each sender": { perSender: 1 },
  "ten for each sender": { perSender: 10 },
  "one sender, last nonce first": { perSender: Infinity, isReversed: true },
};

export async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, shape] of Object.entries(SHAPES)) rows.push(await growth(name, shape));
  return rows;
}

async function growth(name: string, shape: Shape): Promise<Row> {
  const [small, large] = [prepareLoad(SMALL, shape), prepareLoad(LARGE, shape)];
  // The first pair warms the compiler up.
  const [, ...pairs] = await repeat(1 + SAMPLES, async () => ({
    few: await microsecondsEach(small),
    many: await microsecondsEach(large),
  }));
  const [few, many] = [pairs.map(({ few }) => few), pairs.map(({ many }) => many)];
  const ratio = pairedRatio(many, few);
  return {
    what: `The pool's time for each of 8,000 and 80,000: ${name}`,
    figure: `${summary(few, "µs")} to ${summary(many, "µs")}: ${figure(ratio)} times`,
    bar: `within ${BAR} times`,
    holds: ratio <= BAR,
  };
}

/** A small load is repeated, so that each sample has as many transactions and collects its garbage. */
async function microsecondsEach(load: Load): Promise<number> {
  const runs = LARGE / load.transactions.length;
  return ((await secondsOf(() => repeat(runs, () => runLoad(load)))) * 1e6) / LARGE;
}
