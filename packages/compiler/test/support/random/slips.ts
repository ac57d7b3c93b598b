// Mistakes in everyday TypeScript, each of which shows only when a condition holds.
import { ERRORS } from "./integers.js";
import { failIf, push, rarely, type Hazard } from "./statement.js";

type Slip = (condition: string) => string;

/** Each leaves `n` in `seen`, if it does not fail. */
const ABSENT: readonly Slip[] = [
  (it) => `const held: u32 | undefined = ${it} ? undefined : n; seen = held!;`,
  (it) => `const held: { at: u32 } | null = ${it} ? null : { at: n }; seen = held!.at;`,
  (it) => `const map = new Map([[n, BigInt(n)]]); seen = u32(map.get(${it} ? n ^ 1 : n)!);`,
  (it) => `const map = new Map<u32, u32>(); map.set(n, n); seen = map.get(${it} ? n ^ 1 : n);`,
  (it) => `seen = [n].find(() => !(${it}))!;`,
  (it) => `seen = [n].at(${it} ? 1 : -1)!;`,
  (it) => `seen = [n].filter(() => !(${it})).pop()!;`,
  (it) => `seen = [n].filter(() => !(${it})).reduce((sum, item) => sum + item);`,
  // In the rest, a call undoes a narrowing.
  (it) => `let held: u32 | undefined = n; const drop = () => { if (${it}) held = undefined; };
    if (held !== undefined) { drop(); seen = held; }`,
  (
    it,
  ) => `const lot: { best?: { at: u32 } } = { best: { at: n } }; const drop = () => { if (${it}) lot.best = undefined; };
    if (lot.best) { drop(); seen = lot.best.at; }`,
  (it) => `const lot: { pricing: Pricing } = { pricing: { kind: "Flat", amount: BigInt(n) } };
    if (lot.pricing.kind === "Flat") { makeFree(lot, ${it}); seen = u32(lot.pricing.amount); }`,
  (
    it,
  ) => `let pricing = pricingOf(1, n); const change = () => { if (${it}) pricing = pricingOf(2, n); };
    switch (pricing.kind) { case "Flat": twice(change); seen = u32(pricing.amount); }`,
];

export const absent: Hazard = (random) => {
  const { text, holds } = rarely(random);
  return {
    text: `{ let seen: u32 = 0; ${random.pick(ABSENT)(text)} ${push("seen")} }`,
    run(run) {
      failIf(holds(run), ERRORS.other);
      run.out.push(run.n);
    },
  };
};

const CHANGES: readonly string[] = [
  "const alias = TIERS; alias.push(5);",
  "const alias = TIERS; alias[1] = 5;",
  "const alias = TIERS; alias.sort((left, right) => right - left);",
  "const alias = TIERS; alias.length = 0;",
  "const [alias] = [TIERS]; alias.reverse();",
  "const alias = TERMS; alias.fee += 1n;",
  "const { steps } = TERMS; steps.pop();",
  "const copy = { ...TERMS }; copy.steps[0].size++;",
  "TERMS.steps.forEach((step) => { step.size = 0; });",
  "for (const step of TERMS.steps) step.size *= 2;",
  "const alias = ALLOWED; alias.add(9);",
  "const alias = ALLOWED; alias.clear();",
  "const alias = RATES; alias.set(1, 0n);",
  "const alias = RATES; alias.delete(1);",
];

/** All pallets share the constants, so a change would show in any later unit on an importer. */
export const constant: Hazard = (random) => {
  const { text, holds } = rarely(random);
  const change = random.pick(CHANGES);
  const isCaught = random.chance(0.5);
  const attempt = isCaught
    ? `pushOutcome(out, transactional(() => { ${change} }));`
    : `if (${text}) { ${change} }`;
  return {
    text: `${attempt} pushConstants(out);`,
    run(run) {
      if (isCaught) run.out.push(1n, BigInt(`0x${ERRORS.other}`));
      else failIf(holds(run), ERRORS.other);
      run.out.push(10n, 20n, 30n, 7n, 1n, 2n, 3n, 4n, 1n, 50n);
    },
  };
};

/** Each defines `down`, which goes as deep as it is told and returns that depth. */
const RECURSIONS: readonly string[] = [
  "const down = (left: u32): u32 => (left === 0 ? 0 : down(left - 1) + 1);",
  "let levels: u32 = 0; function down(left: u32): u32 { if (left > 0) { levels++; down(left - 1); } return levels; }",
  "function down(left: u32): u32 { return left === 0 ? 0 : across(left) + 1; } function across(left: u32): u32 { return down(left - 1); }",
  "const down = (left: u32): u32 => (left === 0 ? 0 : [left - 1].map(down)[0] + 1);",
  "let down = (left: u32): u32 => left; down = (left) => (left === 0 ? 0 : down(left - 1) + 1);",
  "const down = (left: u32): u32 => { let go = (): u32 => 0; for (let i: u32 = 0; i < min<u32>(left, 5000); i++) { const inner = go; go = () => inner() + 1; } return go(); };",
];

export const recursion: Hazard = (random) => {
  const { text, holds } = rarely(random);
  return {
    text: `{ ${random.pick(RECURSIONS)} ${push(`down(${text} ? 1_000_000 : n % 40)`)} }`,
    run(run) {
      failIf(holds(run), ERRORS.exhausted);
      run.out.push(run.n % 40n);
    },
  };
};

const SPREADS: readonly string[] = [
  "let all: u64[] = [1]; while (all.length > 0) all = [...all, ...all];",
  "let all = [x]; while (all.length > 0) all = [...all, y];",
  "let bag = { items: [n], size: 1 }; while (bag.size > 0) bag = { ...bag, items: [...bag.items, ...bag.items] };",
  "const all: u64[] = [1]; while (all.length > 0) all.push(...all);",
];

/** If it is caught, its memory must come back. So it stands alone in its action, and attaches nothing. */
export const spread: Hazard = (random, _type, { isCaught }) => {
  const { text, holds } = rarely(random);
  const fill = random.pick(SPREADS);
  if (!isCaught && random.chance(0.5))
    return { text: `if (${text}) { ${fill} }`, run: (run) => failIf(holds(run), ERRORS.exhausted) };
  return {
    text: `if (${text}) { pushOutcome(out, transactional(() => { ${fill} })); transactional(() => { Bytes.repeat(0, 10_000_000); }).orFail(); }`,
    run(run) {
      if (holds(run)) run.out.push(1n, BigInt(`0x${ERRORS.exhausted}`));
    },
  };
};
