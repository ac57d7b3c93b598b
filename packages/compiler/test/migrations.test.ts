import { TemplateBlock, genesis, GENESIS_HASH } from "@subsembly/test-support/template-block";
import { blake2_256, twox_128 } from "@subsembly/test-support/hashes";
import {
  compact,
  join,
  prefixed,
  readUnsigned,
  toHex,
  u128,
  u32,
  u64,
  utf8,
} from "@subsembly/test-support/scale";
import { alice } from "@subsembly/test-support/signers";
import { keyOf, numberedKey } from "@subsembly/test-support/storage";
import { Runtime } from "@subsembly/host";
import { unfinishedMigrations } from "@subsembly/host/internal";
import { compileRuntime } from "@subsembly/runtime-builder";
import { expect, test } from "vitest";
import { ledgerWith, MIGRATIONS } from "./support/ledger.js";
import { templateWith, writeProject } from "./support/project.js";

const ENTRIES = 200_000;
/** Half a block, at the read and the write that the migration guesses for each. */
const GUESSED_IN_STEP = 8000;
const MAX_PAGES = 3 * 16;
const VERSION = join(keyOf("Ledger"), twox_128(utf8(":__STORAGE_VERSION__:")));
const [TOUCH, SUDO_SET_CODE] = [join(10, 0), join(6, 0, 0, 2)];

async function build(migration: keyof typeof MIGRATIONS, specVersion = 100) {
  const directory = writeProject("ledger", true, {
    "subsembly.config.ts": templateWith({ Ledger: "./assembly/ledger" }).replace(
      '"specVersion": 100',
      `"specVersion": ${specVersion}`,
    ),
    "assembly/ledger.ts": ledgerWith(MIGRATIONS[migration]),
  });
  return (await compileRuntime(directory, { optimize: false })).wasm;
}
const stepped = await build("stepped");

/** A chain whose last block ran on an earlier version, in which the amounts had 64 bits. */
function chainWith(code: Uint8Array, amounts: bigint[]) {
  const earlier = join(compact(99), prefixed(utf8("solochain-template-runtime")));
  return {
    runtime: new Runtime(code),
    state: genesis.with([
      [keyOf("System.LastRuntimeUpgrade"), earlier],
      ...amounts.map((amount, at) => [numberedKey("Ledger.Amounts", at), u64(amount)]),
    ]),
    parentHash: GENESIS_HASH,
    number: 0,
    peakPages: 0,
    /** Authors a block with these calls, imports it, and returns their results. */
    next(calls = [], terms = {}) {
      const draft = new TemplateBlock(this.state, {
        ...this,
        genesisHash: GENESIS_HASH,
        number: ++this.number,
      });
      const results = calls.map((call) => draft.apply(draft.sign(alice, call, terms)));
      const { header, block, state } = draft.finish();
      this.peakPages = Math.max(this.peakPages, draft.import(block).peakPages);
      Object.assign(this, { state, parentHash: blake2_256(header) });
      return { results, header: toHex(header) };
    },
    amounts() {
      return amounts
        .map((_, at) => this.state.get(numberedKey("Ledger.Amounts", at)))
        .map((it) => (it.length === 16 ? readUnsigned(it) : undefined));
    },
  };
}

const counting = (length: number) => Array.from({ length }, (_, at) => BigInt(at + 1));
const tenfold = (amounts: bigint[]) => amounts.map((amount) => amount * 10n);
const UNAVAILABLE = "00010c";

const sample = chainWith(stepped, counting(GUESSED_IN_STEP));
sample.next();
const IN_STEP = sample.amounts().filter((amount) => amount !== undefined).length;

test("a step ends when it has really used half a block, though it guessed less", () => {
  expect(IN_STEP).toBeLessThan(GUESSED_IN_STEP);
  expect(IN_STEP).toBeGreaterThan(0.7 * GUESSED_IN_STEP);
});

test("a migration of 200,000 entries takes a step in each block, while its pallet waits", () => {
  const chain = chainWith(stepped, counting(ENTRIES));
  for (let step = 1; step <= ENTRIES / IN_STEP; step++) {
    expect(chain.next([TOUCH, join(0, 0, 0)]).results).toEqual([UNAVAILABLE, "0000"]);
    expect(
      [VERSION, keyOf("Ledger.Seen"), keyOf("Ledger.Upgraded")].map((key) => chain.state.get(key)),
    ).toEqual([undefined, undefined, undefined]);
  }
  expect(chain.next([TOUCH]).results).toEqual(["0000"]);
  expect(chain.state.get(VERSION)).toEqual(join(1, 0));
  expect(chain.state.get(keyOf("Ledger.Seen"))).toEqual(u32(chain.number));
  expect(chain.state.get(keyOf("Ledger.Upgraded"))).toEqual(join(1));
  expect(unfinishedMigrations(chain.state)).toEqual([]);
  expect(chain.amounts().join()).toBe(tenfold(counting(ENTRIES)).join());
  expect(chain.peakPages).toBeLessThanOrEqual(MAX_PAGES);
});

test("one that takes them all at once, with running totals, stays in flat memory too", async () => {
  const chain = chainWith(await build("atOnce"), counting(ENTRIES));
  chain.next();
  expect(chain.state.get(keyOf("Ledger.Total"))).toEqual(
    u128(5n * BigInt(ENTRIES) * BigInt(ENTRIES + 1)),
  );
  expect(chain.peakPages).toBeLessThanOrEqual(MAX_PAGES);
});

test("one that fails leaves a chain that Root mends by an upgrade, from the last good step", async () => {
  const amounts = counting(IN_STEP + 100);
  const keys = amounts
    .map((_, at) => [toHex(numberedKey("Ledger.Amounts", at)), at] as const)
    .sort();
  amounts[keys[IN_STEP + 50][1]] = 2n ** 63n;
  const chain = chainWith(stepped, amounts);
  chain.next();
  const record = join(utf8("fail"), 1, prefixed(utf8("Ledger")), prefixed(utf8("toV1")), 8, 1);
  expect(chain.next().header).toContain(toHex(record));
  expect(chain.amounts().filter((amount) => amount !== undefined)).toHaveLength(IN_STEP);
  // This is format 1 of the list, which later releases must still read.
  const cursor = join(1, u32(keys[IN_STEP - 1][1]));
  expect(chain.state.get(utf8(":subsembly:migrations"))).toEqual(
    join(1, compact(1), prefixed(utf8("Ledger")), 1, 0, 1, prefixed(cursor)),
  );

  const { results, header } = chain.next([TOUCH]);
  expect(results).toEqual([UNAVAILABLE]);
  expect(header).not.toContain(toHex(record));
  expect(chain.state.get(VERSION)).toBeUndefined();

  const mended = await build("mended", 101);
  expect(chain.next([join(SUDO_SET_CODE, prefixed(mended))]).results).toEqual(["0000"]);
  chain.runtime = new Runtime(chain.state.get(utf8(":code")));
  expect(chain.next([TOUCH], { specVersion: 101 }).results).toEqual(["0000"]);
  expect(chain.amounts().join()).toBe(tenfold(amounts).join());
});
