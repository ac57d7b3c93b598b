import { blake2b } from "@noble/hashes/blake2.js";
import { xxhashAsU8a } from "@polkadot/util-crypto";
import { Overlay, State } from "@subsembly/host";
import fc from "fast-check";
import { Bytes } from "scale-ts";
import { describe, expect, it } from "vitest";
import { compileHarness } from "@subsembly/test-support/harness/harness";

const runtime = await compileHarness(import.meta.dirname, "storage");
const STEPS = [
  "get",
  "exists",
  "set",
  "remove",
  "append",
  "nextKey",
  "removePrefix",
  "root",
  "open",
  "commit",
  "rollback",
];
const ALL_STEPS = [...STEPS, "startAside", "setAside", "nextKeyUnder"];
const KEYS = ["", "a", "a1", "a2", "b", "b1", ":child_storage:x", "k".repeat(2049)];
/** How a step names its key: see `Place` in the harness. */
const ROUTES = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const stored = State.empty.with(
  ["a", "a2", "b1"].map((key) => [Buffer.from(key), Buffer.of(4, 7)]),
);

/** The key of an entry of the list that the harness sets aside. */
function numbered(index) {
  const encoded = Uint8Array.of(index, 0, 0, 0);
  return Buffer.concat([Buffer.alloc(32, "a"), xxhashAsU8a(encoded, 64), encoded]);
}

const setAside = (index, value) => ["setAside", numbered(index), Bytes().enc(Buffer.from(value))];

/** Leaves out each close that has no open, and closes what is open at the end. */
function balanced(steps) {
  let depth = 0;
  const kept = steps.filter(([kind]) => {
    const closes = kind === "commit" || kind === "rollback";
    if (closes && depth === 0) return false;
    depth += kind === "open" ? 1 : closes ? -1 : 0;
    return true;
  });
  return [...kept, ...Array.from({ length: depth }, (_, at) => [at % 2 ? "commit" : "rollback"])];
}

function run(entry, steps) {
  const input = steps.flatMap(([kind, key = "", value = "", route = 0]) => [
    Buffer.of(ALL_STEPS.indexOf(kind), route),
    ...[key, value].map((part) => Bytes().enc(Buffer.from(part))),
  ]);
  const overlay = new Overlay(stored);
  const { output, hostCalls, peakPages } = runtime.call(entry, Buffer.concat(input), overlay);
  return {
    result: { seen: hex(output), root: hex(overlay.toState().root()) },
    hostCalls,
    peakPages,
  };
}

