// Storage that the template's own calls would never make, but that root or a migration could.
import { encodeDigestItem, slotDigest, type DigestItem } from "@subsembly/chain/internal";
import type { Entry } from "@subsembly/test-support/calls";
import { SPEC_NAME, SPEC_VERSION } from "@subsembly/test-support/extrinsics";
import { blake2_128, blake2_256 } from "@subsembly/test-support/hashes";
import { mutate } from "@subsembly/test-support/random";
import {
  clamp,
  compact,
  join,
  option,
  prefixed,
  utf8,
  vector,
  type Bytes,
} from "@subsembly/test-support/scale";
import {
  u128,
  U128_MAX,
  u32,
  U32_MAX,
  u64,
  U64_MAX,
  unsigned,
} from "@subsembly/test-support/scale";
import {
  accountKey,
  encodeAccount,
  keyOf,
  numberedKey,
  readNumber,
} from "@subsembly/test-support/storage";
import { EXISTENTIAL_DEPOSIT as ED, NEW_LOGIC } from "@subsembly/test-support/storage";
import { BLOCK_LIMITS, CODES, LENGTH_LIMITS, type Values } from "./values.js";

export const PALLETS = [
  ...["System", "Timestamp", "Aura", "Grandpa"],
  ...["Balances", "TransactionPayment", "Sudo", "Template"],
];

const ONE = 10n ** 18n;

export function plant(values: Values): Entry {
  const { random } = values;
  const [key, value] = random.weighted<Entry>([
    [40, () => oddAccount(values)],
    [16, () => money(values)],
    [14, () => consensus(values)],
    [10, () => bookkeeping(values)],
    [6, () => upgrades(values)],
    [8, () => [looseKey(values), random.bytes(random.pick([0, 1, 31, 32, 33, 80]))]],
  ]);
  if (!random.chance(0.1)) return [key, value];
  // A count in the billions would keep both runtimes looping, so these are only cut or padded.
  const isCount = value.length === 4;
  const corrupt = random.weighted([
    [2, () => value.subarray(0, random.below(value.length))],
    [2, () => join(value, random.bytes(random.between(1, 4)))],
    [isCount ? 0 : 3, () => mutate(random, value)],
  ]);
  return [key, corrupt];
}

/** Keys outside any pallet, which share prefixes or which the host treats in a special way. */
export function looseKey({ random }: Values): Bytes {
  const stem = random.pick(["", "k", "key", "key:", "key:", ":child_storage:default:", ":heap"]);
  return join(utf8(stem), ...random.list(2, () => random.pick([0, 1, 0x61, 0xff])));
}

/** `usualness` is the chance that a reference count is the one that the balances imply. */
export function oddAccount(values: Values, id = values.id(), usualness = 0.6): Entry {
  const { random } = values;
  const present = values.account(id);
  const free = random.chance(0.5) && present.free > 0n ? present.free : values.balance();
  const some = (): bigint =>
    clamp(
      random.weighted([
        [5, () => 0n],
        [2, () => free / 2n],
        [2, () => random.near(random.pick([free, free - ED, ED, U128_MAX - free]))],
        [2, () => values.balance()],
      ]),
      U128_MAX,
    );
  const references = (usual: bigint): bigint =>
    random.chance(usualness) ? usual : random.pick([0n, 0n, 1n, 1n, 2n, 15n, 16n, 17n, U32_MAX]);
  const [reserved, frozen] = [some(), some()];
  const account = encodeAccount({
    nonce: random.chance(0.9) ? present.nonce : random.pick([values.u32(), U32_MAX]),
    consumers: references(reserved + frozen > 0n ? 1n : 0n),
    providers: references(1n),
    sufficients: references(0n),
    free: random.chance(0.9) ? free : random.pick([0n, 1n, ED - 1n]),
    reserved,
    frozen,
    flags: random.chance(0.7) ? NEW_LOGIC : random.pick([0n, 0n, 1n, NEW_LOGIC + 1n, U128_MAX]),
  });
  return [accountKey(id), account];
}

export function multiplier({ random }: Values): bigint {
  return random.weighted([
    [4, () => random.pick([0n, 1n, ONE / 3n, ONE - 1n, ONE + 1n, (ONE * 3n) / 2n, ONE * 7n])],
    [3, () => random.bits(66)],
    [1, () => random.pick([random.bits(128), U128_MAX])],
  ]);
}

function money(values: Values): Entry {
  const { random } = values;
  const total = (): Bytes => {
    const edge = random.pick([0n, values.issuance(), U128_MAX, U128_MAX - random.bits(50)]);
    return u128(clamp(random.chance(0.7) ? random.near(edge) : values.balance(), U128_MAX));
  };
  const lock = (): Bytes => join(random.bytes(8), u128(values.balance()), random.below(3));
  const of = (item: string): Bytes => accountKey(values.id(), `Balances.${item}`);
  return random.weighted<Entry>([
    [4, () => [keyOf("Balances.TotalIssuance"), total()]],
    [3, () => [keyOf("Balances.InactiveIssuance"), total()]],
    [4, () => [keyOf("TransactionPayment.NextFeeMultiplier"), u128(multiplier(values))]],
    [1, () => [of("Locks"), vector(random.list(3, lock))]],
    [1, () => [of(random.pick(["Holds", "Freezes", "Reserves"])), join(random.pick([0, 4]))]],
    [1, () => [of("Account"), encodeAccount({ free: values.balance() }).subarray(16)]],
    [2, () => [keyOf("Sudo.Key"), values.id()]],
    [2, () => [keyOf("Template.Something"), u32(values.u32())]],
  ]);
}

