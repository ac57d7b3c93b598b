import { blake2b } from "@noble/hashes/blake2.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { concat, fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { Overlay, State } from "../src/index.js";
import { encodeCompact } from "../src/scale.js";
import { rootOf } from "../src/trie/merkle.js";
import { insert, type TrieNode } from "../src/trie/node.js";
import { stateOf } from "./kit.js";

const SEEDED = { seed: 1, numRuns: 300 };
/** Few bytes, so that keys collide and are prefixes of each other. */
const keys = fc.array(fc.constantFrom("00", "01", "10", "af", "ff"), { maxLength: 3 });
const key = keys.map((bytes) => bytes.join(""));
const value = fc.uint8Array({ maxLength: 40, size: "max" });
const hash = (hex: string): string => toHex(blake2b(fromHex(hex), { dkLen: 32 }));

type Model = Map<string, Uint8Array>;

const sorted = (model: Model) => [...model].sort(([left], [right]) => (left < right ? -1 : 1));
const listed = (state: State, prefix = "") =>
  [...state.entries(fromHex(prefix))].map(([found, bytes]) => [toHex(found), bytes]);

describe("a state", () => {
  test("that is empty has the well-known root", () => {
    expect(toHex(State.empty.root())).toBe(
      "03170a2e7597b7b7e3d84c05391d139a62b157e78786d8c082f29dcf4c111314",
    );
  });

  test("hashes a value of 33 bytes apart from its node, in version 1 only", () => {
    const root = (length: number, version: 0 | 1): string =>
      toHex(State.empty.with([[fromHex("ab"), new Uint8Array(length)]], version).root());
    expect(root(32, 1)).toBe(hash(`42ab80${"00".repeat(32)}`));
    expect(root(33, 0)).toBe(hash(`42ab84${"00".repeat(33)}`));
    expect(root(33, 1)).toBe(hash(`22ab${hash("00".repeat(33))}`));
  });

  test("agrees with a map, and its root depends on its entries and not on their history", () => {
    const batches = fc.array(
      fc.array(fc.tuple(key, fc.option(value, { nil: undefined, freq: 3 }))),
    );
    const property = fc.property(batches, key, (history, probe) => {
      const model: Model = new Map();
      const past: [State, Model][] = [];
      let state = State.empty;
      for (const batch of history) {
        state = state.with(batch.map(([at, bytes]) => [fromHex(at), bytes]));
        state.root();
        for (const [at, bytes] of batch) {
          if (bytes) model.set(at, bytes);
          else model.delete(at);
        }
        past.push([state, new Map(model)]);
      }
      for (const [snapshot, then] of past) {
        const entries = sorted(then);
        const next = entries.find(([at]) => at > probe)?.[0];
        const rebuilt = State.empty.with(entries.map(([at, bytes]) => [fromHex(at), bytes]));
        expect(listed(snapshot)).toEqual(entries);
        expect(listed(snapshot, probe)).toEqual(entries.filter(([at]) => at.startsWith(probe)));
        expect(snapshot.get(fromHex(probe))).toEqual(then.get(probe));
        expect(snapshot.nextKey(fromHex(probe))).toEqual(next && fromHex(next));
        expect(snapshot.root()).toEqual(rebuilt.root());
      }
    });
    fc.assert(property, SEEDED);
  });

  test("cannot be changed through bytes that went in or came out", () => {
    const given = Buffer.from("value");
    const state = stateOf({ key: given });
    for (const bytes of [
      given,
      state.get(toUtf8("key")),
      state.root(),
      [...state.entries()][0]?.[1],
    ]) {
      bytes?.fill(0);
    }
    expect(state.get(toUtf8("key"))).toEqual(toUtf8("value"));
    expect(state.root()).toEqual(stateOf({ key: "value" }).root());
  });

  test("of 20,000 keys hashes only one short path again after a write", () => {
    const write = (node: TrieNode | undefined, index: number): TrieNode =>
      insert(node, hash(toHex(toUtf8(`${index}`))), {
        bytes: fromHex("01"),
        version: 1,
        hash: undefined,
      });
    const unhashed = (node: TrieNode | undefined): number =>
      !node || node.reference ? 0 : (node.children ?? []).reduce((sum, n) => sum + unhashed(n), 1);
    let trie: TrieNode | undefined;
    for (let index = 0; index < 20_000; index++) trie = write(trie, index);
    expect(unhashed(trie)).toBeGreaterThan(20_000);
    rootOf(trie);
    expect(unhashed(write(trie, 20_000))).toBeLessThanOrEqual(8);
  });
});

