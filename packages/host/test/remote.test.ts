// A state that another node holds, against the same state held whole.
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { Overlay, State, StateUnavailableError, withTimeLimit } from "../src/index.js";
import { allowWaiting, remoteState, RemoteTrie, whileWaiting } from "../src/internal.js";
import { CHILD_TRIES } from "../src/trie/node.js";
import { callHost, keysOf, stateOf } from "./kit.js";

/** `alter` may change each proof, and the source lists at most `page` keys at once. */
function remote(whole: State, { alter = (proof) => proof, page = Infinity } = {}) {
  const requests: string[] = [];
  const trieOf = (child) => (child ? whole.child(fromHex(child.slice(CHILD_TRIES.length))) : whole);
  const source = {
    name: "The source",
    proof(child, keys) {
      requests.push("proof");
      return alter(trieOf(child).proof(keys.map(fromHex)));
    },
    keys(child, prefix, start, count) {
      requests.push("keys");
      const keys = [...trieOf(child).keys(fromHex(prefix), fromHex(start))];
      return keys.slice(0, Math.min(count, page)).map(toHex);
    },
  };
  const trie = new RemoteTrie(source, new Map());
  return { trie, state: remoteState(trie, whole.root()), requests };
}

function storeOf(trie?: RemoteTrie) {
  const records: Uint8Array[] = [];
  return { remote: trie, read: (id) => records[id - 1], append: (record) => records.push(record) };
}

const key = fc
  .array(fc.constantFrom(0x00, 0x01, 0x10, 0xff), { maxLength: 4 })
  .map((bytes) => Uint8Array.from(bytes));
const value = fc
  .tuple(fc.constantFrom(0, 1, 32, 33, 300), fc.nat(255))
  .map(([length, byte]) => new Uint8Array(length).fill(byte));
const changes = fc.array(fc.tuple(key, fc.option(value, { nil: undefined })), { maxLength: 25 });
const CHILD = toUtf8("kid");

test("it has the entries and the roots of the whole state, through any writes and saves", () => {
  const rounds = fc.array(fc.tuple(changes, changes), { maxLength: 3 });
  const property = fc.property(changes, changes, changes, rounds, (old, recent, kid, later) => {
    let whole = State.empty.with(old, 0).with(recent, 1).withChild(CHILD, State.empty.with(kid));
    const source = remote(whole, { page: 2 });
    const store = storeOf(source.trie);
    let fork = source.state;
    for (const [top, inChild] of later) {
      const write = (state) => state.with(top).withChild(CHILD, state.child(CHILD).with(inChild));
      [whole, fork] = [write(whole), State.load(store, write(fork).save(store))];
      expect(fork.root()).toEqual(whole.root());
    }
    expect([...fork.entries()]).toEqual([...whole.entries()]);
    expect([...fork.child(CHILD).entries()]).toEqual([...whole.child(CHILD).entries()]);

    const apart = storeOf();
    expect([...State.load(apart, fork.save(apart)).entries()]).toEqual([...whole.entries()]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

const ITEM = "an item's prefix has 32 letters.";
const accounts = stateOf(
  Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [ITEM + at, `${at}`.padEnd(80)])),
);

test("a read costs one request, and none the second time or to save it", () => {
  const { state, trie, requests } = remote(accounts);
  const [there, absent] = [toUtf8(`${ITEM}1234`), toUtf8(`${ITEM}2x`)];

  expect(state.get(there)).toEqual(accounts.get(there));
  expect(state.get(absent)).toBeUndefined();
  expect(state.get(there)).toEqual(accounts.get(there));
  state.with([[there, toUtf8("new")]]).save(storeOf(trie));
  expect(requests).toEqual(["proof", "proof"]);
});

test("a scan fetches in growing pages", () => {
  const { state, requests } = remote(accounts);

  expect([...state.entries()]).toEqual([...accounts.entries()]);
  expect(requests.length).toBeLessThan(30);
});

test.each([
  ["gives nothing", () => []],
  ["leaves out the value", (proof) => proof.filter(({ length }) => length !== 80)],
  ["changes the value", (proof) => proof.map((item) => (item.length === 80 ? item.fill(1) : item))],
  ["proves another state", () => stateOf({ [`${ITEM}7`]: "forged" }).proof([toUtf8(`${ITEM}7`)])],
])("a source that %s gives an error, and no value", (_, alter) => {
  const { state } = remote(accounts, { alter });

  expect(() => state.get(toUtf8(`${ITEM}7`))).toThrow("does not fit the block's state root");
});

test("a read that fails is no trap of the runtime, and undoes its call", () => {
  let isDown = false;
  const { state } = remote(accounts, { alter: (proof) => (isDown ? [] : proof) });
  state.get(toUtf8(":heappages"));
  const overlay = new Overlay(state);
  const calls = [
    ["storage_set", "written", "1"],
    ["storage_get", `${ITEM}7`],
  ] as const;

  isDown = true;
  expect(() => callHost(calls, overlay)).toThrow(StateUnavailableError);
  expect(overlay.changes()).toEqual([]);
  isDown = false;
  callHost(calls, overlay);
  expect(keysOf(overlay)).toContain("written");
});

test("the wait for a source does not count against the time limit", () => {
  const sleep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
  const stop = allowWaiting();
  try {
    const read = withTimeLimit(2000, () => {
      whileWaiting(sleep);
      return callHost([["storage_exists", "a"]], stateOf({ a: "1" }));
    });
    expect(read).toBe("01000000");
  } finally {
    stop();
  }
});
