// A running total is made inside a scope that frees its memory, and is read after it.
import { entriesOf } from "./nesting.js";
import { push, type Hazard, type Run } from "./statement.js";

/** How a `Balance` is put in a value of `type`, and read from one. */
interface Wrapping {
  readonly type: string;
  readonly make: (amount: string) => string;
  readonly read: (value: string) => string;
}

const WRAPPINGS: readonly Wrapping[] = [
  { type: "Balance", make: (it) => it, read: (it) => it },
  { type: "u64", make: (it) => `u64(${it})`, read: (it) => `BigInt(${it})` },
  { type: "string", make: (it) => `\`\${${it}}\``, read: (it) => `BigInt(${it})` },
  { type: "{ sum: Balance }", make: (it) => `{ sum: ${it} }`, read: (it) => `${it}.sum` },
  { type: "{ sum: u64 }", make: (it) => `{ sum: u64(${it}) }`, read: (it) => `BigInt(${it}.sum)` },
  {
    type: "{ sum?: u64 }",
    make: (it) => `{ sum: u64(${it}) }`,
    read: (it) => `BigInt(${it}.sum ?? 0)`,
  },
  { type: "[u32, Balance]", make: (it) => `[n, ${it}]`, read: (it) => `${it}[1]` },
  { type: "Balance[]", make: (it) => `[0n, ${it}]`, read: (it) => `${it}[1]` },
  {
    type: "Pricing",
    make: (it) => `{ kind: "Flat", amount: ${it} }`,
    read: (it) => `priceOf(${it})`,
  },
  { type: "() => Balance", make: (it) => `() => ${it}`, read: (it) => `${it}()` },
  { type: "() => Balance", make: (it) => `inCell(${it})`, read: (it) => `${it}()` },
];

/** Where the total is kept. `start` is a total of zero. */
type Holder = (
  wrapping: Wrapping,
  start: string,
) => {
  readonly declare: string;
  readonly set: (value: string) => string;
  readonly get: string;
};

const HOLDERS: readonly Holder[] = [
  ({ type, read }, start) => ({
    declare: `let total: ${type} = ${start};`,
    set: (it) => `total = ${it};`,
    get: read("total"),
  }),
  ({ type, read }, start) => ({
    declare: `let total: ${type} = ${start}; const readers = [() => ${read("total")}];`,
    set: (it) => `total = ${it};`,
    get: "readers[0]()",
  }),
  ({ type, read }, start) => ({
    declare: `let total: ${type} = ${start}; const keep = (it: ${type}) => { total = it; };`,
    set: (it) => `keep(${it});`,
    get: read("total"),
  }),
  ({ type, read }) => ({
    declare: `let total: (${type}) | undefined;`,
    set: (it) => `total = ${it};`,
    get: `(total === undefined ? 0n : ${read("total")})`,
  }),
  ({ type, read }) => ({
    declare: `const older: { total?: ${type} } = {};`,
    set: (it) => `older.total = ${it};`,
    get: `(older.total === undefined ? 0n : ${read("older.total")})`,
  }),
  ({ type, read }, start) => ({
    declare: `const older: (${type})[] = [${start}];`,
    set: (it) => `older.push(${it});`,
    get: read("older[older.length - 1]"),
  }),
  ({ type, read }, start) => ({
    declare: `const older: ((${type}) | undefined)[] = [${start}];`,
    set: (it) => `older[0] = ${it};`,
    get: read("older[0]!"),
  }),
  ({ type, read }, start) => ({
    declare: `const older = new Map<u32, ${type}>(); older.set(1, ${start});`,
    set: (it) => `older.set(1, ${it});`,
    get: read("older.get(1)!"),
  }),
];

const threeSteps = ({ n }: Run): [bigint, bigint][] => [0n, 1n, 2n].map((key) => [key, n + key]);
const KEYS = "const keys: u32[] = [0, 1, 2];";
const VALUE = "const value = BigInt(n) + BigInt(key);";

/** Each runs `step` with a `key` and a `value`. */
const SCOPES: readonly (readonly [
  text: (step: string) => string,
  steps: (run: Run) => Iterable<[bigint, bigint]>,
])[] = [
  [(step) => `for (const [key, value] of RandomStorageEntries.Entries()) { ${step} }`, entriesOf],
  [
    (step) =>
      `for (const key of RandomStorageEntries.Entries().keys()) { const value = RandomStorageEntries.Entries().get(key).value; ${step} }`,
    entriesOf,
  ],
  [(step) => `${KEYS} forEachInScope(keys, (key) => { ${VALUE} ${step} });`, threeSteps],
  [
    (step) => `${KEYS} for (const key of keys) transactional(() => { ${VALUE} ${step} }).orFail();`,
    threeSteps,
  ],
  [
    (step) =>
      `${KEYS} for (const key of keys) assert(transactional(() => { ${VALUE} ${step} assert(key > 2); }).failed);`,
    threeSteps,
  ],
];

export const outliving: Hazard = (random) => {
  const wrapping = random.pick(WRAPPINGS);
  const { declare, set, get } = random.pick(HOLDERS)(wrapping, wrapping.make("0n"));
  const [scope, steps] = random.pick(SCOPES);
  // A total must also last through the steps that leave it alone.
  const skipped = BigInt(random.below(4));
  const step = `scribble(); if (key % 3 != ${skipped}) { const sum = ${get} + value; ${set(wrapping.make("sum"))} }`;
  const entry = BigInt(random.below(16));
  return {
    text: `{ RandomStorageEntries.Entries().insert(${entry}, BigInt(n)); ${declare} ${scope(step)} scribble(); ${push(`u64(${get})`)} }`,
    run(run) {
      run.stored.entries.set(entry, run.n);
      const counted = [...steps(run)].filter(([key]) => key % 3n !== skipped);
      run.out.push(counted.reduce((sum, [, value]) => sum + value, 0n));
    },
  };
};
