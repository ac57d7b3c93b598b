import { calculate_state_root as smoldotRoot } from "@acala-network/chopsticks-executor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { buildGenesis, Overlay, parseChainSpec, State } from "../src/index.js";
import { callHost, FALSE, keysOf, stateOf, TRUE } from "./kit.js";

const KID = toUtf8("kid");
const EMPTY_ROOT = "03170a2e7597b7b7e3d84c05391d139a62b157e78786d8c082f29dcf4c111314";
const state = stateOf({ a: "top" }).withChild(KID, stateOf({ a: "0", b: "1", bb: "22", c: "3" }));
const child = (name, ...args) => [`default_child_storage_${name}`, "kid", ...args];
const limit = (count) => (count === undefined ? fromHex("00") : Uint8Array.of(1, count, 0, 0, 0));
const cursor = (key) => (key ? Uint8Array.of(1, key.length << 2, ...toUtf8(key)) : fromHex("00"));
const left = (overlay) => keysOf(overlay.toState().child(KID));

test("the roots are those that the SDK's state machine has for the same writes", () => {
  const set = (byte) => [
    "default_child_storage_set",
    "Child1",
    ...Array(2).fill(Uint8Array.of(byte)),
  ];
  const overlay = new Overlay(State.empty);
  const clear = ["default_child_storage_clear", "Child1", Uint8Array.of(30)];
  callHost([...[20, 30, 40, 10].map(set), clear], overlay);
  const top = "eafb765909c3ed5afd92a0c564acf4620d0234b31702e8e8e9b48da72a748838";

  expect(toHex(overlay.toState().root())).toBe(top);
  expect(callHost([["default_child_storage_root@2", "Child1", 1]], overlay)).toBe(
    "c02965e1df4dc5baf6977390ce67dab1d7a9b27a87c1afe27b50d29cc990e0f5",
  );
  expect(callHost([["storage_root", 1]], overlay)).toBe(top);
});

test("a child's keys are apart from those of the top trie and of other children", () => {
  expect(callHost([child("get", "a")], state)).toBe("010430");
  expect(callHost([["default_child_storage_get", "ki", "da"]], state)).toBe("00");
  expect(callHost([child("set", "a", "x"), ["storage_get", "a"]], state)).toBe("010c746f70");
  expect(callHost([child("exists", "c")], state)).toBe(TRUE);
  expect(callHost([child("clear", "c"), child("exists", "c")], state)).toBe(FALSE);
  expect(callHost([child("read", "bb", new Uint8Array(4), 1)], state)).toBe("0101000000");
  expect(callHost([child("clear", "b"), child("next_key", "a")], state)).toBe("01086262");
  expect(callHost([child("next_key", "c")], state)).toBe("00");
});

test("the top trie shows a child's new root once the runtime has asked for it", () => {
  const shown = (...calls) =>
    callHost([...calls, ["storage_get", ":child_storage:default:kid"]], state);
  const write = child("set", "d", "v".repeat(40));
  expect(shown(write)).toBe(`0180${toHex(state.child(KID).root())}`);
  expect(shown(write, child("root"))).toBe(`0180${callHost([write, child("root@2", 0)], state)}`);
  expect(shown(write, child("root"))).not.toBe(shown(write, child("root@2", 1)));
  expect(shown(child("storage_kill"), child("root"))).toBe("00");
  expect(callHost([child("storage_kill"), child("root")], state)).toBe(EMPTY_ROOT);
});

describe("removal", () => {
  test.for([
    [child("storage_kill"), "", []],
    [child("storage_kill@2", limit(3)), FALSE, ["c"]],
    [child("storage_kill@2", limit(4)), TRUE, []],
    [child("storage_kill@3", limit(1)), "0101000000", ["b", "bb", "c"]],
    [child("storage_kill@3", limit()), "0004000000", []],
    [child("clear_prefix", "b"), "", ["a", "c"]],
    [child("clear_prefix@2", "b", limit(1)), "0101000000", ["a", "bb", "c"]],
    [
      child("clear_prefix@3", "b", limit(), cursor("bb")),
      `00${"01000000".repeat(3)}`,
      ["a", "b", "c"],
    ],
  ])("case %#", ([call, output, keys]) => {
    const overlay = new Overlay(state);
    expect(callHost([call], overlay)).toBe(output);
    expect(left(overlay)).toEqual(keys);
  });

  // The counts of the next two are those in the tests of the SDK's state machine.
  const kill = (overlay, count, from?) => {
    const output = Buffer.from(
      callHost([child("storage_kill@4", limit(count), cursor(from))], overlay),
      "hex",
    );
    const counts = [12, 8, 4].map((back) => output.readUInt32LE(output.length - back));
    return [output.subarray(2, -12).toString(), ...counts];
  };

  test("takes all of the block's own writes, beyond the limit", () => {
    const overlay = new Overlay(state);
    callHost(
      ["1", "2", "3", "4"].map((key) => child("set", key, "new")),
      overlay,
    );
    expect(kill(overlay, 2)).toEqual(["bb", 2, 6, 2]);
    expect(left(overlay)).toEqual(["bb", "c"]);
  });

  test("goes on from its cursor, and without one starts again", () => {
    const overlay = new Overlay(state);
    expect(kill(overlay, 0)).toEqual(["a", 0, 0, 0]);
    expect(kill(overlay, 1, "a")).toEqual(["b", 1, 1, 1]);
    expect(kill(overlay, 4, "b")).toEqual(["", 3, 3, 3]);
    expect(kill(overlay, 1)).toEqual(["b", 0, 0, 1]);
  });
});