describe("an overlay", () => {
  const operation = fc.oneof(
    fc.record({ kind: fc.constantFrom("set", "append", "append"), key, value }),
    fc.record({ kind: fc.constantFrom("clear", "clearPrefix", "next", "snapshot"), key, value }),
    fc.record({ kind: fc.constantFrom("start", "start", "commit", "rollback"), key, value }),
  );

  test("agrees with copies of a map through writes, appends and nested transactions", () => {
    const start = fc.array(key);
    const script = fc.array(operation, { maxLength: 150, size: "max" });
    const property = fc.property(start, script, (stored, operations) => {
      // Every value is a list, so that the model can append to it.
      let model = new Map(stored.map((at): [string, Uint8Array[]] => [at, []]));
      const saved: (typeof model)[] = [];
      const encode = (items: Uint8Array[]) => concat([encodeCompact(items.length), ...items]);
      const entries = () => sorted(new Map([...model].map(([at, items]) => [at, encode(items)])));
      const overlay = new Overlay(State.empty.with(stored.map((at) => [fromHex(at), encode([])])));
      const snapshots: [State, unknown][] = [];
      for (const { kind, key: at, value: item } of operations) {
        if (kind === "set") {
          overlay.set(fromHex(at), encode([item]));
          model.set(at, [item]);
        } else if (kind === "append") {
          overlay.top.append(at, item);
          model.set(at, [...(model.get(at) ?? []), item]);
        } else if (kind === "clear") {
          overlay.set(fromHex(at), undefined);
          model.delete(at);
        } else if (kind === "clearPrefix") {
          overlay.top.clearPrefix(at);
          model = new Map([...model].filter(([other]) => !other.startsWith(at)));
        } else if (kind === "next") {
          expect(overlay.top.keyAfter(at)).toBe(entries().find(([other]) => other > at)?.[0]);
        } else if (kind === "snapshot") {
          snapshots.push([overlay.toState(), entries()]);
        } else if (kind === "start") {
          overlay.startTransaction();
          saved.push(new Map(model));
        } else if (saved.length > 0) {
          const before = saved.pop() ?? model;
          if (kind === "commit") overlay.commitTransaction();
          else overlay.rollbackTransaction();
          if (kind === "rollback") model = before;
        }
        const items = model.get(at);
        expect(overlay.get(fromHex(at))).toEqual(items && encode(items));
      }
      expect(listed(overlay.base.with(overlay.changes()))).toEqual(entries());
      for (const [snapshot, then] of snapshots) expect(listed(snapshot)).toEqual(then);
    });
    fc.assert(property, SEEDED);
  });

  test("moves a list only a few times over 20,000 appends in transactions of their own", () => {
    const overlay = new Overlay(State.empty);
    const buffers = new Set<unknown>();
    for (let index = 0; index < 20_000; index++) {
      overlay.startTransaction();
      overlay.top.append("00", new Uint8Array(50));
      if (index % 2) overlay.commitTransaction();
      else overlay.rollbackTransaction();
      buffers.add(overlay.top.read("00")?.buffer);
    }
    expect(overlay.top.read("00")).toHaveLength(2 + 10_000 * 50);
    expect(buffers.size).toBeLessThan(20);
  });

  test("keeps its keys in order when many arrive between two lookups", () => {
    const overlay = new Overlay(State.empty);
    const all = Array.from({ length: 100 }, (_, index) => hash(toHex(Uint8Array.of(index))));
    for (const at of all) overlay.set(fromHex(at), new Uint8Array());
    const walked: string[] = [];
    for (let at = overlay.top.keyAfter(""); at; at = overlay.top.keyAfter(at)) walked.push(at);
    expect(walked).toEqual(all.sort());
  });
});
