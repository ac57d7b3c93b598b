import { describe, expect, test } from "vitest";
import { concat, fromHex, toHex, toUtf8 } from "../src/bytes.js";
import { InvalidRuntimeError, readRuntimeVersion, Runtime, State } from "../src/index.js";
import { checkIsMvp, vouchForMvp } from "../src/wasm/features.js";
import { callHost, compile, entry, HEAP_BASE, MEMORY, NOTHING, span, withSection } from "./kit.js";

const HELLO = `(data (i32.const 16) "hello") ${entry("run", span(16, 5))}`;
const hello = compile(MEMORY + HEAP_BASE + HELLO);

function expectRefusal(code: Uint8Array, message: string | RegExp): void {
  expect(() => new Runtime(code)).toThrow(InvalidRuntimeError);
  expect(() => new Runtime(code)).toThrow(message);
}

function expectHello(code: Uint8Array): void {
  expect(new Runtime(code).call("run", NOTHING, State.empty).output).toEqual(toUtf8("hello"));
}

describe("a module", () => {
  test("may import its memory or export it", () => {
    expectHello(hello);
    expectHello(compile(`(memory (export "memory") 1) ${HEAP_BASE} ${HELLO}`));
  });

  test.for([`(import "env" "memory" (memory 1 1))`, `(memory (export "memory") 1 1)`])(
    "gets its heap pages whatever maximum it declares: %s",
    (memory) => {
      const runtime = new Runtime(compile(memory + HEAP_BASE + HELLO));
      expect(runtime.call("run", new Uint8Array(3_000_000), State.empty).peakPages).toBe(65);
    },
  );

  test.for([
    ["no memory", HEAP_BASE, "must import env.memory or export memory"],
    ["a hidden memory", `(memory 1) ${HEAP_BASE}`, "must import env.memory or export memory"],
    ["its memory both ways", `${MEMORY} (export "memory" (memory 0)) ${HEAP_BASE}`, "not both"],
    ["no heap base", MEMORY, "__heap_base"],
    ["a start section", `${MEMORY} ${HEAP_BASE} (func $f) (start $f)`, "start section"],
    ["an import from elsewhere", `(import "wasi" "exit" (func)) ${MEMORY}`, "imports wasi.exit"],
    ["an imported global", `(import "env" "g" (global i32)) ${MEMORY}`, "imports env.g"],
    ["data outside its memory", `${MEMORY} ${HEAP_BASE} (data (i32.const 65536) "x")`, "loaded"],
    [
      "unknown imports",
      `(import "env" "abort" (func)) (import "env" "seed" (func)) ${MEMORY} ${HEAP_BASE}`,
      "unknown functions: abort, seed",
    ],
    [
      "an import of the wrong type",
      `(import "env" "ext_storage_clear_version_1" (func (param i32))) ${MEMORY} ${HEAP_BASE}`,
      "ext_storage_clear_version_1 as (i32), not (i64)",
    ],
  ] as const)("with %s is refused", ([, fields, message]) => {
    expectRefusal(compile(fields), message);
  });

  test.for([
    ["sign extension", `(func (drop (i32.extend8_s (i32.const 0))))`],
    ["bulk memory", `(func (memory.fill (i32.const 0) (i32.const 0) (i32.const 0)))`],
    ["saturating conversion", `(func (drop (i32.trunc_sat_f32_s (f32.const 0))))`],
    ["several results", `(func (result i32 i32) (i32.const 0) (i32.const 0))`],
    ["reference types", `(func (drop (ref.null func)))`],
    ["SIMD", `(func (drop (i32x4.splat (i32.const 0))))`],
    ["tail calls", `(func $f (return_call $f))`],
    ["a mutable exported global", `(global (export "g") (mut i32) (i32.const 0))`],
  ] as const)("that uses %s is refused, though V8 would run it", ([, field]) => {
    const code = compile(MEMORY + HEAP_BASE + field);
    expect(WebAssembly.validate(new Uint8Array(code))).toBe(true);
    expectRefusal(code, "not valid Wasm 1.0");
  });

  test("that is vouched for is spared one check, of that array alone", () => {
    const code = compile(`${MEMORY}${HEAP_BASE}(func (drop (i32.extend8_s (i32.const 0))))`);
    vouchForMvp(code);
    expectRefusal(new Uint8Array(code), "not valid Wasm 1.0");
    expect(() => checkIsMvp(code)).not.toThrow();
    expectRefusal(code, "not valid Wasm 1.0");
  });

  test("that is cut anywhere but between sections, or is no Wasm at all, is refused", () => {
    expectRefusal(toUtf8("#!/bin/sh"), "neither Wasm nor a compressed runtime");
    for (let length = 0; length < hello.length; length++) {
      const cut = hello.slice(0, length);
      if (!WebAssembly.validate(cut)) expect(() => new Runtime(cut)).toThrow(InvalidRuntimeError);
    }
  });

  test("with unknown imports loads on request, and traps when it calls one", () => {
    const fields = `(import "env" "ext_new" (func $new)) ${MEMORY} ${HEAP_BASE} ${HELLO}`;
    const code = compile(fields + entry("other", `(call $new) ${span(0, 0)}`));
    const runtime = new Runtime(code, { stubUnknownImports: true });
    expect(runtime.call("run", NOTHING, State.empty).output).toEqual(toUtf8("hello"));
    expect(() => runtime.call("other", NOTHING, State.empty)).toThrow(
      "ext_new: this host does not",
    );
  });
});

