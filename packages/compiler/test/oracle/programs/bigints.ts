// Unsigned 128-bit arithmetic, mostly where its two halves meet.

const MAX = 340282366920938463463374607431768211455n;

function edges(): bigint[] {
  return [
    0n,
    1n,
    4294967295n,
    4294967296n,
    9223372036854775808n,
    18446744073709551615n,
    18446744073709551616n,
    18446744073709551617n,
    0x123456789abcdef0fedcba987654321n,
    1n << 127n,
    MAX,
  ];
}

function table(cell: (a: bigint, b: bigint) => string): string {
  return edges()
    .map((a) =>
      edges()
        .map((b) => cell(a, b))
        .join(),
    )
    .join(";");
}

function gcd(a: u128, b: u128): u128 {
  return b === 0n ? a : gcd(b, a % b);
}

export function literalsInEveryBase(): string {
  return `${0xffff_ffff_ffff_ffff_ffn} ${0b1011n} ${0o777n} ${1_000_000_000_000_000_000_000n} ${MAX}`;
}

export function additionCarries(): string {
  return table((a, b) => (a <= MAX - b ? `${a + b}` : "-"));
}

export function subtractionBorrows(): string {
  return table((a, b) => (a >= b ? `${a - b}` : "-"));
}

export function multiplicationAtTheEdges(): string {
  return table((a, b) => (b === 0n || a <= MAX / b ? `${a * b}` : "-"));
}

export function divisionAtTheEdges(): string {
  return table((a, b) => (b ? `${a / b}` : "-"));
}

export function remainderAtTheEdges(): string {
  return table((a, b) => (b ? `${a % b}` : "-"));
}

export function comparisonsAtTheEdges(): string {
  return table((a, b) =>
    [a < b, a <= b, a > b, a >= b, a === b, a !== b, a == b, a != b]
      .map((holds) => (holds ? 1 : 0))
      .join(""),
  );
}

export function bitOperatorsAtTheEdges(): string {
  return table((a, b) => `${a & b}/${a | b}/${a ^ b}`);
}

export function shiftsLeft(): string {
  return [0n, 1n, 31n, 32n, 63n, 64n, 65n, 124n].map((by) => 13n << by).join();
}

export function shiftsRight(): string {
  return [0n, 1n, 32n, 63n, 64n, 65n, 127n, 128n, 129n, 256n, 4294967296n]
    .map((by) => (MAX - 5n) >> by)
    .join();
}

export function zeroShiftsAnyDistance(): string {
  return [0n, 128n, 300n].map((by) => 0n << by).join();
}

export function powersThatJustFit(): string {
  const raise = (a: bigint, b: bigint) => a ** b;
  return `${raise(2n, 127n)} ${raise(10n, 38n)} ${raise(3n, 80n)} ${raise(18446744073709551615n, 2n)} ${raise(MAX, 1n)} ${raise(0n, 0n)} ${raise(1n, 1000n)} ${raise(0n, 500n)}`;
}

export function everyBigintAssignment(): string {
  let n = 1n << 64n;
  return `${(n += 5n)} ${(n -= 6n)} ${(n *= 1000n)} ${(n /= 7n)} ${(n %= 1n << 60n)} ${(n **= 2n)} ${(n >>= 9n)} ${(n <<= 3n)} ${(n |= 5n)} ${(n &= MAX - 1n)} ${(n ^= MAX)}`;
}

export function incrementCrossesTheHalves(): string {
  let n = 18446744073709551615n;
  const before = n;
  return `${n++} ${n} ${n--} ${n} ${++n} ${--n} ${before}`;
}

export function decimalTextKeepsInnerZeros(): string {
  const log: string[] = [];
  for (let power = 0n; power <= 38n; power++)
    log.push(`${10n ** power}`, `${10n ** power + 1n}`, `${10n ** power - 1n}`);
  return log.join();
}

