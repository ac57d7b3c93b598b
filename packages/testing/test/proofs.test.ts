// The meter's proof sizes against real proofs from the trie. PROOF_ENTRIES sets the size of the
// map, and has the largest proof of each kind printed.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { Overlay, State } from "@subsembly/host";
import { afterAll, describe, expect, test } from "vitest";
import { buildRuntime } from "../dist/build.js";
import { alice } from "../dist/index.js";
import { weighing, weightOfCall } from "../dist/weights.js";

const ENTRIES = Number(process.env.PROOF_ENTRIES ?? 20_000);
const [PALLETS, ITEMS] = [100, 30];
const SAMPLES = 100;
/** The meter assumes a million entries, and counts the nodes that keys share once for each. */
const [FACTOR_FOR_ONE, FACTOR_FOR_MANY, FACTOR_FOR_NEIGHBOURS] = [2.5, 7, 40];
/** A cursor pays for the way to its start too. */
const FACTOR_FOR_A_STEP = 2 * FACTOR_FOR_ONE;
const USES = ["Get", "Has", "Insert", "Remove"];
/** The entry with this key has a long value. */
const LONG = 0;

const build = await buildRuntime({
  directory: join(import.meta.dirname, "strict"),
  pallets: { Prover: "./assembly/prover" },
});
const item = (name) => build.metadata.item(`Prover.${name}`);
const keyOf = (number) => Buffer.from(item("Entries").key([number]));
const seeded = (text) => createHash("md5").update(text).digest();
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const numbers = (length, first = 0) => Array.from({ length }, (_, at) => first + at);

function* entries() {
  // A runtime as large as a relay chain's, so that the top of the trie is as full.
  const own = item("Plain").key([]).subarray(0, 16);
  for (const pallet of [own, ...numbers(PALLETS).map((at) => seeded(`pallet ${at}`))])
    for (const at of numbers(ITEMS))
      yield [Buffer.concat([pallet, seeded(`item ${at}`)]), Buffer.alloc(32, at)];
  yield item("Plain").change([], new Uint8Array(500));
  // Values of up to 32 bytes lie inside their nodes, and longer ones apart.
  const values = [0, 31, 32, 80].map(
    (length) => item("Entries").change([0], new Uint8Array(length))[1],
  );
  for (let number = 1; number < ENTRIES; number++) yield [keyOf(number), values[number % 4]];
  yield item("Entries").change([LONG], new Uint8Array(50_000));
}

const state = State.empty.with(entries());
const mapPrefix = keyOf(0).subarray(0, 32);
const numberIn = (key) => Buffer.from(key).readUInt32LE(48);
const largest = {};

afterAll(() => {
  if (process.env.PROOF_ENTRIES) console.table(largest);
});

function metered(call, ...args) {
  const origin = build.firstArgument("TestKitApi.dispatch", { Signed: alice }, "The origin");
  const input = Buffer.concat([origin, build.metadata.encodeCall(`Prover.${call}`, args)]);
  const [options, records] = weighing({ logLevel: "trace" });
  const { outcome } = build.api("TestKitApi.dispatch", input, new Overlay(state), options);
  expect(outcome.Err).toBeUndefined();
  return Number(weightOfCall(records).used.proofSize);
}

function encodedSize(parts) {
  const prefixOf = (length) => (length < 2 ** 6 ? 1 : length < 2 ** 14 ? 2 : 4);
  return parts.reduce((sum, { length }) => sum + prefixOf(length) + length, 0);
}

/** The size of a proof of the values of `read`, and of only the nodes on the way to `passed`. */
function real(read, passed = []) {
  const unread = new Map(passed.map((key) => [hex(key), key]));
  for (const key of read) unread.delete(hex(key));
  const values = Array.from(unread.values(), (key) => state.get(key));
  const apart = values.filter((value) => value?.length > 32);
  return encodedSize(state.proof([...read, ...passed])) - encodedSize(apart);
}

/** A removal may leave a branch with one child, which is then read and joined to it. */
function nearestTo(key) {
  for (let nibbles = 2 * key.length - 1; nibbles >= 0; nibbles--) {
    const start = hex(key).slice(0, nibbles);
    for (const other of state.keysUnder(start, ""))
      if (other !== hex(key)) return Buffer.from(other, "hex");
  }
}

function realFor(use, keys) {
  if (use === "Get") return real(keys);
  const stored = keys.filter((key) => state.get(key));
  return real([], use === "Remove" ? [...keys, ...stored.map(nearestTo)] : keys);
}

function check(kind, counted, size, factor) {
  if (size > (largest[kind]?.size ?? 0)) largest[kind] = { size, counted };
  expect.soft(counted, kind).toBeGreaterThanOrEqual(size);
  expect.soft(counted, kind).toBeLessThanOrEqual(factor * size);
}

describe.each(USES)("%s", (use) => {
  const checkEntries = (kind, keys, factor) =>
    check(`${use}, ${kind}`, metered("entries", use, keys), realFor(use, keys.map(keyOf)), factor);

  test("of a plain value, stored or not", () => {
    for (const name of ["Plain", "Absent"]) {
      const size = realFor(use, [Buffer.from(item(name).key([]))]);
      check(`${use}, ${name}`, metered("plain", use, name === "Plain"), size, FACTOR_FOR_ONE);
    }
  });

  test("of one entry, short, long or missing", () => {
    for (const key of numbers(SAMPLES, 1)) checkEntries("an entry", [key], FACTOR_FOR_ONE);
    for (const key of numbers(SAMPLES, ENTRIES)) checkEntries("a miss", [key], FACTOR_FOR_ONE);
    checkEntries("a long value", [LONG], FACTOR_FOR_ONE);
  });

  test("of many entries, and of each twice", () => {
    const keys = numbers(50, ENTRIES - 40);
    checkEntries("50 keys", keys, FACTOR_FOR_MANY);
    expect(metered("entries", use, [...keys, ...keys])).toBe(metered("entries", use, keys));
  });
});

describe("a cursor", () => {
  function checkWalk(kind, after, steps, factor) {
    const [read, passed] = [[], [keyOf(after)]];
    for (const key of state.keys(undefined, keyOf(after))) {
      const isInside = mapPrefix.equals(key.subarray(0, 32));
      (isInside ? read : passed).push(key);
      if (!isInside || read.length === steps) break;
    }
    check(`A cursor, ${kind}`, metered("walk", after, steps), real(read, passed), factor);
  }

  /** The last entry whose hash starts with this nibble. The way to the next one shares the least. */
  function lastUnder(nibble) {
    const keys = [...state.keysUnder(`${hex(mapPrefix)}${nibble.toString(16)}f`, "")];
    return numberIn(Buffer.from(keys.at(-1), "hex"));
  }

  test("takes one step", () => {
    for (const after of numbers(SAMPLES, 1)) checkWalk("one step", after, 1, FACTOR_FOR_A_STEP);
  });

  test("steps across the top of the map, and off its end", () => {
    for (const nibble of numbers(15))
      checkWalk("across the top", lastUnder(nibble), 1, FACTOR_FOR_A_STEP);
    checkWalk("off the end", lastUnder(15), 1, FACTOR_FOR_A_STEP);
  });

  test("takes many steps, among neighbours that share nearly all their nodes", () => {
    checkWalk("50 steps", 1, 50, FACTOR_FOR_NEIGHBOURS);
  });
});
