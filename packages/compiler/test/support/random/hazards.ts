// The statements that random pallets are made of. Each comes with what TypeScript would make of it.
import type { Random } from "@subsembly/test-support/random";
import { balance } from "./balances.js";
import { endless } from "./endless.js";
import {
  checked,
  ERRORS,
  OPERATORS,
  randomExpression,
  TYPES,
  type IntegerType,
} from "./integers.js";
import { outliving } from "./lifetimes.js";
import { inFunction, inStorageLoop, inTransaction } from "./nesting.js";
import { parcel } from "./parcels.js";
import { absent, constant, recursion, spread } from "./slips.js";
import {
  failIf,
  inTurn,
  push,
  rarely,
  type Hazard,
  type Place,
  type Statement,
} from "./statement.js";
import { changedOnTheWay } from "./tables.js";

const arithmetic: Hazard = (random, own) => {
  const expression = randomExpression(
    random,
    random.pick([own, own, ...TYPES]),
    own,
    random.between(1, 3),
  );
  return { text: push(expression.text), run: (run) => run.out.push(expression.value(run)) };
};

const assignment: Hazard = (random, type) => {
  const [symbol, apply] = random.pick(Object.entries(OPERATORS));
  return {
    text: `{ const all: ${type}[] = [a, b]; let i = 0; all[i++] ${symbol}= b; a = all[0]; ${push("a")} ${push("i")} }`,
    run: (run) => run.out.push((run.a = checked(apply(run.a, run.b), type)), 1n),
  };
};

const step: Hazard = (random, type) => {
  const [symbol, change] = random.pick([
    ["++", 1n],
    ["--", -1n],
  ] as const);
  const isPostfix = random.chance(0.5);
  return {
    text: push(isPostfix ? `b${symbol}` : `${symbol}b`),
    run(run) {
      const before = run.b;
      run.b = checked(before + change, type);
      run.out.push(isPostfix ? before : run.b);
    },
  };
};

/** Each fails when `n` leaves a given remainder. */
const SLIPS: readonly (readonly [text: (condition: string) => string, error?: string])[] = [
  [(it) => `if (${it}) throw new Error("thrown");`, ERRORS.other],
  [(it) => `assert(!(${it}), "asserted");`, ERRORS.other],
  [(it) => `ensure(!(${it}), RandomErrors.Refused());`],
  [(it) => `(${it} ? Option.none<u32>() : Option.some<u32>(1)).orFail(RandomErrors.Refused());`],
  [(it) => `(${it} ? RandomErrors.Refused() : DispatchResult.ok()).orFail();`],
  [(it) => `{ const list: u32[] = [1, 2]; assert(list[${it} ? 2 : 1] == 2); }`, ERRORS.other],
  [(it) => `if (${it}) RandomStorageEntries.Entries().get(u32.MAX_VALUE).value;`, ERRORS.other],
  [
    (it) =>
      `RandomStorageEntries.Few().put(new Array<u8>(${it} ? 4 : 3)); RandomStorageEntries.Few().remove();`,
    ERRORS.other,
  ],
  [
    (it) => `if (${it}) { const last: u32 = new Array<u32>().pop(); out.push(last); }`,
    ERRORS.other,
  ],
  [
    (it) => `if (${it}) { const found: u32 = new Map<u32, u32>().get(n); out.push(found); }`,
    ERRORS.other,
  ],
  [
    (it) => `if (${it}) new Array<Bytes>(2).forEach((item: Bytes): void => { item.toHex(); });`,
    ERRORS.other,
  ],
  [(it) => `if (${it}) Offchain.timestamp();`, ERRORS.other],
  [
    (it) => `{ const list: u32[] = [${it} ? 0 : 1]; list.map<u32>((item: u32): u32 => 7 / item); }`,
    ERRORS.byZero,
  ],
  [
    (it) =>
      `{ const list: u32[] = [${it} ? 0 : 2, 1]; list.sort((x: u32, y: u32): i32 => <i32>(x * y - 1)); }`,
    ERRORS.underflow,
  ],
  [(it) => `descend(${it} ? 1_000_000 : n % 200);`, ERRORS.exhausted],
  [
    (it) => `Bytes.repeat(0, ${it} ? 17_000_000 + (n % 50) * 1_000_000 : n % 1000);`,
    ERRORS.exhausted,
  ],
];

/** After it, an action that has kept its memory would leave the unit too little to go on with. */
const GREEDY: (typeof SLIPS)[number] = [
  (it) => `if (${it}) { let text = "ab"; while (text.length > 0) text += text; }`,
  ERRORS.exhausted,
];

