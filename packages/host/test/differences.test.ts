import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, toHex } from "../src/bytes.js";
import { State } from "../src/index.js";
import { differences } from "../src/internal.js";

/** Few bytes, so that keys collide and are prefixes of each other. */
const key = fc
  .array(fc.constantFrom("00", "01", "10", "af", "ff"), { maxLength: 3 })
  .map((bytes) => bytes.join(""));
const value = fc.constantFrom("", "01", "02", "03".repeat(32), "04".repeat(33), undefined);
const writes = fc.array(fc.tuple(key, value, fc.constantFrom(0, 1)), { maxLength: 30 });

function applied(changes) {
  const model = new Map(changes.map(([key, value]) => [key, value]));
  const state = changes.reduce(
    (state, [key, value, version]) =>
      state.with([[fromHex(key), value === undefined ? value : fromHex(value)]], version),
    State.empty,
  );
  return { model, state };
}

test("the differences are those of two maps, and lead from one root to the other", () => {
  const property = fc.property(writes, writes, writes, key, (shared, left, right, prefix) => {
    const [before, after] = [applied([...shared, ...left]), applied([...shared, ...right])];
    const expected = [...new Set([...before.model.keys(), ...after.model.keys()])]
      .sort()
      .map((key) => [key, before.model.get(key), after.model.get(key)])
      .filter(([key, old, value]) => key.startsWith(prefix) && old !== value)
      .map(([key, old, value]) => [
        key,
        old === undefined ? "added" : value === undefined ? "deleted" : "modified",
      ]);

    const found = [...differences(before.state, after.state, fromHex(prefix))];
    const rebuilt = [...differences(before.state, after.state)].reduce(
      (state, { key, version }) => state.with([[key, after.state.get(key)]], version),
      before.state,
    );

    expect(
      found.filter(({ type }) => type !== "migrated").map(({ key, type }) => [toHex(key), type]),
    ).toEqual(expected);
    expect(rebuilt.root()).toEqual(after.state.root());
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("what two stored states share is not read", () => {
  const records = [];
  let reads = 0;
  const store = {
    append: (record) => records.push(record),
    read: (id) => (reads++, records[id - 1]),
  };
  const keys = Array.from({ length: 4096 }, (_, index) => Uint8Array.of(index >> 4, index << 4));
  const id = State.empty.with(keys.map((key) => [key, new Uint8Array(40)])).save(store);
  const next = State.load(store, id)
    .with([[keys[77], Uint8Array.of(1)]])
    .save(store);
  reads = 0;

  const found = [...differences(State.load(store, id), State.load(store, next))];

  expect(found).toEqual([{ key: keys[77], type: "modified", version: 1 }]);
  expect(reads).toBe(8);
});
