// Everyday TypeScript against the same programs by hand, in strict and optimised runtimes.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Overlay, Runtime, State } from "@subsembly/host";
import { blake2_128 } from "@subsembly/test-support/hashes";
import { copyTemplate } from "@subsembly/test-support/projects";
import {
  compact,
  join as concat,
  prefixed,
  toHex,
  u128,
  u32,
  utf8,
  type Bytes,
} from "@subsembly/test-support/scale";
import { keyOf } from "@subsembly/test-support/storage";
import type { Row } from "../report.js";
import { figure } from "../statistics.js";
import { subsembly } from "../tools/command.js";
import { withFolder } from "../tools/folder.js";

const SOURCES = join(import.meta.dirname, "../../assembly");
const AUCTION = "../../../docs/examples/auction/assembly/auction.ts";
const BAR = 1.2;
const SAMPLES = 151;
/** Short, so that some samples have the core to themselves. */
const SAMPLE_MS = 3;

/** Each pair by the runtime API that runs it. */
const PAIRS: Record<string, string> = {
  Programs_sums: "Balance + and -, against checkedAdd and checkedSub",
  Programs_shares: "Balance * and /, against checkedMul and checkedDiv",
  Programs_map: "map, against an index loop",
  Programs_filter: "filter, against an index loop",
  Programs_reduce: "reduce, against an index loop",
  Programs_some: "some, against an index loop",
  Programs_find: "find, against an index loop",
  Programs_for_each: "forEach, against an index loop",
  Programs_chain: "filter, map and reduce in a row, against three loops",
  Programs_sort: "sort, against a merge sort",
  Programs_array: "for…of over an array, against an index loop",
  Programs_set: "for…of over a Set, against values()",
  Programs_table: "for…of over a Map, against keys() and values()",
  Programs_storage: "for…of over a storage map, against a cursor",
  Programs_records: "Records, spread and destructuring, against classes",
  Programs_unions: "A union's switch, against instanceof and casts",
  Programs_optionals: "Optional numbers, ?. and ??, against Option",
  Programs_closures: "Closures, against objects with a method",
  Bids_place: "The auction's bid, against its twin in classes",
};

const CONFIG = {
  version: { specName: "forms", specVersion: 1, transactionVersion: 1 },
  pallets: {
    System: { from: "@subsembly/core-system" },
    Balances: { from: "@subsembly/pallet-balances" },
    Forms: { from: "./assembly/forms" },
    Auction: { from: "./assembly/auction" },
  },
};

const account = (byte: number): Bytes => new Uint8Array(32).fill(byte);
const RISING_BY_1000 = concat(0, u128(1000n));
const INVITED = concat(compact(8), ...[1, 2, 3, 4, 5, 6, 7, 8].map(account));
const LOT = concat(
  account(9),
  prefixed(utf8("A lot")),
  RISING_BY_1000,
  u128(1n),
  u32(1),
  INVITED,
  0,
);
const STATE = State.empty.with([
  // Block 0 would keep no events.
  [keyOf("System.Number"), u32(1)],
  [concat(keyOf("Auction.Lots"), blake2_128(u32(0)), u32(0)), LOT],
]);

export async function measure(): Promise<Row[]> {
  const sides = [await build("everyday"), await build("by-hand")] as const;
  return Object.entries(PAIRS).map(([api, what]) => {
    const [everyday, byHand] = race(sides, api);
    return {
      what,
      figure: `${figure(everyday)} and ${figure(byHand)} µs: ${figure(everyday / byHand)} times`,
      bar: `at most ${BAR} times`,
      holds: everyday / byHand <= BAR,
    };
  });
}

/** Each side has a runtime of its own, so that neither pays for a guard that the other needs. */
function build(side: "everyday" | "by-hand"): Promise<Runtime> {
  return withFolder(async (folder) => {
    copyTemplate(folder);
    rmSync(join(folder, "assembly"), { recursive: true });
    const copies = {
      "forms/index.ts": "index.ts",
      "forms/inputs.ts": "inputs.ts",
      "forms/side": side,
      "auction/index.ts": "bids.ts",
      "auction/auction.ts": side === "everyday" ? AUCTION : "auction-twin.ts",
    };
    for (const [to, from] of Object.entries(copies))
      cpSync(join(SOURCES, from), join(folder, "assembly", to), { recursive: true });
    writeFileSync(join(folder, "subsembly.config.ts"), `export default ${JSON.stringify(CONFIG)};`);
    await subsembly("compile", folder);
    return new Runtime(readFileSync(join(folder, "build/runtime.wasm")));
  });
}

/** The microseconds that each side takes for a round, less what a call of no rounds takes. */
function race(sides: readonly [Runtime, Runtime], api: string): [number, number] {
  let rounds = 1;
  const lasts = (count: number): number =>
    Math.min(...[1, 2, 3].map(() => millisecondsOf(sides[1], api, count)));
  for (const idle = lasts(0); lasts(rounds) < idle + SAMPLE_MS;) rounds *= 2;

  const [everyday, byHand] = sides.map((side) => outcomeOf(side, api, rounds));
  if (everyday !== byHand)
    throw new Error(`${api} gives ${everyday} in the new forms, and ${byHand} by hand.`);

  const timers = sides.map((side) => ({ side, idle: Infinity, busy: Infinity }));
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const timer of timers) {
      timer.idle = Math.min(timer.idle, millisecondsOf(timer.side, api, 0));
      timer.busy = Math.min(timer.busy, millisecondsOf(timer.side, api, rounds));
    }
  }
  return timers.map(({ idle, busy }) => ((busy - idle) * 1000) / rounds) as [number, number];
}

function outcomeOf(runtime: Runtime, api: string, rounds: number): string {
  const overlay = new Overlay(STATE);
  const { output } = runtime.call(api, u32(rounds), overlay);
  return `${toHex(output)} with the state root ${toHex(overlay.toState().root())}`;
}

function millisecondsOf(runtime: Runtime, api: string, rounds: number): number {
  const start = performance.now();
  runtime.call(api, u32(rounds), STATE);
  return performance.now() - start;
}
