import { blake2b } from "@noble/hashes/blake2.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { State } from "../src/index.js";

function countingStore() {
  const records = [];
  return {
    records,
    reads: 0,
    read(id) {
      this.reads++;
      return records[id - 1];
    },
    append: (record) => records.push(record),
  };
}

const key = fc.uint8Array({ maxLength: 3, min: 15, max: 17 });
const lengths = fc.constantFrom(0, 1, 32, 33, 256, 257, 1000);
const value = fc
  .tuple(lengths, fc.nat(255))
  .map(([length, byte]) => new Uint8Array(length).fill(byte));
const block = fc.tuple(
  fc.array(fc.tuple(key, fc.option(value, { nil: undefined }))),
  fc.constantFrom(0, 1),
);

function large() {
  const numbered = Array.from({ length: 5000 }, (_, index) => blake2b(toUtf8(`${index}`)));
  return State.empty.with(numbered.map((hash) => [hash, hash]));
}

test("states that are saved and loaded after each block equal those that stay in memory", () => {
  const property = fc.property(fc.array(block, { maxLength: 6 }), key, (blocks, probe) => {
    const store = countingStore();
    const history = [[State.empty, State.empty.save(store)]];
    for (const [changes, version] of blocks) {
      const [state, id] = history.at(-1);
      history.push([
        state.with(changes, version),
        State.load(store, id).with(changes, version).save(store),
      ]);
    }
    for (const [state, id] of history) {
      const loaded = State.load(store, id);
      const stored = state.get(probe);
      expect(loaded.root()).toEqual(state.root());
      expect(loaded.hashOf(probe)).toEqual(stored && blake2b(stored, { dkLen: 32 }));
      expect(loaded.proof([probe])).toEqual(state.proof([probe]));
      expect([...loaded.entries()]).toEqual([...state.entries()]);
      const other = countingStore();
      expect([...State.load(other, loaded.save(other)).entries()]).toEqual([...state.entries()]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("keys under a prefix start after the given one", () => {
  const property = fc.property(fc.array(key, { size: "+1" }), key, key, (keys, prefix, after) => {
    const state = State.empty.with(keys.map((each) => [each, each]));
    const expected = [...new Set(keys.map(toHex))]
      .filter((each) => each.startsWith(toHex(prefix)) && each > toHex(after))
      .sort();
    expect([...state.keys(prefix, after)].map(toHex)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("one change reads and writes one path, and no long value", () => {
  const store = countingStore();
  const code = toUtf8(":code");
  const id = large()
    .with([[code, new Uint8Array(100_000)]])
    .save(store);
  const saved = store.records.length;

  const next = State.load(store, id).with([[toUtf8(":codes"), Uint8Array.of(1)]]);
  next.root();
  next.hashOf(code);
  next.save(store);

  expect(store.reads).toBeLessThan(8);
  expect(store.records.length - saved).toBeLessThan(8);
  expect(Buffer.concat(store.records.slice(saved)).length).toBeLessThan(4000);
});

test("a Merkle value changes with what is under its prefix, and with nothing else", () => {
  const state = large();
  const prefix = fromHex("ab");
  const after = (changed) => state.with([[fromHex(changed), prefix]]).merkleValue(prefix);

  expect(after("ac00")).toEqual(state.merkleValue(prefix));
  expect(after("ab00")).not.toEqual(state.merkleValue(prefix));
  expect(state.merkleValue(new Uint8Array())).toEqual(state.root());
  expect(state.merkleValue(fromHex("abcdefabcdef"))).toBeUndefined();
});
