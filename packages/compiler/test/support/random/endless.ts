// Work that never ends, and that asks for no more memory or stack as it goes on.
import { ERRORS, Failure } from "./integers.js";
import { rarely, type Hazard } from "./statement.js";

/** It takes the whole unit's weight, so no `transactional` can go on after it. */
export class OutOfWeight extends Failure {}

const LOOPS: readonly string[] = [
  "while (n >= 0) {}",
  "for (let i: u32 = 0; i < 10; i = i % 9 + 1) {}",
  "let spins: u64 = 1; do { spins = wrappingMul<u64>(spins, 3); } while (spins !== 0);",
  "outer: while (n >= 0) for (const tier of TIERS) if (tier > 10) continue outer;",
  "const more = () => n >= 0; while (more()) twice(() => {});",
  "const both = (left: u32): u32 => (left === 0 ? 1 : both(left - 1) | both(left - 1)); both(100);",
  "const queue = [n]; for (let i = 0; i < queue.length; i = 0) queue[0] = n;",
  "while (!RandomStorageEntries.Entries().has(99)) forEachInScope([1], () => RandomStorageEntries.Entries().remove(98));",
  "while (n >= 0) transactional(() => { while (n >= 0) {} }).ignore();",
  "const seen = new Set([1]); while (seen.has(1)) seen.add(1);",
  "[2, 1].sort(() => { while (n >= 0) {} return 0; });",
];

export const endless: Hazard = (random) => {
  const { text, holds } = rarely(random);
  return {
    text: `if (${text}) { ${random.pick(LOOPS)} }`,
    run(run) {
      if (holds(run)) throw new OutOfWeight(ERRORS.exhausted);
    },
  };
};
