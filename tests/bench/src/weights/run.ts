// Authors one chain of workloads, and has the node import it.
import type { State } from "@subsembly/host";
import type { Bytes } from "@subsembly/test-support/scale";
import { importTimes } from "../tools/node.js";
import { Author, type Sample } from "./author.js";
import type { Settings } from "./settings.js";
import type { Workload } from "./workload.js";

/** The node compiles the runtime and reads the rest of the file meanwhile. */
const WARM_UP_BLOCKS = 20;
/** The log tells only milliseconds, so an empty block's time is the mean of so many. */
const EMPTY_BLOCKS = 40;

export interface Timed extends Sample {
  /** In picoseconds. */
  readonly time: number;
}

export interface Timings {
  /** One for each round. */
  readonly empty: readonly Timed[];
  readonly filled: ReadonlyMap<Workload, readonly Timed[]>;
}

export async function timeWorkloads(
  node: string,
  code: Bytes,
  state: State,
  workloads: readonly Workload[],
  { entries, scale, rounds, nodeFlags }: Settings,
): Promise<Timings> {
  const author = new Author(code, state, entries);
  const empty: Sample[][] = [];
  const filled = new Map(workloads.map((workload) => [workload, [] as Sample[]]));
  const add = (workload: Workload): void => {
    filled.get(workload)?.push(author.add(workload, scale));
  };
  const addEmpty = (length: number): Sample[] => Array.from({ length }, () => author.addEmpty());

  addEmpty(WARM_UP_BLOCKS);
  // A workload's blocks lie far apart, so that a slow spell spoils only one of them.
  for (let round = 1; round <= rounds; round++) {
    process.stdout.write(`Authoring round ${round} of ${rounds}\n`);
    workloads.filter(({ isLast }) => !isLast).forEach(add);
    empty.push(addEmpty(EMPTY_BLOCKS));
  }
  for (const workload of workloads.filter(({ isLast }) => isLast))
    for (let round = 0; round < rounds; round++) add(workload);

  process.stdout.write(`Importing ${author.chain.length} blocks\n`);
  const milliseconds = await importTimes(node, author.chain.export(), nodeFlags);
  const timed = (sample: Sample): Timed => ({
    ...sample,
    time: 1e9 * (milliseconds[sample.number - 2] ?? NaN),
  });
  return {
    empty: empty.map((samples) => meanOf(samples.map(timed))),
    filled: new Map([...filled].map(([workload, samples]) => [workload, samples.map(timed)])),
  };
}

function meanOf(blocks: readonly Timed[]): Timed {
  const time = blocks.reduce((sum, block) => sum + block.time, 0) / blocks.length;
  return { ...(blocks[0] as Timed), time };
}