describe("the storage cache", () => {
  it("sees and leaves what the host alone would, through any mix of layers and raw writes", () => {
    const common = fc.constantFrom("get", "set", "append", "open", "rollback");
    const value = fc.oneof(
      { arbitrary: fc.uint8Array({ maxLength: 12 }), weight: 9 },
      { arbitrary: fc.constantFrom("x".repeat(2048), "y".repeat(2049)), weight: 1 },
    );
    const step = fc.tuple(
      fc.oneof(common, fc.constantFrom(...STEPS)),
      fc.constantFrom(...KEYS),
      value,
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 120 }).map(balanced), (steps) => {
        expect(run("cached", steps).result).toEqual(run("direct", steps).result);
      }),
      { numRuns: 600 },
    );
  });

  it("does the same when values, maps and raw keys reach the same entries", () => {
    // Under the prefix "a" and no hash, the map's key "1" is the raw key "a1".
    const step = fc.tuple(
      fc.oneof(fc.constantFrom("get", "set"), fc.constantFrom(...STEPS)),
      fc.constantFrom("", "1", "2", "12", "13", "a", "a1", "b1"),
      fc.uint8Array({ maxLength: 40 }),
      fc.constantFrom(0, 0, 0, 3, 3, ...ROUTES),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 100, maxLength: 200 }).map(balanced), (steps) => {
        expect(run("cached", steps).result).toEqual(run("direct", steps).result);
      }),
      { numRuns: 300 },
    );
  });

  it("does the same for one vector that is mostly appended to", () => {
    const common = fc.constantFrom("append", "append", "open", "commit", "rollback");
    const step = fc.tuple(
      fc.oneof(
        { arbitrary: common, weight: 3 },
        { arbitrary: fc.constantFrom(...STEPS), weight: 1 },
      ),
      fc.constant("a"),
      fc.oneof(
        { arbitrary: fc.uint8Array({ maxLength: 12 }), weight: 19 },
        { arbitrary: fc.constant("y".repeat(2049)), weight: 1 },
      ),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 40, maxLength: 120 }).map(balanced), (steps) => {
        expect(run("cached", steps).result).toEqual(run("direct", steps).result);
      }),
      { numRuns: 400 },
    );
  });

  it("does the same while entries under a prefix are set aside", () => {
    const value = fc.oneof(
      { arbitrary: fc.uint8Array({ maxLength: 12 }), weight: 19 },
      { arbitrary: fc.constantFrom(...[63, 64, 2046, 2047].map((n) => "x".repeat(n))), weight: 3 },
    );
    const near = [...KEYS, ...[0, 1, 5].map(numbered)];
    const step = (keys) =>
      fc.tuple(
        fc.oneof(
          fc.constantFrom("open", "rollback", "get"),
          fc.constantFrom(...STEPS, "nextKeyUnder"),
        ),
        fc.constantFrom(...keys),
        value,
      );
    // What comes between two entries mostly leaves their prefix alone, or they would not wait long.
    const between = fc.array(
      fc.oneof({ arbitrary: step(["b", "b1"]), weight: 12 }, { arbitrary: step(near), weight: 1 }),
      { maxLength: 3 },
    );
    const entries = fc.array(fc.tuple(value, between.map(balanced)), {
      minLength: 1,
      maxLength: 6,
    });
    const later = fc.array(step(near), { maxLength: 30 }).map(balanced);
    fc.assert(
      fc.property(between.map(balanced), entries, later, (before, list, after) => {
        const steps = [
          ...before,
          ["startAside"],
          ...list.flatMap(([own, next], at) => [setAside(at, own), ...next]),
          ...after,
        ];
        expect(run("cached", steps).result).toEqual(run("direct", steps).result);
      }),
      { numRuns: 1000 },
    );
  });

  it("keeps what was set aside when a full cache meets it in a layer that is undone", () => {
    const flood = Array.from({ length: 700 }, (_, at) => ["set", `key${at}`, "x".repeat(2000)]);
    const steps = [
      ["startAside"],
      ...[0, 1, 2].map((at) => setAside(at, `entry ${at}`)),
      ...flood,
      ["open"],
      ...flood,
      ...[["get", numbered(0)], ["set", numbered(1), "other"], ["root"], ["rollback"]],
      ...[0, 1, 2].map((at) => ["get", numbered(at)]),
    ];
    expect(run("cached", steps).result).toEqual(run("direct", steps).result);
  });

  it("finds values and maps' entries again after it was emptied", () => {
    const steps = Array.from({ length: 1000 }, (_, at) => [
      ["set", `${at % 7}`, `${at}`, ROUTES[at % ROUTES.length]],
      ["set", `filler${at}`, "x".repeat(2000)],
      ...ROUTES.map((route) => ["get", `${at % 5}`, "", route]),
    ]).flat();
    const { result, hostCalls } = run("cached", steps);
    expect(result).toEqual(run("direct", steps).result);
    expect(hostCalls.get("ext_storage_get_version_1")).toBeGreaterThan(10 * 5 * ROUTES.length);
  });

  it("asks the host once for a key, writes it once, and needs no transaction to undo a write", () => {
    const steps = [
      ["get", "a"],
      ["set", "a", "1"],
      ["open"],
      ["set", "a", "2"],
      ["rollback"],
      ["get", "a"],
    ];
    const calls = [...run("cached", steps).hostCalls].filter(([name]) => name.includes("storage"));
    expect(Object.fromEntries(calls)).toEqual({
      ext_storage_get_version_1: 1,
      ext_storage_set_version_1: 1,
    });
  });

  it.each([
    ["outside a layer", [], []],
    ["inside a layer that is kept", [["open"]], [["commit"]]],
    ["inside a layer that is undone", [["open"]], [["rollback"]]],
  ])("loses nothing when it outgrows its memory %s", (_, before, after) => {
    const flood = Array.from({ length: 3000 }, (_, at) => [
      "set",
      `key${at}`,
      String(at).repeat(500),
    ]);
    const steps = [
      ["set", "a", "1"],
      ["append", "list", "before"],
      ...before,
      ["remove", "a2"],
      ...flood.flatMap((step, at) => [step, ["append", "list", `${at}`]]),
      ...after,
      ["get", "a"],
      ["get", "a2"],
      ["get", "key0"],
      ["get", "list"],
    ];
    expect(run("cached", steps).result).toEqual(run("direct", steps).result);
  });
});

describe("a map's key", () => {
  it("is hashed as noble and polkadot.js hash it, at every length and when it comes again", () => {
    const keys = Array.from({ length: 70 }, (_, length) =>
      Uint8Array.from({ length }, (_, at) => 251 - 3 * at),
    );
    const twins = keys.map((key) =>
      key.map((byte, at) => (at === key.length - 1 ? byte ^ 1 : byte)),
    );
    const all = keys.flatMap((key, at) => [key, twins[at], key, keys[Math.max(at - 3, 0)]]);
    const { output } = runtime.call(
      "hashed",
      Buffer.concat(all.map((key) => Bytes().enc(key))),
      State.empty,
    );
    const expected = all.flatMap((key) => [
      xxhashAsU8a(key, 64),
      key,
      blake2b(key, { dkLen: 16 }),
      key,
    ]);
    expect(hex(output)).toBe(hex(Buffer.concat(expected)));
  });
});
