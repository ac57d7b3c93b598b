// `subsembly dev` on the template, in a process of its own and over a WebSocket.
import { fromHex } from "@subsembly/test-support/scale";
import { TEMPLATE } from "@subsembly/test-support/projects";
import type { Row } from "../report.js";
import { figure, median, summary } from "../statistics.js";
import { withDevNode, type RunningNode } from "../tools/command.js";
import { withFolder } from "../tools/folder.js";
import { repeat, secondsOf } from "../tools/timing.js";
import { checkPaid, signWorkload, submitAll, type Workload } from "../tools/transfers.js";

const WASM = ["--wasm", TEMPLATE];
const STARTS = 7;
const ROUNDS = 5;
/** Two full blocks, and half of what the pool holds. */
const ROUND_SIZE = 4000;
const [FEW_BLOCKS, MANY_BLOCKS] = [1000, 10_000];
/** Memory rises and falls with the garbage collector, so each figure is a median over these blocks. */
const WINDOW = 500;
const FLAT = 1.1;
const MIB = 1024 * 1024;

export async function measure(): Promise<Row[]> {
  const start = await startUp();
  const genesisHash: string = await withDevNode(WASM, ({ rpc }) =>
    rpc.call("chain_getBlockHash", 0),
  );
  const workload = signWorkload(fromHex(genesisHash), ROUNDS * ROUND_SIZE);
  const onDisk = <T>(use: (node: RunningNode) => Promise<T>): Promise<T> =>
    withFolder((folder) => withDevNode([...WASM, "--base-path", folder], use));
  return [
    start,
    await withDevNode(WASM, (node) => throughput(node, workload, "in memory")),
    await onDisk((node) => throughput(node, workload, "on disk")),
    ...(await onDisk((node) => memory(node, workload))),
  ];
}

async function startUp(): Promise<Row> {
  const seconds = await repeat(STARTS, () => {
    const start = performance.now();
    return withDevNode(WASM, async ({ rpc }) => {
      await rpc.call("state_getRuntimeVersion");
      return (performance.now() - start) / 1000;
    });
  });
  return {
    what: "subsembly dev --wasm, until it answers",
    figure: summary(seconds, "s"),
    bar: "at most 2 s",
    holds: median(seconds) <= 2,
  };
}

async function throughput(
  { rpc, usage }: RunningNode,
  { funding, transfers }: Workload,
  where: string,
): Promise<Row> {
  await submitAll(rpc, funding);
  const rounds = await repeat(ROUNDS, async (round) => {
    const batch = transfers.slice(round * ROUND_SIZE, (round + 1) * ROUND_SIZE);
    const before = await usage();
    let head = "";
    const seconds = await secondsOf(async () => {
      await submitAll(rpc, batch);
      head = await rpc.call("chain_getFinalizedHead");
    });
    const cpu = (await usage()).cpuMilliseconds - before.cpuMilliseconds;
    await checkPaid(rpc, batch, head);
    return { rate: batch.length / seconds, cpu: cpu / batch.length };
  });
  const [rates, cpu] = [rounds.map(({ rate }) => rate), rounds.map(({ cpu }) => cpu)];
  process.stdout.write(`The dev node ${where}: ${summary(cpu, "ms")} of CPU for a transfer\n`);
  return {
    what: `The dev node ${where}, signed transfers from RPC to sealed block`,
    figure: summary(rates, "a second"),
    bar: "at least 1,500 a second",
    holds: median(rates) >= 1500,
  };
}

/** Each block holds a transfer to a new account, so the state grows with the chain. */
async function memory(
  { rpc, usage, heldBytes }: RunningNode,
  { funding, transfers }: Workload,
): Promise<Row[]> {
  const sent = [...funding, ...transfers].slice(0, MANY_BLOCKS);
  const resident: number[] = [];
  const held: number[] = [];
  let head = "";
  for (const { extrinsic } of sent) {
    head = await rpc.call("dev_newBlock", { transactions: [extrinsic] });
    resident.push((await usage()).residentBytes / MIB);
    if ([FEW_BLOCKS, MANY_BLOCKS].includes(resident.length)) held.push((await heldBytes()) / MIB);
  }
  await checkPaid(rpc, sent.slice(funding.length), head);
  const upTo = (blocks: number): number => median(resident.slice(blocks - WINDOW, blocks));
  const course = Array.from({ length: MANY_BLOCKS / FEW_BLOCKS }, (_, index) =>
    figure(upTo((index + 1) * FEW_BLOCKS)),
  );
  process.stdout.write(
    `The dev node's resident MiB at each 1,000 blocks on disk: ${course.join(", ")}\n`,
  );
  return [flatness("resident", [upTo(FEW_BLOCKS), upTo(MANY_BLOCKS)]), flatness("in use", held)];
}

function flatness(kind: string, [few = NaN, many = NaN]: readonly number[]): Row {
  return {
    what: `The dev node's memory ${kind}, from 1,000 to 10,000 blocks on disk`,
    figure: `${figure(few)} to ${figure(many)} MiB: ${figure(many / few)} times`,
    bar: `flat: within ${FLAT} times`,
    holds: many / few <= FLAT,
  };
}
