import { afterAll, expect, test } from "vitest";
import { address } from "@subsembly/test-support/calls";
import { blake2_128 } from "@subsembly/test-support/hashes";
import { Random } from "@subsembly/test-support/random";
import {
  compact,
  fromHex,
  join,
  prefixed,
  toHex,
  u128,
  u32,
  unsigned,
  utf8,
} from "@subsembly/test-support/scale";
import { alice, bob } from "@subsembly/test-support/signers";
import { accountKey, keyOf, readAccount } from "@subsembly/test-support/storage";
import { templateWith, writeProject } from "./support/project.js";
import { randomAmount } from "./support/random/balances.js";
import { bitsOf, randomValue } from "./support/random/integers.js";
import { RandomPallet, SETTINGS, SHARED } from "./support/random/pallet.js";
import { encodeParcel } from "./support/random/parcels.js";
import { Twins } from "./support/twins.js";

const isLong = import.meta.env.MODE === "long";
const COUNT = Number(process.env.RANDOM_PALLETS ?? (isLong ? 500 : 12));
const SEED = Number(process.env.RANDOM_SEED ?? 1);
/** A build takes far longer than its blocks, so one runtime holds many pallets. */
const IN_RUNTIME = 50;
const BLOCKS = 8;
const CALLS_OF_EACH_IN_BLOCK = 2;
const MS = 10n ** 9n;
const SUDO_AS = [6, 3];
const EXTRINSIC_FAILED = join(0, 1);

/** What any transaction changes, and so all that a failed one may. */
const BOOKKEEPING = [
  ...[
    "Events",
    "EventCount",
    "ExtrinsicData",
    "ExecutionPhase",
    "BlockWeight",
    "AllExtrinsicsLen",
    "InherentsApplied",
    "ExtrinsicWeightReclaimed",
  ].map((item) => keyOf(`System.${item}`)),
  utf8(":extrinsic_index"),
  keyOf("Balances.TotalIssuance"),
  accountKey(bob.id),
].map(toHex);

const outcomes = new Map<string, number>();
const tally = (unit: string, error = "success") => {
  const key = `${unit} ${error.startsWith("03") ? "own error" : error}`;
  outcomes.set(key, (outcomes.get(key) ?? 0) + 1);
};
afterAll(() => {
  if (isLong) console.log(`${COUNT} pallets from seed ${SEED}:`, new Map([...outcomes].sort()));
});

const bytesOf = (value: bigint, bits: number) => unsigned(BigInt.asUintN(bits, value), bits / 8);

function changedKeys(before, after): string[] {
  const entries = (state) => new Set([...state.entries()].map((entry) => entry.map(toHex).join()));
  const [old, now] = [entries(before), entries(after)];
  return [...old, ...now].filter((entry) => !old.has(entry) || !now.has(entry));
}

function expectStorage(storage, pallet: RandomPallet) {
  const stored = (key) => (storage.get(key) ? toHex(storage.get(key)) : undefined);
  const { name, out } = pallet;
  const { count, entries, parcel } = pallet.stored;
  const entryKeys = Array.from({ length: 16 }, (_, key) =>
    join(keyOf(`${name}.Entries`), blake2_128(u32(key)), u32(key)),
  );
  expect(
    [keyOf(`${name}.Out`), keyOf(`${name}.Count`), keyOf(`${name}.Parcel`), ...entryKeys].map(
      stored,
    ),
    pallet.source(),
  ).toEqual([
    out && toHex(join(compact(out.length), ...out.map((value) => bytesOf(value, 64)))),
    count > 0n ? toHex(u32(count)) : undefined,
    parcel && toHex(encodeParcel(parcel)),
    ...entryKeys.map((_, key) =>
      entries.has(BigInt(key)) ? toHex(u128(entries.get(BigInt(key)))) : undefined,
    ),
  ]);
}

