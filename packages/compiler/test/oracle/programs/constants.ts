// Module-level constants of every form.

type Tier = "Gold" | "Silver";

type Rule =
  | { readonly kind: "Flat"; readonly fee: bigint }
  | { readonly kind: "Share"; readonly parts: bigint };

interface Limits {
  readonly least: u32;
  readonly most?: u64;
  readonly tags: readonly string[];
}

const COUNT = 3;

const WIDE: u64 = 5000000000;

const BELOW: i8 = -7;

const UNIT = 10n ** 12n;

const DEPOSIT = 5n * UNIT + BigInt(COUNT);

const NAME = "chain";

const TITLE = `${NAME} #${COUNT} at ${UNIT}`;

const IS_LARGE = DEPOSIT > UNIT && COUNT > 2;

const PRIMES: readonly u32[] = [2, 3, 5, 7];

const MORE_PRIMES: readonly u32[] = [...PRIMES, 11];

const SQUARES: readonly u32[] = PRIMES.map((n) => n * n);

const TOTAL = PRIMES.reduce((sum, n) => sum + BigInt(n), 0n);

const TIERS = ["Gold", "Silver"] as const;

const LIMITS: Limits = { least: 0, tags: ["a", "b"] };

const WIDER: Limits = { ...LIMITS, most: WIDE };

const CONFIG = { name: NAME, fees: { base: 2n, steps: [1, 10, 100] }, live: false } as const;

const {
  fees: { base: BASE_FEE },
  live: IS_LIVE,
} = CONFIG;

const [FIRST_PRIME, SECOND_PRIME] = PRIMES;

const PAIR: readonly [string, bigint] = ["pair", UNIT];

const RULES: readonly Rule[] = [
  { kind: "Flat", fee: 4n },
  { kind: "Share", parts: 10n },
];

const RATES: ReadonlyMap<Tier, u32> = new Map<Tier, u32>([
  ["Silver", 1],
  ["Gold", 0],
]);

const RESERVED: ReadonlySet<string> = new Set(["root", NAME]);

const BONUS: Readonly<Record<Tier, bigint>> = { Gold: UNIT, Silver: 0n };

const ORIGIN = { x: 0, y: -1 } as const satisfies { x: i32; y: i32 };

const ABSENT: u32 | undefined = PRIMES.find((n) => n > 100);

const FACTORIAL = factorial(25n);

const GRID: readonly (readonly i32[])[] = [[1, 2], [3]];

const PLAIN_LIST = [4, 5, 6];

const PLAIN_RECORD = { low: 1, high: 9n };

const toUnits = (n: u32) => BigInt(n) * UNIT;

// Refused: triple can change, and would keep its value between extrinsics on some nodes and not on others
const triple = multiplier(3n);

class Ratio {
  constructor(
    readonly top: bigint,
    readonly bottom: bigint,
  ) {}
  of(n: bigint) {
    return (n * this.top) / this.bottom;
  }
}

const THIRD = new Ratio(1n, 3n);

function factorial(n: bigint): bigint {
  return n ? n * factorial(n - 1n) : 1n;
}

function multiplier(by: bigint) {
  return (n: bigint) => n * by;
}

function limits() {
  return LIMITS;
}

export function integerConstants(): string {
  return `${COUNT + 1} ${WIDE * 2} ${BELOW} ${WIDE + COUNT}`;
}

export function bigintConstants(): string {
  let mine = DEPOSIT;
  mine += UNIT;
  mine++;
  return `${mine} ${DEPOSIT} ${UNIT}`;
}

export function stringAndBooleanConstants(): string {
  return `${TITLE} ${TITLE.length} ${IS_LARGE}`;
}

export function arrayConstants(): string {
  return `${PRIMES} ${MORE_PRIMES} ${PRIMES.includes(5)} ${PRIMES.length}`;
}

export function constantsMadeByCallbacks(): string {
  return `${SQUARES} ${TOTAL} ${ABSENT ?? 0} ${ABSENT}`;
}

export function copyOfAConstantMayChange(): string {
  const mine = [...PRIMES].reverse();
  mine.push(1);
  const other = PRIMES.slice();
  other[0] = 0;
  const changed = { ...LIMITS, least: 4 };
  changed.least++;
  return `${mine} ${other} ${PRIMES} ${changed.least} ${LIMITS.least}`;
}

export function constantHasOneIdentity(): string {
  return `${limits() === LIMITS} ${WIDER.tags === LIMITS.tags} ${WIDER === LIMITS} ${new Set([LIMITS, limits()]).size} ${RULES.indexOf(RULES[1])}`;
}

export function recordConstants(): string {
  return `${LIMITS.least} ${LIMITS.most} ${WIDER.most} ${WIDER.tags}`;
}

export function nestedConstRecord(): string {
  return `${CONFIG.name} ${CONFIG.fees.steps.map((n) => BigInt(n) * CONFIG.fees.base)} ${CONFIG.live}`;
}

export function destructuredConstants(): string {
  return `${BASE_FEE} ${IS_LIVE} ${FIRST_PRIME * SECOND_PRIME}`;
}

export function tupleConstant(): string {
  const [name, amount] = PAIR;
  return `${name} ${amount} ${PAIR[1] / 2n}`;
}

export function unionConstants(): string {
  return RULES.map((rule) => (rule.kind === "Flat" ? rule.fee : 1000n / rule.parts)).join();
}

export function mapConstant(): string {
  const mine = new Map(RATES);
  mine.set("Gold", 5);
  return `${TIERS.map((tier) => RATES.get(tier) ?? 9)} ${[...RATES.keys()]} ${mine.get("Gold")}`;
}

export function setConstant(): string {
  return `${RESERVED.has("chain")} ${RESERVED.has("x")} ${[...RESERVED]}`;
}

// Refused: above
export function lookupTableConstant(): string {
  return TIERS.map((tier) => BONUS[tier]).join();
}

// Refused: A number's size must be known
export function typeTakenFromAConstant(): string {
  const pick = (tier: (typeof TIERS)[0 | 1]) => tier.length;
  const copy: typeof PLAIN_RECORD = { low: 2, high: 3n };
  return `${pick("Gold")} ${copy.high}`;
}

export function satisfiedConstant(): string {
  return `${ORIGIN.x} ${ORIGIN.y}`;
}

export function constantFromALaterFunction(): string {
  return `${FACTORIAL}`;
}

export function nestedArrayConstant(): string {
  return GRID.map((row) => row.join("+")).join();
}

export function constantsThatAreNeverChanged(): string {
  return `${PLAIN_LIST.map((n) => n + PLAIN_RECORD.low)} ${PLAIN_RECORD.high}`;
}

// Refused: above
export function functionConstants(): string {
  return `${PRIMES.map(toUnits).map(triple)} ${triple(toUnits(1))}`;
}

export function instanceConstant(): string {
  return `${THIRD.of(DEPOSIT)}`;
}

export function constantsAsCaseLabels(): string {
  return [3, 4]
    .map((n) => {
      switch (n) {
        case COUNT:
          return NAME;
        default:
          return "-";
      }
    })
    .join();
}
