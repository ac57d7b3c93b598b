// The count of steps, on random functions. A charge before every instruction says what each run really takes.
import binaryen from "assemblyscript/binaryen";
import { Random } from "@subsembly/test-support/random";
import { expect, test } from "vitest";
import { constantOf, Op, WasmFile } from "../src/wasm/binary.js";
import { CallGraph } from "../src/wasm/calls.js";
import { costOf } from "../src/wasm/step-costs.js";
import { countSteps } from "../src/wasm/steps.js";
import { findUncounted } from "../src/wasm/uncounted.js";

const COUNT = 5;
const NO_FACTS = { ofAuthors: new Set() };

/** Functions with branches, loops and jumps out of them, which a global of random bits steers. */
function randomModule(random: Random): string {
  const isOdd = () =>
    `(block (result i32) (global.set $bits (i32.add (i32.mul (global.get $bits) (i32.const 1103515245)) (i32.const 12345))) (i32.shr_u (global.get $bits) (i32.const 31)))`;
  let count = 0;
  const functions = Array.from({ length: COUNT }, (_, own) => {
    const some = (depth: number, labels: string[]): string =>
      Array.from({ length: random.between(1, 3) }, () => statement(depth, labels)).join(" ");
    const statement = (depth: number, labels: string[]): string => {
      const label = `$l${count++}`;
      const plain = [
        () => `(drop (i32.div_u (global.get $bits) (i32.const 3)))`.repeat(random.between(1, 30)),
        () => (own + 1 < COUNT ? `(call $f${random.between(own + 1, COUNT - 1)})` : ""),
        () => (own + 1 < COUNT ? `(call_indirect (type $plain) (i32.const 0))` : ""),
        () => `(if ${isOdd()} (then (return)))`,
        () => `(br_if ${random.pick(labels)} ${isOdd()})`,
        () => `(block ${label} (br_table ${label} ${random.pick(labels)} ${isOdd()}))`,
      ];
      const nesting = [
        () => `(if ${isOdd()} (then ${some(depth - 1, labels)}) (else ${some(depth - 1, labels)}))`,
        () => `(block ${label} ${some(depth - 1, [...labels, label])})`,
        () => `(loop ${label} ${some(depth - 1, [...labels, label])} (br_if ${label} ${isOdd()}))`,
      ];
      return random.pick(depth > 0 ? [...plain, ...nesting, ...nesting] : plain)();
    };
    return `(func $f${own} (type $plain) (block $out ${some(3, ["$out"])}))`;
  });
  return `(module (type $plain (func)) (import "env" "spend" (func $spend (param i32)))
    (global $bits (mut i32) (i32.const ${random.below(1000)})) (table 1 funcref) (elem (i32.const 0) $f${COUNT - 1})
    ${functions.join("\n")} (func (export "run") (call $f0)))`;
}

function bytesOf(text: string): Uint8Array {
  const module = binaryen.parseText(text);
  const bytes = module.emitBinary();
  module.dispose();
  return bytes;
}

/** What the module tells its import, in ten runs of `f0`. */
function spentBy(wasm: Uint8Array): number {
  let spent = 0;
  const env = { spend: (steps: number) => (spent += steps) };
  const { run } = new WebAssembly.Instance(new WebAssembly.Module(wasm), { env }).exports;
  for (let left = 10; left > 0; left--) run();
  return spent;
}

test("no run takes more steps than it is charged", () => {
  const ratios = [];
  for (let seed = 1; seed <= 200; seed++) {
    const file = new WasmFile(bytesOf(randomModule(new Random(seed))));
    const graph = new CallGraph(file, []);
    const counters = { steps: 0, ownSteps: 0, lateSteps: 0, bytes: 0 };
    // An export pays for nothing, as no unit is under way. Here it stands for a unit's first function.
    const exported = file.bodies[COUNT];
    file.inTable.push(exported.index);
    const charged = spentBy(
      file.rewrite(countSteps(graph, NO_FACTS, findUncounted(graph, new Set()), counters)).wasm,
    );
    const taken = spentBy(
      file.rewrite(() => ({
        replace: (instruction) => [
          ...constantOf(costOf(instruction.op)),
          Op.call,
          0,
          ...file.bytesOf(instruction),
        ],
      })).wasm,
    );
    // A short function in the table is paid for by the call that reaches it.
    expect(charged + 10 * costOf(Op.callIndirect), `seed ${seed}`).toBeGreaterThanOrEqual(taken);
    ratios.push(charged / taken);
  }
  expect(ratios.toSorted((a, b) => a - b)[100]).toBeLessThan(4);
});

test("a function whose steps are not counted may not reach a loop whose steps are", () => {
  const file = new WasmFile(
    bytesOf("(module (func (call 1)) (func (call 2)) (func (loop $again (br $again))))"),
  );
  const graph = new CallGraph(file, ["cached", "between", "looping"]);
  expect(() => findUncounted(graph, new Set(["cached"]))).toThrow(
    "The steps of cached are not counted, but it reaches looping.",
  );
  expect([...findUncounted(graph, new Set(["cached", "looping"])).reached]).toEqual([1]);
});
