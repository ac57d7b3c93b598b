// Optional, default and rest parameters, spread arguments, and inferred types.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

function greet(name: string, title?: string) {
  return title === undefined ? name : `${title} ${name}`;
}

function range(from: i32, to = from + 3, step = to > from ? 1 : -1) {
  const items: i32[] = [];
  for (let n = from; n !== to; n += step) items.push(n);
  return items;
}

function logged(log: string[], a = note(log, "default a", 1), b = note(log, "default b", 2)) {
  log.push(`body ${a}${b}`);
}

function append(n: i32, items: i32[] = []) {
  items.push(n);
  return items;
}

function sum(...items: bigint[]) {
  return items.reduce((total, n) => total + n, 0n);
}

function scribble(first: i32, ...rest: i32[]) {
  rest.push(first);
  return rest;
}

function label(name: string, n: i32, flag: bool) {
  return `${name}${n}${flag}`;
}

function positive(n: i32) {
  if (n > 0) return n;
}

function parse(word: string) {
  if (word === "") return null;
  return { word, size: word.length };
}

function classify(n: i32) {
  if (n < 0) return { kind: "Debt" as const, owed: -n };
  return { kind: "Credit" as const, held: BigInt(n) };
}

function sign(n: i32) {
  return n < 0 ? "minus" : n > 0 ? "plus" : "zero";
}

function widest(small: u8, wide: u64, pick: bool) {
  if (pick) return small;
  return wide;
}

function zeroFirst(wide: u64) {
  if (wide < 5) return 0;
  return wide;
}

function early() {
  return later() + 1n;
}

function later() {
  return 1n << 64n;
}

function makeAccount(start: bigint) {
  let funds = start;
  return { deposit: (n: bigint) => (funds += n), read: () => funds };
}

function shapes(flag: bool) {
  return flag ? { a: 1, b: "x" } : { a: 2 };
}

class Meter {
  count = 0;
  total = 0n;
  name = "meter";
  enabled = true;
  marks = [1, 2];
  seen = new Set<string>();
  origin = { x: 0, y: 0 };
  get mean() {
    return this.count === 0 ? undefined : this.total / BigInt(this.count);
  }
  get summary() {
    return { name: this.name, mean: this.mean };
  }
  record(n: bigint, times = this.count + 1) {
    this.count += times;
    this.total += n;
    return this.count;
  }
}

export function optionalParameter(): string {
  return `${greet("ann")} ${greet("ann", "dr")} ${greet("ann", undefined)} ${greet("ann", "")}`;
}

export function defaultsUseEarlierParameters(): string {
  return `${range(1)} ${range(3, 0)} ${range(0, 6, 2)} ${range(0, undefined, 3)}`;
}

export function defaultsRunAfterAllArguments(): string {
  const log: string[] = [];
  logged(log, undefined, note(log, "argument", 5));
  logged(log, 0);
  logged(log);
  return log.join();
}

export function defaultDependsOnTheValueAtRunTime(): string {
  const log: string[] = [];
  for (const n of [0, undefined]) logged(log, n, n);
  return log.join();
}

export function defaultIsFreshForEachCall(): string {
  const mine = [0];
  return `${append(1)} ${append(2)} ${append(3, mine)} ${mine}`;
}

export function defaultSeesItsOwnScope(): string {
  const rate = 2;
  const scale = (n: i32, by = rate) => n * by;
  {
    const rate = 100;
    return `${scale(3)} ${scale(3, rate)}`;
  }
}

export function restParameters(): string {
  return `${sum()} ${sum(1n)} ${sum(1n, 2n, 1n << 64n)}`;
}

export function spreadAmongArguments(): string {
  const items = [1n, 2n];
  return `${sum(...items)} ${sum(10n, ...items, 100n, ...new Set(items))}`;
}

export function restIsANewArray(): string {
  const items = [1, 2];
  const rest = scribble(0, ...items);
  return `${rest} ${items} ${scribble(5)}`;
}

export function tupleSpreadsIntoParameters(): string {
  const all: [string, i32, bool] = ["a", 1, true];
  const some: [i32, bool] = [2, false];
  return `${label(...all)} ${label("b", ...some)}`;
}

export function closureWithOptionalAndRest(): string {
  const join = (separator?: string, ...parts: i32[]) => parts.join(separator ?? "-");
  return `${join()} ${join(undefined, 1, 2)} ${join("", 3, 4)}`;
}

export function storedFunctionKeepsItsDefaults(): string {
  const make: (from: i32) => i32[] = range;
  const hello: (name: string) => string = greet;
  const alias = range;
  return `${make(1)} ${hello("a")} ${alias(2, 4)}`;
}

export function fallingOffTheEndGivesUndefined(): string {
  return `${positive(2)} ${positive(0)} ${positive(-1) ?? 7}`;
}

export function inferredNullableRecord(): string {
  return `${parse("") === null} ${parse("abc")?.size} ${parse("")?.size}`;
}

export function inferredUnionOfRecords(): string {
  return [-3, 4]
    .map(classify)
    .map((entry) => (entry.kind === "Debt" ? `${entry.owed}` : `${entry.held * 2n}`))
    .join();
}

export function inferredUnionOfLiterals(): string {
  return [-1, 0, 1]
    .map(sign)
    .filter((word) => word !== "zero")
    .join();
}

export function inferredFromTheWidestReturn(): string {
  return `${widest(7, 5000000000, true)} ${widest(7, 5000000000, false)} ${zeroFirst(1)} ${zeroFirst(5000000000)}`;
}

export function inferredThroughALaterFunction(): string {
  return `${early()}`;
}

export function inferredRecordOfClosures(): string {
  const account = makeAccount(5n);
  account.deposit(2n);
  return `${account.deposit(1n)} ${account.read()}`;
}

export function inferredFromRecordsWithDifferentFields(): string {
  return [true, false]
    .map(shapes)
    .map(({ a, b }) => `${a}${b}`)
    .join();
}

export function inferredFieldTypes(): string {
  const meter = new Meter();
  meter.marks.push(meter.count - 1);
  meter.seen.add(meter.name);
  meter.origin.x -= 2;
  meter.enabled = !meter.enabled;
  return `${meter.marks} ${meter.seen.size} ${meter.origin.x} ${meter.enabled}`;
}

export function inferredGettersAndMethodDefault(): string {
  const meter = new Meter();
  const before = `${meter.summary.mean}`;
  return `${before} ${meter.record(10n)} ${meter.record(20n)} ${meter.summary.mean}`;
}

export function arrayLiteralTakesItsWidestElement(): string {
  const small: u8 = 1;
  const wide: u64 = 5000000000;
  return `${[small, wide]} ${[0, wide]} ${[undefined, small].map((n) => n ?? 9)}`;
}

export function emptyArrayTakesItsTypeFromPushes(): string {
  const items = [];
  for (const n of [1n, 2n]) items.push(n * 2n);
  return items.join();
}
