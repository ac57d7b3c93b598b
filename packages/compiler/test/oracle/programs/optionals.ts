// `undefined`, `null`, optional fields and optional chains.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

interface Inner {
  value: u32;
  tags?: string[];
}

interface Outer {
  inner?: Inner;
  name?: string;
}

interface Hooks {
  run?: (n: i32) => i32;
}

function outers(): Outer[] {
  return [{}, { inner: { value: 0 } }, { inner: { value: 2, tags: ["a", "b"] }, name: "n" }];
}

function threeWays(): (u32 | null | undefined)[] {
  return [0, null, undefined];
}

function half(n: u32): u32 | null {
  return n % 2 === 0 ? n / 2 : null;
}

function firstLong(words: string[]): string | undefined {
  for (const word of words) if (word.length > 2) return word;
  return;
}

export function nullAndUndefinedPrintDifferently(): string {
  return threeWays()
    .map((x) => `${x}`)
    .join();
}

export function strictEqualityTellsNullFromUndefined(): string {
  return threeWays()
    .map((x) => `${x === null}/${x === undefined}/${x !== null}`)
    .join();
}

export function looseEqualityJoinsNullAndUndefined(): string {
  return threeWays()
    .map((x) => `${x == null}/${x == undefined}/${x != null}`)
    .join();
}

export function nullableIsNeverUndefined(): string {
  return `${half(3) === undefined} ${half(3) === null} ${half(0) === null} ${half(3)} ${half(8)}`;
}

export function undefinedIsNeverNull(): string {
  const word = firstLong(["a"]);
  return `${word === null} ${word === undefined} ${word == null} ${word} ${firstLong(["a", "abc"])}`;
}

export function chainOnNullGivesUndefined(): string {
  const items: (Inner | null)[] = [null, { value: 1 }];
  return items
    .map((item) => `${item?.value} ${item?.value === undefined} ${item?.value === null}`)
    .join();
}

export function chainKeepsNullField(): string {
  const items: ({ next: string | null } | undefined)[] = [undefined, { next: null }, { next: "x" }];
  return items.map((item) => `${item?.next}`).join();
}

export function longChain(): string {
  return outers()
    .map((outer) => `${outer.inner?.tags?.[1]?.length}`)
    .join();
}

export function chainSkipsItsWholeTail(): string {
  const items: ({ inner: Inner } | undefined)[] = [undefined, { inner: { value: 4 } }];
  return items.map((item) => `${item?.inner.value.toString().length}`).join();
}

export function chainSkipsArgumentsAndIndexes(): string {
  const log: string[] = [];
  for (const outer of outers()) {
    log.push(`${outer.inner?.tags?.includes(note(log, "argument", "a"))}`);
    log.push(`${outer.inner?.tags?.[note(log, "index", 0)]}`);
  }
  return log.join();
}

export function chainEvaluatesItsHeadOnce(): string {
  const log: string[] = [];
  for (const outer of outers()) log.push(`${note(log, "head", outer).inner?.value ?? 99}`);
  return log.join();
}

export function optionalCall(): string {
  const log: string[] = [];
  const all: Hooks[] = [{}, { run: (n) => n * 2 }];
  for (const hooks of all) log.push(`${hooks.run?.(note(log, "argument", 4))}`);
  return log.join();
}

export function chainAsStatement(): string {
  const all = outers();
  for (const outer of all) outer.inner?.tags?.push("c");
  return all.map((outer) => outer.inner?.tags?.join("") ?? "-").join();
}

export function optionalFieldSetAndCleared(): string {
  const outer: Outer = {};
  const show = () => `${outer.name}`;
  const log = [show()];
  outer.name = "set";
  log.push(show());
  outer.name = undefined;
  log.push(show());
  return log.join();
}

export function optionalsCompareByValue(): string {
  const left: (bigint | undefined)[] = [undefined, 0n, 2n ** 70n];
  const right: (bigint | undefined)[] = [undefined, 1n - 1n, 1n << 70n];
  return left.map((a) => right.map((b) => (a === b ? 1 : 0)).join("")).join();
}

export function optionalIntegersCompareByValue(): string {
  return threeWays()
    .map((a) =>
      threeWays()
        .map((b) => `${a === b ? 1 : 0}${a == b ? 1 : 0}`)
        .join(" "),
    )
    .join();
}

export function joinLeavesAbsentValuesEmpty(): string {
  const words: (string | undefined)[] = ["a", undefined, "b"];
  return `${threeWays().join("|")} ${words}`;
}

export function defaultReplacesUndefinedButNotNull(): string {
  const show = (x: u32 | null = 5) => `${x}`;
  return threeWays()
    .map((x) => show(x))
    .join();
}

export function emptyArrayGivesUndefined(): string {
  const none: u32[] = [];
  return `${none.pop()} ${none.shift()} ${none.at(0)} ${none.at(-1)} ${none.find((n) => n === 0)} ${none.length}`;
}

export function atCountsFromTheEnd(): string {
  const items = [0, 10, 20];
  return [-4, -3, -1, 0, 2, 3].map((index) => `${items.at(index)}`).join();
}

export function optionalIsCopiedByValue(): string {
  let a: u64 | undefined = 5;
  const b = a;
  const holder: { kept?: u64 } = { kept: a };
  a += 1;
  a++;
  return `${a} ${b} ${holder.kept}`;
}

export function extremeValuesArePresent(): string {
  const a: (i32 | undefined)[] = [-1, -2147483648, 2147483647];
  const b: (u32 | undefined)[] = [4294967295];
  const c: (u8 | undefined)[] = [255];
  const d: (bigint | undefined)[] = [340282366920938463463374607431768211455n];
  return `${a.map((x) => x ?? 0)} ${b[0] ?? 0} ${c[0] ?? 0} ${d[0] ?? 0n}`;
}

export function mapHoldsUndefined(): string {
  const map = new Map<string, u32 | undefined>();
  map.set("a", undefined);
  map.set("b", 0);
  return `${map.has("a")} ${map.get("a") === undefined} ${map.get("a") ?? 3} ${map.get("b")} ${map.get("c")} ${map.size}`;
}

export function mapHoldsNull(): string {
  const map = new Map<string, Inner | null>([["a", null]]);
  return `${map.get("a") === null} ${map.get("a") === undefined} ${map.get("b") === null} ${map.get("b") === undefined}`;
}

export function nonNullAssertion(): string {
  const last = outers()[2];
  last.inner!.value += 3;
  return `${last.inner!.value} ${last.inner!.tags!.length} ${half(0)! + 1}`;
}

export function coalescingChain(): string {
  const log: string[] = [];
  for (const x of threeWays())
    log.push(`${x ?? note(log, "half", half(3)) ?? note(log, "again", half(4))}`);
  return log.join();
}

export function searchForAbsentValues(): string {
  const items = threeWays();
  return `${items.indexOf(undefined)} ${items.indexOf(null)} ${items.indexOf(0)} ${items.includes(1)}`;
}

export function popThatIsOnlyTested(): string {
  const stack = [1, 2, 3, 4, 5, 6, 7].map((id) => ({ id }));
  let count = 0;
  if (stack.pop()) count++;
  if (!stack.shift()) count++;
  const seen = [stack.pop() !== undefined, stack.shift() == null, Boolean(stack.pop())];
  count += stack.pop() ? 1 : 0;
  return `${count} ${seen.join()} ${stack.map(({ id }) => id).join()}`;
}