test("a trap undoes the call's writes to a child", () => {
  const overlay = new Overlay(state);
  const calls = [child("set", "d", "4"), child("root"), ["storage_commit_transaction"]];
  expect(() => callHost(calls, overlay)).toThrow("no open transaction");
  expect([overlay.changes(), overlay.childChanges()]).toEqual([[], []]);
  expect(overlay.toState().root()).toEqual(state.root());
});

test.for([0, 1])(
  "random blocks, saved and loaded, have smoldot's roots in version %i",
  async (version) => {
    const name = fc.constantFrom("", "6b", "6b69");
    const key = fc.uint8Array({ maxLength: 2, min: 16, max: 17 }).map(toHex);
    const kind = fc.constantFrom(
      ...["set", "set", "set", "set", "clear", "prefix", "root", "start", "commit", "rollback"],
    );
    const step = fc.tuple(kind, name, key, fc.constantFrom(0, 1, 32, 33, 300));
    const rootOf = (entries) =>
      smoldotRoot(
        entries.map((pair) => pair.map((part) => `0x${part}`)),
        version,
      );

    const property = fc.asyncProperty(
      fc.array(fc.array(step, { size: "+1" }), { maxLength: 3 }),
      async (blocks) => {
        const records = [];
        const store = { read: (id) => records[id - 1], append: (record) => records.push(record) };
        let parent = State.empty;
        let model = { "": {}, "6b": {}, "6b69": {} };
        for (const steps of blocks) {
          const [overlay, open] = [new Overlay(parent), []];
          for (const [action, trie, at, length] of steps) {
            const value = new Uint8Array(length).fill(7);
            if (action === "set") {
              overlay.child(trie).write(at, value);
              model[trie][at] = toHex(value);
            } else if (action === "clear" || action === "prefix") {
              if (action === "clear") overlay.child(trie).write(at, null);
              else overlay.child(trie).clearPrefix(at);
              const stays = ([other]) =>
                action === "clear" ? other !== at : !other.startsWith(at);
              model[trie] = Object.fromEntries(Object.entries(model[trie]).filter(stays));
            } else if (action === "root") {
              const root = `0x${toHex(overlay.childRoot(trie, version))}`;
              expect(root).toBe(await rootOf(Object.entries(model[trie])));
            } else if (action === "start") {
              overlay.startTransaction();
              open.push(structuredClone(model));
            } else if (open.length > 0) {
              const before = open.pop();
              overlay[`${action}Transaction`]();
              if (action === "rollback") model = before;
            }
          }
          parent = State.load(store, overlay.toState(version).save(store));
          const top = [];
          for (const [trie, entries] of Object.entries(model)) {
            const held = [...parent.child(fromHex(trie)).entries()].map((pair) => pair.map(toHex));
            expect(Object.fromEntries(held)).toEqual(entries);
            if (held.length === 0) continue;
            top.push([
              toHex(toUtf8(":child_storage:default:")) + trie,
              (await rootOf(held)).slice(2),
            ]);
          }
          expect(`0x${toHex(parent.root())}`).toBe(await rootOf(top));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test("a block that leaves a child alone neither reads nor saves it again", () => {
  const [records, read] = [[], new Set()];
  const store = {
    read: (id) => read.add(id) && records[id - 1],
    append: (record) => records.push(record),
  };
  const kid = State.load(store, state.child(KID).save(store));
  const ofChild = records.length;
  const id = stateOf({ a: "top" }).withChild(KID, kid).save(store);
  const saved = records.length;
  read.clear();

  const next = State.load(store, id).with([[toUtf8(":child"), KID]]);
  const nextId = next.save(store);

  expect([...read].filter((each) => each <= ofChild)).toEqual([]);
  expect(records.length - saved).toBe(3);
  expect(keysOf(State.load(store, nextId).child(KID))).toEqual(["a", "b", "bb", "c"]);
});

test("a raw spec's children are in its genesis, but for empty ones", () => {
  const raw = {
    top: { "0x3a636f6465": "0x00" },
    childrenDefault: { "0x6b6964": { "0x61": "0x30" }, "0x00": {} },
  };
  const spec = parseChainSpec(JSON.stringify({ name: "", id: "", genesis: { raw } }));
  const runtime = { version: { systemVersion: 1 } };
  const genesis = buildGenesis(spec, runtime);
  expect([...genesis.children()].map(([key, trie]) => [key, keysOf(trie)])).toEqual([[KID, ["a"]]]);
});