describe("a compressed runtime", () => {
  const PREFIX = "52bc537646db8e05";
  const blockHeader = (size: number, type: number, last: boolean): Uint8Array => {
    const header = (size << 3) | (type << 1) | Number(last);
    return Uint8Array.of(header, header >> 8, header >> 16);
  };
  const frame = (window: string, blocks: Uint8Array[]): Uint8Array =>
    concat([fromHex(`28b52ffd00${window}`), ...blocks]);
  const raw = [blockHeader(hello.length, 0, true), hello];
  const blob = (...frames: Uint8Array[]): Uint8Array => concat([fromHex(PREFIX), ...frames]);

  test("is unpacked and run", () => {
    expectHello(blob(frame("38", raw)));
  });

  test("may unpack to 50 MiB and not a byte more", () => {
    const run = (size: number, last: boolean) =>
      concat([blockHeader(size, 1, last), fromHex("00")]);
    const zeros = (extra: number): Uint8Array =>
      blob(
        frame("38", [...Array.from({ length: 400 }, () => run(131_072, false)), run(extra, true)]),
      );
    expectRefusal(zeros(0), "neither Wasm nor");
    expectRefusal(zeros(1), "more than the limit of 50 MiB");
  });

  test("is refused if any frame asks for a huge window or claims a huge size", () => {
    expectRefusal(blob(frame("38", raw), frame("a0", raw)), "window above the limit");
    expectRefusal(blob(fromHex("28b52ffda0ffffff7f"), ...raw), "more than the limit of 50 MiB");
  });

  test("is refused if it is cut short or is not zstd", () => {
    expectRefusal(blob(frame("38", raw)).subarray(0, -1), "cannot be unpacked");
    expectRefusal(blob(hello), "no zstd frame");
  });
});

describe("the version", () => {
  // "ab", "c", then the authoring, spec and implementation versions.
  const START = "0861620463" + "010000000200000003000000";
  const CORE = "df6acb689907609b";
  const END = "0400000001";
  const expected = {
    specName: "ab",
    implName: "c",
    authoringVersion: 1,
    specVersion: 2,
    implVersion: 3,
    apis: [[`0x${CORE}`, 5]],
    transactionVersion: 4,
    systemVersion: 1,
  };
  const encoded = `${START}04${CORE}05000000${END}`;
  const sectioned = (wasm: Uint8Array, apis = `${CORE}05000000`): Uint8Array =>
    withSection(withSection(wasm, "runtime_version", `${START}00${END}`), "runtime_apis", apis);

  test("comes from the first of each custom section, even in a module with nothing else", () => {
    expect(new Runtime(sectioned(hello)).version).toEqual(expected);
    expect(readRuntimeVersion(sectioned(sectioned(compile("")), ""))).toEqual(expected);
  });

  test("has no system version before Core 4, and no transaction version before Core 3", () => {
    const withCore = (version: string) => readRuntimeVersion(sectioned(hello, CORE + version));
    expect(withCore("03000000")).toMatchObject({ transactionVersion: 4, systemVersion: 0 });
    expect(withCore("02000000")).toMatchObject({ transactionVersion: 1, systemVersion: 0 });
  });

  test("comes from Core_version if there are no sections, whatever else is imported", () => {
    const data = `(data (i32.const 0) "${encoded.replace(/../g, "\\$&")}")`;
    const fields = MEMORY + HEAP_BASE + data + entry("Core_version", span(0, encoded.length / 2));
    expect(readRuntimeVersion(compile(`(import "env" "new" (func)) ${fields}`))).toEqual(expected);
  });

  test("is an error if it is missing or cut short", () => {
    expect(() => readRuntimeVersion(hello)).toThrow(/version cannot be read: Core_version/);
    expect(() => readRuntimeVersion(sectioned(hello, CORE))).toThrow(InvalidRuntimeError);
  });

  test("reaches a runtime through misc_runtime_version, which gives None for other bytes", () => {
    const length = toHex(Uint8Array.of(encoded.length * 2));
    expect(callHost([["misc_runtime_version", sectioned(hello)]])).toBe(`01${length}${encoded}`);
    expect(callHost([["misc_runtime_version", hello]])).toBe("00");
    expect(callHost([["misc_runtime_version", "no Wasm"]])).toBe("00");
  });
});
