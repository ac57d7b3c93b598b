// A call may get the instance of the call before it, and must not be able to tell.
import { describe, expect, test } from "vitest";
import { toHex } from "../src/bytes.js";
import { Runtime, State, withTimeLimit } from "../src/index.js";
import { compile, entry, HEAP_BASE, importing, MEMORY, NOTHING, span } from "./kit.js";

/** Each with its first value, and that value's bytes. Some bytes look like the `end` opcode. */
const GLOBALS = [
  ["i32", "11", "0b000000"],
  ["i32", "-2147483648", "00000080"],
  ["i64", "0x7fffffffffffff0b", "0bffffffffffff7f"],
  ["f32", "nan:0x0b0b0b", "0b0b8b7f"],
  ["f64", "-nan:0x0b", "0b0000000000f0ff"],
] as const;
/** So many come first that the indices of the others take two bytes. */
const CONSTANTS = `(global i64 (i64.const 1))`.repeat(130);
const MEMORY_BYTES = `(i32.shl (memory.size) (i32.const 16))`;

/** Copies the globals to the start of memory, and returns all of the memory. */
const SHOW = `
  ${GLOBALS.map(([type], at) => `(${type}.store (i32.const ${at * 8}) (global.get $g${at}))`).join("")}
  (i64.shl (i64.extend_i32_u ${MEMORY_BYTES}) (i64.const 32))`;
/** Overwrites every global and every byte. */
const SOIL = `
  ${GLOBALS.map(([type], at) => `(global.set $g${at} (${type}.const 7))`).join("")}
  (local.set $at ${MEMORY_BYTES})
  (loop
    (i64.store (local.tee $at (i32.sub (local.get $at) (i32.const 8))) (i64.const -1))
    (br_if 0 (local.get $at)))`;

const ENDINGS = {
  returns: "",
  traps: "(unreachable)",
  "is cut off": "(loop (br 0))",
  "grows its memory": "(drop (memory.grow (i32.const 1)))",
  "grows its memory by nothing": "(drop (memory.grow (i32.const 0)))",
};

function runtimeWith(memory: string, ending: string, fields = ""): Runtime {
  return new Runtime(
    compile(`
      ${importing("allocator_free")} ${importing("allocator_malloc")} ${memory} ${CONSTANTS}
      ${GLOBALS.map(([type, value], at) => `(global $g${at} (mut ${type}) (${type}.const ${value}))`).join("")}
      ${HEAP_BASE} (data (i32.const 100) "data") (data (i32.const 65535) "!") ${fields}
      ${entry("show", SHOW)} ${entry("soil", SOIL + ending + span(0, 0))}`),
  );
}

function show(runtime: Runtime, heapPages?: number): Buffer {
  return Buffer.from(runtime.call("show", NOTHING, State.empty, { heapPages }).output);
}

function expectPristine(memory: Buffer): void {
  const expected = Buffer.alloc(memory.length);
  GLOBALS.forEach(([, , bytes], at) => expected.write(bytes, at * 8, "hex"));
  expected.write("data", 100);
  expected.write("!", 65_535);
  // The header of the block that holds the input.
  expected.writeUInt32LE(1, 4100);
  expect(toHex(memory.subarray(0, 128))).toBe(toHex(expected.subarray(0, 128)));
  expect(memory.equals(expected)).toBe(true);
}

describe.for([
  ["imports its memory", MEMORY],
  ["exports its memory", `(memory (export "memory") 1)`],
  ["has a large memory", `(import "env" "memory" (memory 300))`],
] as const)("a runtime that %s", ([, memory]) => {
  test.for(Object.entries(ENDINGS))("is as new after a call that %s", ([name, ending]) => {
    const runtime = runtimeWith(memory, ending);
    const first = show(runtime);
    const limit = name === "is cut off" ? 1 : 60_000;
    const soil = () => withTimeLimit(limit, () => runtime.call("soil", NOTHING, State.empty));
    if (ending) expect(soil).toThrow("soil trapped");
    else soil();

    const second = show(runtime);

    expectPristine(first);
    expectPristine(second);
    expect(second.length).toBe(first.length);
  });
});

test("the size of a call's memory does not depend on the calls before it", () => {
  const runtime = runtimeWith(MEMORY, "");
  const usual = show(runtime).length;
  expect(show(runtime, 1).length).toBe(2 * 65_536);
  expect(show(runtime).length).toBe(usual);
  runtime.call("soil", new Uint8Array(3_000_000), State.empty);
  expect(show(runtime).length).toBe(usual);
});

test("a runtime cannot take the place of the function that resets it, and no caller reaches that", () => {
  const runtime = runtimeWith(MEMORY, "", entry("reset globals", span(100, 4)));
  runtime.call("soil", NOTHING, State.empty);
  expectPristine(show(runtime));
  expect(toHex(runtime.call("reset globals", NOTHING, State.empty).output)).toBe("64617461");
  expect(() => runtime.call("reset globals'", NOTHING, State.empty)).toThrow("no such export");
});
