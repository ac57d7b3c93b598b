import { expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { State, type Offchain } from "../src/index.js";
import { callHost, FALSE, NOTHING, runtimeOf, span, TRUE, type HostCall } from "./kit.js";

function world(): { offchain: Offchain; pool: Uint8Array[]; call: (...call: HostCall) => string } {
  const stored = new Map<string, Uint8Array | undefined>();
  const pool: Uint8Array[] = [];
  const offchain: Offchain = {
    isValidator: true,
    timestamp: () => 0x0102_0304_0506n,
    randomSeed: () => new Uint8Array(32).fill(0xab),
    submitTransaction: (extrinsic) => pool.length === 0 && pool.push(extrinsic) > 0,
    get: (key) => stored.get(toHex(key)),
    set: (key, value) => void stored.set(toHex(key), value),
  };
  return { offchain, pool, call: (...call) => callHost([call], State.empty, { offchain }) };
}

test("time, randomness and the node's role are the caller's", () => {
  const { offchain, call } = world();
  const clock = runtimeOf(`(i64.store (i32.const 0) (call $offchain_timestamp)) ${span(0, 8)}`);
  expect(toHex(clock.call("run", NOTHING, State.empty, { offchain }).output)).toBe(
    "0605040302010000",
  );
  const seed = callHost([["offchain_random_seed"]], State.empty, { offchain, returns: 32 });
  expect(seed).toBe("ab".repeat(32));
  expect(call("offchain_is_validator")).toBe(TRUE);
});

test("the runtime learns whether the pool took its transaction", () => {
  const { pool, call } = world();
  expect(call("offchain_submit_transaction", "first")).toBe("00");
  expect(call("offchain_submit_transaction", "second")).toBe("01");
  expect(pool).toEqual([toUtf8("first")]);
});

test("persistent local storage outlives a call, and the other kind stays empty", () => {
  const { call } = world();
  call("offchain_local_storage_set", 0, "k", "a");
  call("offchain_local_storage_set", 1, "k", "b");
  expect(call("offchain_local_storage_get", 0, "k")).toBe("010461");
  expect(call("offchain_local_storage_get", 1, "k")).toBe("00");
  call("offchain_local_storage_clear", 0, "k");
  expect(call("offchain_local_storage_get", 0, "k")).toBe("00");
  expect(() => call("offchain_local_storage_get", 2, "k")).toThrow("storage kind 0 or 1");
});

test("compare_and_set writes only over the value that was expected", () => {
  const { call } = world();
  const swap = (expected: string, value: string): string =>
    call("offchain_local_storage_compare_and_set", 0, "k", fromHex(expected), value);
  expect([swap("0100", "x"), swap("00", "a"), swap("00", "x")]).toEqual([FALSE, TRUE, FALSE]);
  expect([swap("010478", "x"), swap("010461", "b")]).toEqual([FALSE, TRUE]);
  expect(call("offchain_local_storage_get", 0, "k")).toBe("010462");
});

test("a call that is not offchain traps on these functions", () => {
  expect(() => callHost([["offchain_timestamp"]])).toThrow(
    /offchain_timestamp.*only an offchain call/,
  );
  expect(() => callHost([["offchain_local_storage_get", 0, "k"]])).toThrow("only an offchain call");
});

test("sleeping moves the worker's clock on, never back, and only for that call", () => {
  const { offchain } = world();
  const after = (...deadlines: bigint[]): bigint => {
    const sleeps = deadlines.map((time) => `(call $offchain_sleep_until (i64.const ${time}))`);
    const body = `${sleeps.join("")} (i64.store (i32.const 0) (call $offchain_timestamp)) ${span(0, 8)}`;
    return Buffer.from(
      runtimeOf(body).call("run", NOTHING, State.empty, { offchain }).output,
    ).readBigUInt64LE();
  };
  const now = offchain.timestamp();
  expect([after(now + 500n, now + 20n), after(1n), after()]).toEqual([now + 500n, now, now]);
  expect(after(-1n)).toBe(2n ** 64n - 1n);
});

test("the network's state has the peer id as sc-offchain encodes it, or is an error", () => {
  const { offchain, call } = world();
  const options = { offchain: { ...offchain, peerId: fromHex("0002abcd") } };
  expect(callHost([["offchain_network_state"]], State.empty, options)).toBe("0014100002abcd00");
  expect(call("offchain_network_state")).toBe("01");
});

test("a list of authorized nodes must decode", () => {
  const { call } = world();
  expect(call("offchain_set_authorized_nodes", fromHex("0408abcd"), 1)).toBe("");
  expect(() => call("offchain_set_authorized_nodes", fromHex("0408ab"), 1)).toThrow(
    "expected 2 bytes",
  );
});

test.for<HostCall>([
  ["request_start", "GET", "http://127.0.0.1", ""],
  ["request_add_header", 0, "name", "value"],
  ["request_write_body", 0, "", fromHex("00")],
  ["response_wait", fromHex("00"), fromHex("00")],
  ["response_headers", 0],
  ["response_read_body", 0, "", fromHex("00")],
])("http_%s ends the worker, as on a node with HTTP switched off", ([name, ...args]) => {
  expect(() => world().call(`offchain_http_${name}`, ...args)).toThrow("makes no HTTP requests");
});
