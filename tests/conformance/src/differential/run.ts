import { toHex } from "@subsembly/chain/internal";
import { SLOT_DURATION } from "@subsembly/test-support/template-block";
import type { Runtime } from "@subsembly/host";
import type { Entry } from "@subsembly/test-support/calls";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { PapiDecoder, readMetadata } from "../metadata.js";
import { Random } from "@subsembly/test-support/random";
import {
  clamp,
  equal,
  join,
  readUnsigned,
  u128,
  U128_MAX,
  u32,
  u64,
  U64_MAX,
  type Bytes,
} from "@subsembly/test-support/scale";
import { keyOf, numberedKey } from "@subsembly/test-support/storage";
import { Coverage } from "./coverage.js";
import { startsSession } from "./idle-pallets.js";
import { oddAccount, PALLETS, plant } from "./plants.js";
import { RandomBlock, type Bench, type Head } from "./random-block.js";
import { isFunded } from "./random-extrinsics.js";
import { buildOnBoth, mutatedGenesisJson, randomGenesisJson } from "./random-genesis.js";
import { Difference, Twins } from "./twins.js";
import { SIGNERS, Values } from "./values.js";

export interface Report {
  readonly twins: Twins;
  readonly coverage: Coverage;
  readonly transactions: number;
  /** Each ends its chain, and the run goes on with the next. */
  readonly differences: readonly { chain: number; difference: Difference }[];
}

const MOST_DIFFERENCES = 12;
/** Around where old hashes start to be pruned, and where the number's encoding grows or ends. */
const START_NUMBERS = [0, 0, 0, 0, 60, 2397, 16_380, 65_533, 2 ** 30 - 3, 2 ** 31 - 3, 2 ** 32 - 6];

/** Runs short chains, each from a seed of its own, until `count` transactions have been offered. */
export function runDifferential(
  frame: Runtime,
  ours: Runtime,
  seed: number,
  count: number,
): Report {
  const decoder = new PapiDecoder(readMetadata(frame, 15));
  const bench = { twins: new Twins(frame, ours), coverage: new Coverage(decoder), decoder };
  const differences: { chain: number; difference: Difference }[] = [];
  const offered = (): number =>
    [...bench.coverage.of("transactions").values()].reduce((sum, some) => sum + some, 0);
  for (let chain = 0; offered() < count && differences.length < MOST_DIFFERENCES; chain++) {
    const random = new Random(Number(readUnsigned(blake2_256(join(u32(seed), u32(chain))), 0, 4)));
    try {
      runChain(bench, random);
    } catch (error) {
      if (!(error instanceof Difference)) throw error;
      differences.push({ chain, difference: error });
    }
  }
  return { ...bench, transactions: offered(), differences };
}

function runChain(bench: Bench, random: Random): void {
  let head = startChain(bench, random);
  for (let left = random.between(4, 14); head && left > 0; left--) {
    if (head.number === 2 ** 32 - 1 || startsSession(head.number + 1)) break;
    const values = new Values(random, head.state);
    if (SIGNERS.filter((signer) => isFunded(values, signer)).length < 3) break;
    const count = random.chance(0.08) ? 0 : random.between(1, 30);
    const revived = random.chance(0.7) ? revive(random, head) : head;
    const parent = random.chance(0.3) ? disturb(random, revived) : revived;
    head = new RandomBlock(bench, random, parent).run(count) ?? head;
  }
  for (let left = 8; left > 0; left--) {
    const built = buildOnBoth(bench.twins, mutatedGenesisJson(random));
    bench.coverage.count("mutated genesis", built ? "built" : "refused");
  }
}

function startChain({ twins }: Bench, random: Random): Head | undefined {
  const genesis = buildOnBoth(twins, randomGenesisJson(random));
  if (!genesis) return undefined;
  const values = new Values(random, genesis);
  const number = random.pick(START_NUMBERS);
  const remembered = [1, 2, 3, 4, 2398, 2399, 2400, 2401].map((age) => number - age);
  // A few slots before the last moment that 64 bits can hold.
  const lateSlot = U64_MAX / SLOT_DURATION - BigInt(random.below(8));
  const lateClock: Entry[] = [
    [keyOf("Aura.CurrentSlot"), u64(lateSlot)],
    [keyOf("Timestamp.Now"), u64(lateSlot * SLOT_DURATION)],
  ];
  const state = genesis.with([
    ...(random.chance(0.05) ? lateClock : []),
    ...random.list(random.pick([0, 6, 20]), () => oddAccount(values)),
    ...(number > 0 ? [[keyOf("System.Number"), u32(number)] as const] : []),
    ...remembered
      .filter((old) => old > 0)
      .map((old) => [numberedKey("System.BlockHash", old), random.bytes(32)] as const),
  ]);
  return { state, number, hash: toHex(random.bytes(32)) };
}

/** Changes storage between two blocks, as a migration or an older runtime might have left it. */
function disturb(random: Random, head: Head): Head {
  const values = new Values(random, head.state);
  const removing = (keys: Bytes[]): [Bytes, undefined][] => keys.map((key) => [key, undefined]);
  const lastUpgrade = keyOf("System.LastRuntimeUpgrade");
  const newPallet = (): Bytes[] =>
    [...head.state.entries(keyOf(random.pick(PALLETS)))].map(([key]) => key);
  const changes = random.weighted<readonly (readonly [Bytes, Bytes | undefined])[]>([
    [12, () => random.list(5, () => plant(values))],
    [1, () => removing([plant(values)[0]])],
    [1, () => removing([lastUpgrade])],
    [1, () => removing([lastUpgrade, ...newPallet()])],
  ]);
  return { ...head, state: head.state.with(changes) };
}

/** With no issuance left no fee can be paid, and with no sudo key half of the calls are refused. */
function revive(random: Random, head: Head): Head {
  const values = new Values(random, head.state);
  const funded = SIGNERS.filter((signer) => isFunded(values, signer));
  const changes: Entry[] = [];
  if (values.issuance() < 10n ** 14n) {
    const total = funded.reduce((sum, { id }) => sum + values.account(id).free, 0n);
    changes.push([keyOf("Balances.TotalIssuance"), u128(clamp(total, U128_MAX))]);
  }
  if (!funded.some(({ id }) => equal(id, head.state.get(keyOf("Sudo.Key"))))) {
    changes.push([keyOf("Sudo.Key"), random.pick(funded).id]);
  }
  return { ...head, state: head.state.with(changes) };
}
