import { describe, expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { Overlay, State } from "../src/index.js";
import { callHost, FALSE, keysOf, NOTHING, runtimeOf, span, stateOf, TRUE } from "./kit.js";
import type { HostCall } from "./kit.js";

const state = stateOf({ a: "apple", b1: "", b2: "x", b3: "y", c: "z" });
const NO_LIMIT = fromHex("00");
const limit = (count: number): Uint8Array => Uint8Array.of(1, count, 0, 0, 0);

test("get and exists tell an empty value from a missing one", () => {
  expect(callHost([["storage_get", "a"]], state)).toBe("01146170706c65");
  expect(callHost([["storage_get", "b1"]], state)).toBe("0100");
  expect(callHost([["storage_get", "b"]], state)).toBe("00");
  expect(callHost([["storage_exists", "b1"]], state)).toBe(TRUE);
  expect(callHost([["storage_exists", "b"]], state)).toBe(FALSE);
});

test("read fills what fits, and returns the length past the offset", () => {
  const read = (key: string, offset: number): string =>
    callHost([["storage_read", key, new Uint8Array(2), offset]], state);
  expect([read("a", 1), read("a", 9), read("b", 0)]).toEqual(["0104000000", "0100000000", "00"]);
  const filled = (offset: number): Uint8Array =>
    runtimeOf(
      `(drop (call $storage_read ${span(0, 1)} ${span(1, 2)} (i32.const ${offset}))) ${span(1, 3)}`,
      `(data (i32.const 0) "a...")`,
    ).call("run", NOTHING, state).output;
  expect([filled(1), filled(4)]).toEqual([toUtf8("pp."), toUtf8("e..")]);
});

test("next_key sees the block's writes and removals", () => {
  const writes: HostCall[] = [
    ["storage_clear", "b1"],
    ["storage_set", "b", "new"],
  ];
  const after = (key: string): string => callHost([...writes, ["storage_next_key", key]], state);
  expect([after("a"), after("b"), after("c")]).toEqual(["010462", "01086232", "00"]);
});

test("writes stay in an overlay, and are dropped on a state", () => {
  const overlay = new Overlay(state);
  for (const storage of [state, overlay]) callHost([["storage_set", "d", "4"]], storage);
  expect(overlay.changes()).toEqual([[toUtf8("d"), toUtf8("4")]]);
  expect(state.get(toUtf8("d"))).toBeUndefined();
});

test.for([
  ["nothing", undefined, "0478"],
  ["an empty value", "", "0478"],
  ["a list", "080102", "0c010278"],
  ["a list whose count grows a byte", "fc01", "01010178"],
  ["a count that is cut short", "01", "0478"],
  ["an overlong count", "0500aa", "0478"],
] as const)("append onto %s", ([, before, after]) => {
  const overlay = new Overlay(before === undefined ? State.empty : stateOf({ k: fromHex(before) }));
  callHost([["storage_append", "k", "x"]], overlay);
  expect(overlay.get(toUtf8("k"))).toEqual(fromHex(after));
});

describe("clear_prefix", () => {
  test("with no limit removes every key under the prefix", () => {
    const overlay = new Overlay(state);
    expect(callHost([["storage_clear_prefix", "b", NO_LIMIT]], overlay)).toBe("0003000000");
    expect(keysOf(overlay)).toEqual(["a", "c"]);
  });

  test("counts only the parent's keys against the limit, so a repeat gets no further", () => {
    const overlay = new Overlay(state);
    callHost([["storage_set", "b0", "new"]], overlay);
    callHost([["storage_set", "b9", "new"]], overlay);
    for (let round = 0; round < 2; round++) {
      expect(callHost([["storage_clear_prefix", "b", limit(2)]], overlay)).toBe("0102000000");
      expect(keysOf(overlay)).toEqual(["a", "b3", "c"]);
    }
    expect(callHost([["storage_clear_prefix", "b", limit(3)]], overlay)).toBe("0003000000");
  });

  test("with a limit of 0 still removes a parent's key that the block wrote", () => {
    const overlay = new Overlay(state);
    callHost([["storage_set", "b3", "new"]], overlay);
    expect(callHost([["storage_clear_prefix", "b", limit(0)]], overlay)).toBe("0100000000");
    expect(keysOf(overlay)).toEqual(["a", "b1", "b2", "c"]);
  });

  test("traps on a limit that is not an option", () => {
    expect(() => callHost([["storage_clear_prefix", "b", fromHex("02")]])).toThrow("option tag");
  });
});

test("keys of child tries cannot be set or cleared, nor can a prefix that covers them", () => {
  const overlay = new Overlay(stateOf({ ":child_storage:x": "root", ":code": "wasm" }));
  callHost([["storage_set", ":child_storage:y", "1"]], overlay);
  callHost([["storage_clear", ":child_storage:x"]], overlay);
  for (const prefix of ["", ":c", ":child_storage:", ":child_storage:x"]) {
    expect(callHost([["storage_clear_prefix", prefix, NO_LIMIT]], overlay)).toBe("0000000000");
  }
  expect(overlay.changes()).toEqual([]);
});

describe("transactions", () => {
  test("nest, and a rollback undoes the commits inside it", () => {
    const overlay = new Overlay(State.empty);
    const calls: HostCall[] = [
      ["storage_start_transaction"],
      ["storage_set", "kept", ""],
      ["offchain_index_set", "indexed", "1"],
      ["storage_start_transaction"],
      ["storage_start_transaction"],
      ["storage_set", "lost", ""],
      ["offchain_index_clear", "indexed"],
      ["storage_commit_transaction"],
      ["storage_rollback_transaction"],
      ["storage_commit_transaction"],
    ];
    callHost(calls, overlay);
    expect(keysOf(overlay)).toEqual(["kept"]);
    expect(overlay.offchainChanges()).toEqual([[toUtf8("indexed"), toUtf8("1")]]);
  });

  test.for(["commit", "rollback"])("the runtime cannot %s one that its caller opened", (action) => {
    const overlay = new Overlay(State.empty);
    overlay.startTransaction();
    expect(() => callHost([[`storage_${action}_transaction`]], overlay)).toThrow("no open");
    overlay.commitTransaction();
    expect(() => overlay.commitTransaction()).toThrow("no open transaction to commit");
  });

  test("a call that leaves one open traps", () => {
    expect(() => callHost([["storage_start_transaction"]])).toThrow(
      "left a storage transaction open",
    );
  });
});

test("root covers the block's writes, in the version asked for", () => {
  const long = "v".repeat(33);
  const rootIn = (version: number): string =>
    callHost(
      [
        ["storage_set", "k", long],
        ["storage_root", version],
      ],
      state,
    );
  for (const version of [0, 1] as const) {
    expect(rootIn(version)).toBe(toHex(state.with([[toUtf8("k"), toUtf8(long)]], version).root()));
  }
  expect(rootIn(0)).not.toBe(rootIn(1));
  expect(() => rootIn(2)).toThrow("trie version 0 or 1");
});

test("an ordered root is that of a trie keyed by compact position", () => {
  const items = Array.from({ length: 70 }, (_, index) => new Uint8Array(index % 60).fill(index));
  const list = Uint8Array.from([0x19, 1, ...items.flatMap((item) => [item.length << 2, ...item])]);
  const key = (index: number): Uint8Array =>
    index < 64 ? Uint8Array.of(index << 2) : Uint8Array.of((index << 2) | 1, index >> 6);
  const rootOf = (encoded: Uint8Array, version: number): string =>
    callHost([["trie_blake2_256_ordered_root", encoded, version]], State.empty, { returns: 32 });
  for (const version of [0, 1] as const) {
    const trie = State.empty.with(
      items.map((item, index) => [key(index), item]),
      version,
    );
    expect(rootOf(list, version)).toBe(toHex(trie.root()));
  }
  expect(() => rootOf(fromHex("feffffff00"), 0)).toThrow("expected 1 bytes at offset 5");
});

test("the size of the proof is the largest u64, which tells a parachain that none is recorded", () => {
  const size = `(i64.store (i32.const 0) (call $storage_proof_size_storage_proof_size)) ${span(0, 8)}`;
  expect(toHex(runtimeOf(size).call("run", NOTHING, state).output)).toBe("ff".repeat(8));
});