function consensus(values: Values): Entry {
  const { random, storage } = values;
  const number = readNumber(storage, "System.Number", 4);
  const soon = (): Bytes => u32(clamp(number + BigInt(random.between(-1, 2)), U32_MAX));
  const delay = (): Bytes => u32(random.chance(0.9) ? random.below(3) : values.u32());
  const crowd = (make: () => Bytes): Bytes =>
    vector(Array.from({ length: random.pick([0, 1, 2, 3, 32, 33]) }, make));
  const voters = (): Bytes => crowd(() => join(values.id(), u64(random.bits(64))));
  const forced = (): Bytes => option(random.chance(0.5) ? soon() : undefined);
  const shifted = (item: string, step: number): Entry => {
    const moved = readNumber(storage, item, 8) + BigInt(step * random.between(-3, 2));
    return [
      keyOf(item),
      u64(random.chance(0.9) ? clamp(moved, U64_MAX) : random.pick([0n, U64_MAX])),
    ];
  };
  return random.weighted<Entry>([
    [6, () => [keyOf("Grandpa.PendingChange"), join(soon(), delay(), voters(), forced())]],
    [5, () => [keyOf("Grandpa.State"), join(random.pick([1, 3]), soon(), delay())]],
    [1, () => [keyOf("Grandpa.State"), join(random.pick([0, 2, 4]))]],
    [1, () => [keyOf("Grandpa.NextForced"), soon()]],
    [1, () => [keyOf("Grandpa.Stalled"), join(delay(), soon())]],
    [1, () => [keyOf("Grandpa.CurrentSetId"), u64(random.bits(64))]],
    [1, () => [keyOf("Grandpa.Authorities"), voters()]],
    [2, () => [keyOf("Aura.Authorities"), crowd(() => values.id())]],
    [1, () => shifted("Aura.CurrentSlot", 1)],
    [1, () => shifted("Timestamp.Now", 3000)],
    [0.5, () => [keyOf("Timestamp.DidUpdate"), join(random.below(3))]],
  ]);
}

/** What System keeps about the block in progress. */
function bookkeeping(values: Values): Entry {
  const { random, storage } = values;
  const number = Number(readNumber(storage, "System.Number", 4));
  const used = (): Bytes => {
    const time = random.chance(0.4) ? random.pick(BLOCK_LIMITS) - random.bits(33) : random.bits(40);
    const rare = (usual: bigint): bigint =>
      random.chance(0.05) ? U64_MAX - random.bits(20) : usual;
    return join(compact(rare(time)), compact(rare(random.bits(20))));
  };
  const length = (): number => random.pick([...LENGTH_LIMITS, 2 ** 32 - 1]) - random.below(700);
  const log = (): Bytes =>
    encodeDigestItem(
      random.pick<DigestItem>([
        slotDigest(random.bits(40)),
        {
          tag: random.pick(["consensus", "seal"] as const),
          value: [utf8("test"), random.bytes(3)],
        },
        { tag: "other", value: random.bytes(2) },
        { tag: "runtimeUpdated", value: undefined },
      ]),
    );
  const phase = (): Bytes => random.pick([join(0, u32(random.below(9))), join(1), join(2)]);
  const topic = random.bytes(32);
  const system = (item: string, value: Bytes): Entry => [keyOf(`System.${item}`), value];
  const earlier = (): number =>
    Math.max(0, random.pick([0, number - random.below(4), number - 2400]));
  return random.weighted<Entry>([
    [5, () => system("BlockWeight", join(used(), used(), used()))],
    [4, () => system("AllExtrinsicsLen", u32(length()))],
    [2, () => system("ExtrinsicWeightReclaimed", used())],
    [2, () => system("EventCount", u32(values.u32()))],
    [1, () => system("Events", random.pick([join(0), join(), join(0xff)]))],
    [1, () => system("Digest", vector(random.list(3, log)))],
    [1, () => system("ExecutionPhase", phase())],
    [1, () => system("InherentsApplied", join(random.below(3)))],
    [1, () => system("ExtrinsicCount", u32(random.below(9)))],
    [1, () => system("ParentHash", random.bytes(32))],
    [1, () => system("Number", u32(random.pick([0, number + 1, number + 2400])))],
    [1, () => [join(keyOf("System.EventTopics"), blake2_128(topic), topic), vector([u64(1)])]],
    [2, () => [numberedKey("System.BlockHash", earlier()), random.bytes(32)]],
    [1, () => [numberedKey("System.ExtrinsicData", random.below(9)), prefixed(random.bytes(40))]],
    [1, () => [utf8(":extrinsic_index"), u32(random.below(9))]],
    [0.5, () => [utf8(":intrablock_entropy"), random.bytes(32)]],
  ]);
}

function upgrades(values: Values): Entry {
  const { random } = values;
  const last = (): Bytes => {
    const name = random.chance(0.8) ? SPEC_NAME : "another-runtime";
    return join(compact(SPEC_VERSION + random.between(-1, 1)), prefixed(utf8(name)));
  };
  const authorized = (): Bytes => join(blake2_256(random.pick(CODES)), random.below(2));
  const version = (): Bytes => keyOf(`${random.pick(PALLETS)}.:__STORAGE_VERSION__:`);
  return random.weighted<Entry>([
    [3, () => [keyOf("System.LastRuntimeUpgrade"), last()]],
    [4, () => [keyOf("System.AuthorizedUpgrade"), authorized()]],
    [1, () => [version(), unsigned(random.below(7), 2)]],
  ]);
}
