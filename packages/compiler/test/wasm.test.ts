// The edits of bytecode, on random modules. JavaScript's own exceptions say what must come out.
import binaryen from "assemblyscript/binaryen";
import { expect, test } from "vitest";
import { constantOf, WasmFile } from "../src/wasm/binary.js";
import { inCycles } from "../src/wasm/calls.js";
import { addUnwinding, defineImports } from "../src/wasm/unwind.js";

function randomFrom(seed: number) {
  return (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
}

const COUNT = 8;

/** Functions that note each step in a global, and call later ones directly, by the table, or in an attempt. */
function randomModule(seed: number): string {
  const below = randomFrom(seed);
  const note = () =>
    `(global.set $trace (i32.add (i32.mul (global.get $trace) (i32.const 31)) (i32.const ${below(1000)})))`;
  const functions = Array.from({ length: COUNT }, (_, own) => {
    const later = () => own + 1 + below(COUNT - own - 1);
    const isOdd = () =>
      `(i32.and (i32.shr_u (global.get $trace) (i32.const ${below(4)})) (i32.const 1))`;
    const value = (): string =>
      own === COUNT - 1
        ? "(local.get 0)"
        : [
            () => `(call $f${later()} (local.get 0))`,
            () => `(call_indirect (type $action) (local.get 0) (i32.const ${later()}))`,
            () => `(i32.add (i32.const 5) (call $f${later()} (global.get $trace)))`,
          ][below(3)]();
    const statement = (depth: number): string =>
      [
        note,
        () => `(global.set $trace (i32.xor (global.get $trace) ${value()}))`,
        () => `(if ${isOdd()} (then ${note()} (call $unwind) (unreachable)))`,
        () => `(if ${isOdd()} (then (return ${value()})))`,
        () =>
          own === COUNT - 1
            ? note()
            : `(drop (call $attempt (local.get 0) (i32.const ${later()})))`,
        () =>
          depth > 2
            ? note()
            : `(block $b${depth} ${statement(depth + 1)} (br_if $b${depth} ${isOdd()}) ${statement(depth + 1)})`,
      ][below(6)]();
    return `(func $f${own} (type $action) ${Array.from({ length: 4 }, () => statement(0)).join(" ")} ${value()})`;
  });
  return `(module
    (type $action (func (param i32) (result i32)))
    (import "failure" "unwind" (func $unwind))
    (import "failure" "attempt" (func $attempt (param i32 i32) (result i32)))
    (global $trace (mut i32) (i32.const 0))
    (table $table ${COUNT} funcref) (export "table" (table $table))
    (elem (i32.const 0) ${functions.map((_, at) => `$f${at}`).join(" ")})
    ${functions.join("\n")}
    (func $run (export "run") (param i32) (result i32)
      (global.set $trace (local.get 0)) (drop (call $attempt (local.get 0) (i32.const 0))) (global.get $trace)))`;
}

test("unwinding leaves what an exception would, on 200 random modules", () => {
  let caught = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const module = binaryen.parseText(randomModule(seed));
    const thrown = Symbol();
    const failure = {
      unwind() {
        throw thrown;
      },
      attempt(argument, index) {
        try {
          return withExceptions.table.get(index)(argument);
        } catch (error) {
          if (error !== thrown) throw error;
          caught++;
        }
      },
    };
    const instantiate = (wasm, imports = {}) =>
      new WebAssembly.Instance(new WebAssembly.Module(wasm), imports).exports;
    const withExceptions = instantiate(module.emitBinary(), { failure });
    defineImports(module);
    const withFlag = instantiate(addUnwinding(module.emitBinary()).wasm);
    module.dispose();
    for (let input = 0; input < 16; input++)
      expect(withFlag.run(input), `seed ${seed}`).toBe(withExceptions.run(input));
  }
  expect(caught).toBeGreaterThan(1000);
});

test("a rewrite with no edit gives the same bytes, and one with edits says where each instruction went", () => {
  const module = binaryen.parseText(randomModule(7));
  const wasm = module.emitBinary();
  module.dispose();
  const file = new WasmFile(wasm);
  expect(new Uint8Array(file.rewrite(() => undefined).wasm)).toEqual(wasm);

  const padded = file.rewrite(() => ({
    before: [...constantOf(8192), 0x1a],
    replace: () => undefined,
  }));
  expect(WebAssembly.validate(padded.wasm)).toBe(true);
  for (const { op, start } of file.bodies.flatMap(({ instructions }) => instructions))
    expect(padded.wasm[padded.moved(start)]).toBe(op);
});

test("the nodes in cycles are those that can reach themselves, on 500 random graphs", () => {
  for (let seed = 1; seed <= 500; seed++) {
    const below = randomFrom(seed * 7919);
    const graph = new Map(
      Array.from({ length: 12 }, (_, node) => [
        node,
        Array.from({ length: below(3) }, () => below(12)),
      ]),
    );
    const reachesItself = (node: number) => {
      const found = new Set(graph.get(node));
      for (const next of found) graph.get(next).forEach((it) => found.add(it));
      return found.has(node);
    };
    expect(inCycles(graph), `seed ${seed}`).toEqual(
      new Set([...graph.keys()].filter(reachesItself)),
    );
  }
});