const slip: Hazard = (random, _type, { isCaught }) => {
  const [text, error] = random.pick(isCaught ? SLIPS : [...SLIPS, GREEDY]);
  const condition = rarely(random);
  return {
    text: text(condition.text),
    run: (run) => failIf(condition.holds(run), error ?? run.refused),
  };
};

const write: Hazard = () => ({
  text: `RandomStorageEntries.Entries().insert(n % 16, u128.from(n)); bump(); RandomEvents.Wrote(n);`,
  run({ n, stored }) {
    stored.entries.set(n % 16n, n);
    stored.count++;
  },
});

const collections: Hazard = (random) => {
  const kinds = random.between(1, 5);
  const [type, key] = random.pick([
    ["AccountId", "AccountId.from(Bytes.repeat(<u8>key, 32))"],
    ["u128", "u128.from(key)"],
    ["Bytes", "Bytes.repeat(7, key)"],
    ["Spot", "new Spot(key)"],
  ]);
  return {
    text: `{ const set = new Set<${type}>(); const map = new Map<${type}, u32>();
      for (let i: u32 = 0; i < 12; i++) { const key = (i * i + (n % 9)) % ${kinds}; set.add(${key}); map.set(${key}, i); }
      ${push("set.size")} const values = map.values(); for (let i = 0; i < values.length; i++) ${push("values[i]")} }`,
    run({ n, out }) {
      const map = new Map<number, bigint>();
      for (let i = 0; i < 12; i++) map.set((i * i + Number(n % 9n)) % kinds, BigInt(i));
      out.push(BigInt(map.size), ...map.values());
    },
  };
};

const scoped: Hazard = () => ({
  text: `{ const sum = new Sum(); forEachInScope<Sum>([sum, sum, sum], (it: Sum): void => { it.value = it.value.saturatingAdd(u128.from(5)); it.parts.push(it.value); });
    Bytes.repeat(255, 500); ${push("sum.value.low")} ${push("sum.parts[0].low")} }`,
  run: ({ out }) => out.push(15n, 5n),
});

const iteration: Hazard = (random) => {
  const keeps = random.chance(0.5);
  return {
    text: `{ let total = u128.zero(); const kept: u128[] = []; const cursor = RandomStorageEntries.Entries().iterate();
      while (cursor.next()) { total = total.saturatingAdd(cursor.value); ${keeps ? "if (cursor.key % 3 == 0) kept.push(cursor.value);" : ""} Bytes.repeat(255, 100); }
      let rest: u64 = 0; for (let i = 0; i < kept.length; i++) rest += kept[i].low; ${push("total.low")} ${push("rest")} }`,
    run({ stored, out }) {
      const sum = (entries: [bigint, bigint][]): bigint =>
        entries.reduce((total, [, value]) => total + value, 0n);
      out.push(
        sum([...stored.entries]),
        sum([...stored.entries].filter(([key]) => keeps && key % 3n === 0n)),
      );
    },
  };
};

const undone: Hazard = (random) => {
  const failure = random.pick([
    'throw new Error("inner")',
    "RandomErrors.Refused().orFail()",
    "descend(1_000_000)",
    "Bytes.repeat(0, 20_000_000)",
  ]);
  return {
    text: push(
      `transactional(() => { bump(); if (RandomStorageEntries.Count().get() % 2 == 0) ${failure}; }).failed ? 1 : 0`,
    ),
    run({ stored, out }) {
      const fails = (stored.count + 1n) % 2n === 0n;
      if (!fails) stored.count++;
      out.push(fails ? 1n : 0n);
    },
  };
};

const PLAIN: readonly (readonly [weight: number, hazard: Hazard])[] = [
  [5, arithmetic],
  [1, assignment],
  [1, step],
  [4, slip],
  [3, write],
  [1, collections],
  [1, scoped],
  [1, iteration],
  [1, undone],
  [3, balance],
  [4, outliving],
  [2, absent],
  [1, constant],
  [1, recursion],
  [1, spread],
  [1, endless],
  [1, changedOnTheWay],
  [2, parcel],
];

const NESTING: typeof PLAIN = [
  [4, inFunction],
  [3, inTransaction],
  [1, inStorageLoop],
];

/** `depth` is how many others it may stand around. */
export function randomStatement(
  random: Random,
  type: IntegerType,
  depth = 2,
  isCaught = false,
): Statement {
  const place: Place = {
    isCaught,
    inner: (catches = isCaught) =>
      inTurn(
        Array.from({ length: random.between(1, 2) }, () =>
          randomStatement(random, type, depth - 1, catches),
        ),
      ),
  };
  const weights = depth > 0 ? [...PLAIN, ...NESTING] : PLAIN;
  return random.weighted(
    weights.map(([weight, hazard]) => [weight, () => hazard(random, type, place)]),
  );
}