function sendCall(chain: Twins, random: Random, pallet: RandomPallet) {
  const [a, b] = [randomValue(random, pallet.type), randomValue(random, pallet.type)];
  const n = random.bits(32);
  const [x, y] = [randomAmount(random), randomAmount(random)];
  const error = pallet.call({ a, b, n, x, y });
  const call = join(
    pallet.index,
    0,
    ...[a, b].map((value) => bytesOf(value, bitsOf(pallet.type))),
    u32(n),
    u128(x),
    u128(y),
    // A call that never ends fails alike at any weight, and sooner at a low one.
    unsigned(pallet.wasEndless ? 50n * MS : 20_000n * MS, 8),
  );
  const { overlay } = chain.draft;
  const note = `${pallet.name}.run(${a}, ${b}, ${n}, ${x}, ${y})\n${pallet.source()}`;

  if (random.chance(0.15)) {
    tally("nested call", error);
    expect(chain.send(alice, join(...SUDO_AS, address(bob.id), call)), note).toBe("0000");
    const report = `0603${error ? `01${error}` : "00"}00`;
    expect(toHex(overlay.get(keyOf("System.Events"))).slice(-1000), note).toContain(report);
  } else {
    tally("call", error);
    const [before, sender] = [overlay.toState(), readAccount(overlay, bob.id)];
    expect(chain.send(bob, call), note).toBe(error ? `0001${error}` : "0000");
    const after = readAccount(overlay, bob.id);
    expect(after).toEqual({ ...sender, nonce: sender.nonce + 1n, free: after.free });
    expect(after.free).toBeLessThan(sender.free);
    if (error) {
      const changed = changedKeys(before, overlay.toState());
      expect(
        changed.filter((key) => !BOOKKEEPING.some((prefix) => key.startsWith(prefix))),
        note,
      ).toEqual([]);
      // Withdraw, Rescinded or Deposit, the fee and the failure: none of the pallet's own.
      const added = toHex(overlay.get(keyOf("System.Events"))).slice(
        toHex(before.get(keyOf("System.Events"))).length,
      );
      // A record starts with its phase. Without that, the end of a fee can look like an event.
      const phase = join(0, before.get(utf8(":extrinsic_index")));
      expect(added, note).toContain(toHex(join(phase, EXTRINSIC_FAILED)));
      expect(added, note).not.toContain(toHex(join(phase, pallet.index, 0)));
    }
  }
  expectStorage(overlay, pallet);
}

function runHooks(pallets: RandomPallet[], hook: string, number: number): string[] {
  return pallets
    .filter((pallet) => pallet.hook === hook)
    .flatMap((pallet) => {
      const error = pallet.runHook(number);
      tally("hook", error);
      if (!error) return [];
      const record = join(
        utf8("fail"),
        1,
        prefixed(utf8(pallet.name)),
        prefixed(utf8(hook)),
        fromHex(error),
      );
      return toHex(join(0, prefixed(record)));
    });
}

const rounds = Array.from({ length: Math.ceil(COUNT / IN_RUNTIME) }, (_, at) => ({
  seed: SEED * 1000 + at,
  count: Math.min(IN_RUNTIME, COUNT - at * IN_RUNTIME),
}));

test.each(rounds)(
  "$count random pallets from seed $seed do what their models do",
  async ({ seed, count }) => {
    const random = new Random(seed);
    const pallets = Array.from(
      { length: count },
      (_, at) => new RandomPallet(random, `Random${at}`, 10 + at),
    );
    const chain = await Twins.build(
      writeProject(`random-${SEED}`, true, {
        "subsembly.config.ts": templateWith(
          Object.fromEntries(pallets.map(({ name }) => [name, `./assembly/${name}`])),
        ),
        "assembly/runtime.ts": SETTINGS,
        "assembly/shared.ts": SHARED,
        ...Object.fromEntries(
          pallets.map((pallet) => [`assembly/${pallet.name}.ts`, pallet.source()]),
        ),
      }),
    );

    for (let number = 1; number <= BLOCKS; number++) {
      chain.start();
      const records = runHooks(pallets, "onInitialize", number);
      for (let left = count * CALLS_OF_EACH_IN_BLOCK; left > 0; left--)
        sendCall(chain, random, random.pick(pallets));
      records.push(...runHooks(pallets, "onFinalize", number));
      const header = toHex(chain.finish().header);
      // After Aura's item, the digest has a record of each hook that failed, and nothing else.
      const slot = toHex(join(6, utf8("aura"), prefixed(unsigned(chain.draft.slot, 8))));
      expect(header.slice(header.indexOf(slot) + slot.length)).toBe(records.join(""));
      pallets.forEach((pallet) => expectStorage(chain.state, pallet));
    }
  },
);