export function bigintToText(): string {
  const n = (1n << 100n) + 255n;
  return n.toString() + " " + n.toString(16) + " " + n + " " + String(n) + " " + 5n.toString(2);
}

export function widenedFromEachInteger(): string {
  const a: u8 = 255;
  const b: u16 = 65535;
  const c: u32 = 4294967295;
  const d: u64 = 9007199254740991;
  const e: i32 = 2147483647;
  const f: i64 = 5000000000;
  return `${BigInt(a) + BigInt(b) + BigInt(c) * BigInt(d) + BigInt(e) + BigInt(f)} ${BigInt([1, 2].length)} ${BigInt(0)} ${BigInt(9007199254740991)}`;
}

export function narrowedByNumber(): string {
  const big = (1n << 100n) + 5000000000n;
  const wide = Number(big % (1n << 40n));
  const small: u8 = Number(big >> 93n);
  return `${wide + 1} ${small} ${["a", "b", "c"][Number(big % 3n)]}`;
}

export function bigintComparesWithIntegers(): string {
  const small: u32 = 7;
  const below: i32 = -1;
  return [0n, 7n, (1n << 64n) + 7n]
    .map((n) => `${n > small}/${n <= small}/${below < n}/${n > 0}`)
    .join();
}

export function bigintParameterIsAValue(): string {
  const spend = (n: u128) => {
    n -= 1n;
    n--;
    return n;
  };
  const items = [10n];
  const mine: bigint = items[0];
  return `${spend(mine)} ${spend(items[0])} ${mine} ${items}`;
}

export function filledBigintsAreSeparate(): string {
  const items = new Array<bigint>(3).fill(1n);
  items[1]++;
  items[2] += 5n;
  return `${items}`;
}

export function greatestCommonDivisor(): string {
  return `${gcd(2n ** 40n * 3n ** 50n, 6n ** 45n)} ${gcd(MAX, 18446744073709551617n)}`;
}

export function modularPower(): string {
  const modulus = 18446744073709551557n;
  let result = 1n;
  for (let base = 3n, power = MAX; power > 0n; power >>= 1n, base = (base * base) % modulus)
    if (power & 1n) result = (result * base) % modulus;
  return `${result}`;
}

export function integerSquareRoot(): string {
  return edges()
    .map((n) => {
      if (n < 2n) return n;
      let [x, y] = [n, n / 2n + 1n];
      while (y < x) [x, y] = [y, (y + n / y) / 2n];
      return x;
    })
    .join();
}

export function pseudoRandomDivisions(): string {
  const log: string[] = [];
  let state = 88172645463325252n;
  const next = () => (state = (state * 6364136223846793005n + 1442695040888963407n) % (1n << 64n));
  for (let i = 0n; i < 128n; i += 3n) {
    const a = (next() << 64n) | next();
    const b = (((next() << 64n) | next()) >> i) + 1n;
    log.push(`${a / b}r${a % b}`);
  }
  return log.join();
}

export function sharesWhoseProductPasses128Bits(): string {
  const stakes = [3n * 10n ** 19n, 2n * 10n ** 37n, 1n, 0n, 2n ** 32n - 1n, 2n ** 127n];
  const raised = stakes.reduce((sum, stake) => sum + stake, 0n);
  const log: string[] = [];
  const noted = (n: bigint): bigint => {
    log.push(`${n}`);
    return n;
  };
  const small = (noted(7n) * noted(5n)) / noted(2n);
  return `${stakes.map((stake) => ((raised - 5n) * stake) / raised).join()} ${small} ${log.join()}`;
}

export function shareOfConstantsHasItsType(): string {
  const most = 2n ** 127n;
  const shares = [(most * 6n) / 4n, 1n].map((it) => (it * 6n) / 8n);
  const chain = (((((((most * 3n) / 4n) * 3n) / 4n) * 3n) / 4n) * 3n) / 4n;
  return `${shares} ${chain}`;
}
