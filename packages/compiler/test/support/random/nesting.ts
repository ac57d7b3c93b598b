// Puts any statements inside a function or a loop, from where they change the variables around them.
import { blake2_128 } from "@subsembly/test-support/hashes";
import { fromHex, toHex, u32 } from "@subsembly/test-support/scale";
import { OutOfWeight } from "./endless.js";
import { Failure } from "./integers.js";
import { copyOf, push, type Hazard, type Run } from "./statement.js";

/** Each with the number of times that it runs its body. */
const FUNCTIONS: readonly (readonly [times: number, text: (body: string) => string])[] = [
  [1, (body) => `const act = () => { ${body} }; act();`],
  [2, (body) => `act(); act(); function act() { ${body} }`],
  [1, (body) => `const held = { act: () => { ${body} } }; held.act();`],
  [2, (body) => `twice(() => { ${body} });`],
  [
    1,
    (body) =>
      `const act: (() => void) | undefined = n >= 0 ? () => { ${body} } : undefined; act?.();`,
  ],
  [2, (body) => `[1, 2].forEach(() => { ${body} });`],
  [2, (body) => `[1, 2].map((it) => { ${body} return { it }; });`],
  [2, (body) => `[1, 2].filter((it) => { ${body} return it > 1; });`],
  [2, (body) => `[1, 2, 3].find((it) => { ${body} return it === 2; });`],
  [1, (body) => `[1, 2, 3].some((it) => { ${body} return it === 1; });`],
  [2, (body) => `[1, 2, 3].reduce((sum, it) => { ${body} return sum + it; });`],
  [1, (body) => `[2, 1].sort((left, right) => { ${body} return left - right; });`],
  [
    1,
    (body) =>
      `const make = (): u32 => { ${body} return 1; }; const take = (it: u32 = make()) => it; take(); take(2);`,
  ],
  [
    1,
    (body) =>
      `const make = (): u32 => { ${body} return 1; }; const given: { p?: u32; q?: u32 } = { q: 2 }; const { p = make(), q = make() } = given; assert(p + q === 3);`,
  ],
  [2, (body) => `forEachInScope([1, 2], () => { ${body} });`],
];

export const inFunction: Hazard = (random, _type, place) => {
  const [times, text] = random.pick(FUNCTIONS);
  const body = place.inner();
  return {
    text: `{ ${text(body.text)} }`,
    run(run) {
      for (let left = times; left > 0; left--) body.run(run);
    },
  };
};

/** Storage is undone by a failure, and variables are not. */
export const inTransaction: Hazard = (_random, _type, place) => {
  const body = place.inner(true);
  return {
    text: `pushOutcome(out, transactional(() => { ${body.text} })); scribble(); ${push("a")} ${push("b")}`,
    run(run) {
      const before = copyOf(run.stored);
      let outcome = "00";
      try {
        body.run(run);
      } catch (error) {
        if (!(error instanceof Failure) || error instanceof OutOfWeight) throw error;
        run.stored = before;
        outcome = `01${error.message}`;
      }
      run.out.push(...Array.from(fromHex(outcome), BigInt), run.a, run.b);
    },
  };
};

const hashOf = (key: bigint): string => toHex(blake2_128(u32(key)));
const KEYS = Array.from({ length: 16 }, (_, key) => BigInt(key)).sort((left, right) =>
  hashOf(left) < hashOf(right) ? -1 : 1,
);

/** In the order of their hashes, and with any that is written ahead of the loop. */
export function* entriesOf(run: Run): Generator<[key: bigint, value: bigint]> {
  for (const key of KEYS) {
    const value = run.stored.entries.get(key);
    if (value !== undefined) yield [key, value];
  }
}

export const inStorageLoop: Hazard = (_random, _type, place) => {
  const body = place.inner();
  return {
    text: `for (const [at, held] of RandomStorageEntries.Entries()) { ${body.text} scribble(); ${push("at")} ${push("u64(held)")} }`,
    run(run) {
      for (const entry of entriesOf(run)) {
        body.run(run);
        run.out.push(...entry);
      }
    },
  };
};
