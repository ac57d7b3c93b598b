import { describe, expect, test } from "vitest";
import { fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { Overlay, Runtime, RuntimeTrapError, State, type LogRecord } from "../src/index.js";
import { callHost, compile, HEAP_BASE, keysOf, MEMORY, NOTHING, runtimeOf } from "./kit.js";
import { span, stateOf, type HostCall } from "./kit.js";

const malloc = (size: number): string => `(call $allocator_malloc (i32.const ${size}))`;
const free = (pointer: number): string => `(call $allocator_free (i32.const ${pointer}))`;
const store = (at: number, value: number): string =>
  `(i32.store (i32.const ${at}) (i32.const ${value}))`;
const run = (body: string, state = State.empty) =>
  runtimeOf(body + span(0, 0)).call("run", NOTHING, state);

describe("a call", () => {
  test("gets its input, and returns a copy of its output", () => {
    const length = `(i64.shl (i64.extend_i32_u (local.get $length)) (i64.const 32))`;
    const echo = runtimeOf(`(i64.or (i64.extend_i32_u (local.get $at)) ${length})`);
    const first = echo.call("run", toUtf8("one"), State.empty).output;
    expect(echo.call("run", toUtf8("two"), State.empty).output).toEqual(toUtf8("two"));
    expect(first).toEqual(toUtf8("one"));
  });

  test("sees nothing of the call before it, in globals or anywhere in memory", () => {
    const last = `(i32.sub (i32.shl (memory.size) (i32.const 16)) (i32.const 4))`;
    const bump = (at: string): string =>
      `(i32.store ${at} (i32.add (i32.load ${at}) (i32.const 1)))`;
    const counter = runtimeOf(
      `(global.set $g (i32.add (global.get $g) (i32.const 1))) ${bump("(i32.const 0)")} ${bump(last)}
       (i32.store (i32.const 4) (global.get $g)) (i32.store (i32.const 8) (i32.load ${last}))
       (i32.store (i32.const 12) (memory.size)) ${span(0, 16)}`,
      `(global $g (mut i32) (i32.const 0)) (data (i32.const 0) "\\06")`,
    );
    const count = (input = NOTHING): string =>
      toHex(counter.call("run", input, State.empty).output);
    const first = count();
    expect(first).toMatch(/^070000000100000001000000/);
    expect(count()).toBe(first);
    count(new Uint8Array(5_000_000));
    expect(count()).toBe(first);
  });

  test("reports its peak pages and its own host calls", () => {
    const runtime = runtimeOf(
      `(drop ${malloc(65_536)}) (drop ${malloc(1)}) ${free(4120)} ${span(0, 0)}`,
    );
    runtime.call("run", NOTHING, State.empty);
    const { peakPages, hostCalls } = runtime.call("run", NOTHING, State.empty);
    expect(peakPages).toBe(2);
    expect(Object.fromEntries(hostCalls)).toEqual({
      ext_allocator_malloc_version_1: 2,
      ext_allocator_free_version_1: 1,
    });
  });

  test("traps if the export is missing or is no entry point", () => {
    const runtime = new Runtime(compile(`${MEMORY} ${HEAP_BASE} (func (export "odd"))`));
    expect(() => runtime.call("run", NOTHING, State.empty)).toThrow(
      "run trapped: the runtime has no",
    );
    expect(() => runtime.call("odd", NOTHING, State.empty)).toThrow("exported as ()");
  });

  test("traps on a pointer outside memory, in an argument or in the result", () => {
    const far = span(0xffff_fff0, 32);
    expect(() => run(`(call $storage_clear ${far})`)).toThrow(/storage_clear.*outside the memory/);
    expect(() => run(`(return ${far})`)).toThrow("outside the memory");
    expect(() => run(`(return ${span(0, 2 ** 31)})`)).toThrow("outside the memory");
  });

  test("traps if the runtime grows its own memory", () => {
    const grow = `(drop (memory.grow (i32.const 1)))`;
    expect(() => run(grow)).toThrow("memory.grow");
    expect(() => run(`${grow} (drop ${malloc(1)})`)).toThrow("memory.grow");
  });

  test("traps on endless recursion", () => {
    const runtime = runtimeOf(`(call 0 (i32.const 0) (i32.const 0))`);
    expect(() => runtime.call("run", NOTHING, State.empty)).toThrow(RuntimeTrapError);
  });

  test("cannot be made from inside another call to the same runtime", () => {
    const runtime = runtimeOf(
      `(call $logging_log (i32.const 0) ${span(0, 0).repeat(2)}) ${span(0, 0)}`,
    );
    const onLog = (): void => void runtime.call("run", NOTHING, State.empty);
    expect(() => runtime.call("run", NOTHING, State.empty, { onLog })).toThrow(
      "inside another call",
    );
    expect(runtime.call("run", NOTHING, State.empty).output).toEqual(NOTHING);
  });
});

describe("a trap", () => {
  test("carries the panic message, and undoes the call's writes but no earlier ones", () => {
    const overlay = new Overlay(stateOf({ old: "1" }));
    overlay.startTransaction();
    overlay.set(toUtf8("earlier"), NOTHING);
    const calls: HostCall[] = [
      ["storage_set", "new", "2"],
      ["storage_start_transaction"],
      ["storage_clear", "old"],
      ["storage_root", 1],
      ["panic_handler_abort_on_panic", "Out of luck."],
    ];
    expect(() => callHost(calls, overlay)).toThrow(
      expect.objectContaining({ name: "RuntimeTrapError", method: "run", reason: "Out of luck." }),
    );
    expect(keysOf(overlay)).toEqual(["earlier", "old"]);
    overlay.rollbackTransaction();
    expect(keysOf(overlay)).toEqual(["old"]);
  });

  test("carries the last logged error, which is how a Rust runtime panics", () => {
    const log = `(call $logging_log (i32.const 0) ${span(0, 0)} ${span(0, 4)})`;
    const runtime = runtimeOf(`${log} (unreachable)`, `(data (i32.const 0) "oops")`);
    expect(() => runtime.call("run", NOTHING, State.empty)).toThrow("run trapped: oops");
  });
});

describe("the allocator", () => {
  /** The pointers from the expressions that give one. The empty input has taken 4104. */
  const pointers = (...steps: string[]): number[] => {
    let count = 0;
    const body = steps.map((step) =>
      step.includes("malloc") ? `(i32.store (i32.const ${4 * count++}) ${step})` : step,
    );
    const { output } = runtimeOf(body.join("") + span(0, 4 * count)).call(
      "run",
      NOTHING,
      State.empty,
    );
    return [...new Uint32Array(output.buffer)];
  };

  test("rounds each block up to a power of two, behind an 8-byte header", () => {
    expect(pointers(...[0, 8, 9, 17, 1].map(malloc))).toEqual([4120, 4136, 4152, 4176, 4216]);
  });

  test("reuses the block of the same size that was freed last, and never a larger one", () => {
    const steps = [
      malloc(16),
      malloc(16),
      free(4120),
      free(4144),
      malloc(8),
      ...[9, 16, 16].map(malloc),
    ];
    expect(pointers(...steps)).toEqual([4120, 4144, 4168, 4144, 4120, 4184]);
  });

  test("gives 32 MiB at once, and no more", () => {
    expect(run(`(drop ${malloc(2 ** 25)})`).peakPages).toBe(513);
    expect(() => run(`(drop ${malloc(2 ** 25 + 1)})`)).toThrow("the limit is 32 MiB");
    expect(() => run(`(drop ${malloc(-1)})`)).toThrow("the limit is 32 MiB");
  });

  test.for([
    ["a double free", free(4104) + free(4104), "free already"],
    ["a null pointer", free(0), "never allocated"],
    ["a pointer that it never gave", free(2048), "never allocated"],
    ["a pointer outside memory", free(-8), "outside the memory"],
    ["a header with no such size", store(4096, 23) + free(4104), "header was overwritten"],
    ["a header with a larger size", store(4096, 5) + free(4104), "header was overwritten"],
    [
      "a free block marked as used",
      `${free(4104)} ${store(4100, 1)} (drop ${malloc(8)})`,
      "overwritten",
    ],
  ] as const)("traps on %s", ([, body, message]) => {
    expect(() => run(body)).toThrow(message);
  });

  test("stops at 2,048 heap pages", () => {
    const blocks = (count: number): string => `(drop ${malloc(2 ** 25)})`.repeat(count);
    expect(run(blocks(4)).peakPages).toBe(2049);
    expect(() => run(`${blocks(4)} (drop ${malloc(65_536)})`)).toThrow("the cap is 2049");
  });

  test("follows :heappages of the block's parent, unless the caller says otherwise", () => {
    const runtime = runtimeOf(`(drop ${malloc(131_072)}) ${span(0, 0)}`);
    const pages = (hex: string): State => stateOf({ ":heappages": fromHex(hex) });
    const [one, two] = [pages("0100000000000000"), pages("0200000000000000")];
    expect(() => runtime.call("run", NOTHING, one)).toThrow("the cap is 2");
    expect(runtime.call("run", NOTHING, two).peakPages).toBe(3);
    expect(runtime.call("run", NOTHING, one, { heapPages: 2 }).peakPages).toBe(3);
    expect(runtime.call("run", NOTHING, pages("01")).peakPages).toBe(3);
    expect(() => runtime.call("run", NOTHING, pages("0000010000000000"))).toThrow("65537 pages");
    const overlay = new Overlay(two);
    overlay.set(toUtf8(":heappages"), fromHex("0100000000000000"));
    expect(runtime.call("run", NOTHING, overlay).peakPages).toBe(3);
  });
});

describe("logging", () => {
  test("passes on the records up to the chosen level, and tells the runtime that level", () => {
    const records: LogRecord[] = [];
    const calls: HostCall[] = [
      ["logging_log", 1, "pool", "café"],
      ["logging_log", 4, "pool", "hidden"],
      ["misc_print_num", -1],
      ["misc_print_utf8", "text"],
      ["misc_print_hex", "a"],
      ["logging_max_level"],
    ];
    const onLog = (record: LogRecord): void => void records.push(record);
    expect(callHost(calls, State.empty, { onLog, logLevel: "debug" })).toBe("04000000");
    expect(records[0]).toEqual({ level: "warn", target: "pool", message: "café" });
    expect(records.slice(1).map(({ message }) => message)).toEqual([
      `${2n ** 64n - 1n}`,
      "text",
      "61",
    ]);
    expect(callHost([["logging_max_level"]])).toBe("00000000");
  });

  test("traps on an unknown level, and on text that is not UTF-8, as smoldot does", () => {
    expect(() => callHost([["logging_log", 5, "", ""]])).toThrow("log level from 0 to 4");
    expect(() => callHost([["logging_log", 0, "", fromHex("ff")]])).toThrow(/logging_log.*utf-8/);
  });
});
