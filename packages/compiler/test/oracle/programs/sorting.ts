// Sorting, which is stable, and reducing.

interface Row {
  key: i32;
  id: i32;
}

function rows(count: i32, keys: i32): Row[] {
  const made: Row[] = [];
  for (let id = 0; id < count; id++) made.push({ key: ((id * 7919 + 13) % 101) % keys, id });
  return made;
}

function ids(sorted: readonly Row[]): string {
  return sorted.map((row) => row.id).join();
}

function byKey(a: Row, b: Row): i32 {
  return a.key - b.key;
}

export function shortSortIsStable(): string {
  return ids(rows(9, 2).sort(byKey));
}

export function longSortIsStable(): string {
  return ids(rows(300, 5).sort((a, b) => a.key - b.key));
}

export function descendingSortIsStable(): string {
  return ids(rows(130, 3).sort((a, b) => b.key - a.key));
}

export function sortOfEqualItemsMovesNothing(): string {
  return ids(rows(70, 9).sort(() => 0));
}

export function sortAtEveryShortLength(): string {
  const log: string[] = [];
  for (let count = 0; count < 36; count++) log.push(ids(rows(count, 4).sort(byKey)));
  return log.join(" ");
}

export function sortByTwoKeys(): string {
  return ids(rows(20, 3).sort((a, b) => a.key - b.key || b.id - a.id));
}

export function sortReturnsTheSameArray(): string {
  const items = [3, 1, 2];
  const sorted = items.sort((a, b) => a - b);
  sorted.push(0);
  return `${items} ${sorted === items}`;
}

export function defaultSortComparesIntegersAsText(): string {
  const wide: u64[] = [5000000000, 6, 40];
  return `${[10, 9, 1, 100, -1, -20, 2].sort()} ${wide.sort()}`;
}

export function defaultSortComparesBigintsAsText(): string {
  return `${[10n, 9n, 1n << 64n, 200n].sort()}`;
}

export function defaultSortOfStrings(): string {
  return `${["b", "B", "", "ab", "a", "é", "10", "9"].sort()} ${[true, false, true].sort()}`;
}

export function defaultSortOfLiteralUnion(): string {
  const states: ("Open" | "Closed" | "Draft")[] = ["Open", "Draft", "Closed", "Open"];
  return `${states.sort()}`;
}

export function sortPutsUndefinedLast(): string {
  const items: (i32 | undefined)[] = [3, undefined, 1, 20];
  return items
    .sort()
    .map((n) => `${n}`)
    .join();
}

export function toSortedLeavesTheOriginal(): string {
  const items: readonly i32[] = [30, 4, 100];
  return `${items.toSorted((a, b) => a - b)} ${items.toSorted()} ${items.toReversed()} ${items}`;
}

export function sortBigintsWithTernary(): string {
  return [1n << 100n, 3n, 1n << 64n, (1n << 64n) - 1n, 0n]
    .sort((a, b) => (a < b ? -1 : a > b ? 1 : 0))
    .join();
}

export function comparatorGivesWideDifference(): string {
  const items: i64[] = [8589934592, 0, 4294967296, -4294967296, 2147483648];
  return items.sort((a, b) => a - b).join();
}

export function comparatorCapturesAndSorts(): string {
  const weights = new Map([
    ["a", [3, 9]],
    ["b", [7, 1]],
    ["c", [2, 5]],
  ]);
  const least = (name: string) => weights.get(name)!.toSorted((x, y) => x - y)[0];
  return ["a", "b", "c"].sort((x, y) => least(x) - least(y)).join();
}

export function reduceWithoutStartBeginsAtOne(): string {
  const log: string[] = [];
  const total = [5, 6, 7].reduce((sum, n, i) => {
    log.push(`${sum}/${n}/${i}`);
    return sum + n;
  });
  return `${total} ${log}`;
}

export function reduceCallsNothingForOneOrNone(): string {
  let calls = 0;
  const none: i32[] = [];
  const add = (a: i32, b: i32) => a + b + ++calls;
  return `${[4].reduce(add)} ${none.reduce(add, 9)} ${calls}`;
}

export function reduceToBigint(): string {
  const items: u32[] = [4000000000, 4000000000, 4000000000];
  return `${items.reduce((product, n) => product * BigInt(n), 1n)}`;
}

export function reduceOfWideIntegersFromZero(): string {
  const items: u64[] = [4000000000, 5000000000];
  return `${items.reduce((sum, n) => sum + n, 0)}`;
}

export function reduceToRecord(): string {
  const { least, most } = [4, -2, 9].reduce(
    (span, n) => ({ least: n < span.least ? n : span.least, most: n > span.most ? n : span.most }),
    { least: 0, most: 0 },
  );
  return `${least} ${most}`;
}

export function reduceToMap(): string {
  const groups = rows(8, 3).reduce(
    (map, { key, id }) => map.set(key, [...(map.get(key) ?? []), id]),
    new Map<i32, i32[]>(),
  );
  return [...groups].map(([key, members]) => `${key}:${members}`).join(" ");
}

export function reduceToArrayAndString(): string {
  return `${[1, 2, 3].reduce<i32[]>((all, n) => [n, ...all], [])} ${[1, 2, 3].reduce((text, n, i) => text + n + i, "")} ${[1, 2].reduce((all, n) => all.concat([n, n]), [] as i32[])}`;
}

export function reduceToOptional(): string {
  const best = (all: Row[]) =>
    all.reduce<Row | undefined>((top, row) => (!top || row.key > top.key ? row : top), undefined);
  return `${best(rows(9, 4))?.id} ${best([])?.id}`;
}

export function reduceRightGoesBackwards(): string {
  return `${["a", "b", "c"].reduceRight((text, word, i) => text + word + i, ">")} ${["a", "b", "c"].reduceRight((text, word) => text + word)}`;
}

export function reduceStartRunsBeforeLengthIsRead(): string {
  const items = [1, 2];
  return `${items.reduce((sum, n) => sum + n, items.push(10))}`;
}
