// Array methods, and what they pass to their callbacks.

function isEven(n: i32): bool {
  return n % 2 === 0;
}

function tagged(word: string, index: i32): string {
  return `${index}:${word}`;
}

function scaled(n: i32, by: i32 = 10): i32 {
  return n * by;
}

class Checks {
  static isSmall(n: i32): bool {
    return n < 3;
  }
}

export function mapChangesTheType(): string {
  return [1, 2, 3]
    .map((n) => BigInt(n) << 64n)
    .map((big) => ({ big }))
    .map(({ big }) => `${big}`.length)
    .join();
}

export function callbackWithNoParameters(): string {
  let n = 0;
  const items = ["a", "b", "c"];
  return `${items.map(() => n++)} ${items.filter(() => n++ % 2 === 0)} ${items.some(() => false)}`;
}

export function everyMethodPassesTheIndex(): string {
  const items = [5, 6, 7];
  return `${items.map((n, i) => n * i)} ${items.filter((_, i) => i !== 1)} ${items.find((_, i) => i === 2)} ${items.findIndex((n, i) => n + i === 7)} ${items.some((_, i) => i === 3)} ${items.every((n, i) => n - i === 5)}`;
}

export function thirdParameterIsTheArrayItself(): string {
  const items = [3, 1, 3, 2, 1];
  return `${items.filter((n, i, all) => all.indexOf(n) === i)} ${items.every((_n, _i, all) => all === items)}`;
}

export function namedFunctionsAsCallbacks(): string {
  const items = [1, 2, 3, 4];
  return `${items.filter(isEven)} ${items.findIndex(isEven)} ${["a", "b"].map(tagged)} ${items.filter(Checks.isSmall)}`;
}

export function indexFillsAnOptionalParameter(): string {
  return `${[5, 5, 5].map(scaled)} ${[5, 5, 5].map((n) => scaled(n))}`;
}

export function searchesStopEarly(): string {
  const log: string[] = [];
  const test = (n: i32) => {
    log.push(`${n}`);
    return n === 2;
  };
  const items = [1, 2, 3];
  log.push(
    `${items.some(test)}`,
    `${items.every(test)}`,
    `${items.find(test)}`,
    `${items.findIndex(test)}`,
  );
  return log.join();
}

export function emptyArrayCallsNothing(): string {
  const none: i32[] = [];
  let calls = 0;
  const test = () => ++calls > 0;
  return `${none.some(test)} ${none.every(test)} ${none.findIndex(test)} ${none.map(test).length} ${none.filter(test).length} ${calls}`;
}

export function chainRunsStageByStage(): string {
  const log: string[] = [];
  [1, 2, 3]
    .map((n) => {
      log.push(`m${n}`);
      return n + 1;
    })
    .filter((n) => {
      log.push(`f${n}`);
      return n > 2;
    })
    .forEach((n) => log.push(`e${n}`));
  return log.join();
}

export function returnLeavesOnlyTheCallback(): string {
  const log: string[] = [];
  [1, 2, 3].forEach((n) => {
    if (n === 2) return;
    log.push(`${n}`);
  });
  log.push("end");
  return log.join();
}

export function findGivesTheRecordItself(): string {
  const rows = [
    { id: 1, n: 0 },
    { id: 2, n: 0 },
  ];
  const row = rows.find(({ id }) => id === 2);
  if (row) row.n = 5;
  rows.filter(({ id }) => id === 1)[0].n = 3;
  return rows.map(({ n }) => n).join();
}

export function filterAlwaysMakesANewArray(): string {
  const items = [1, 2];
  const all = items.filter(() => true);
  all.push(3);
  return `${items} ${all} ${all === items}`;
}

export function findLastSearchesBackwards(): string {
  const log: string[] = [];
  const items = [2, 4, 5];
  const found = items.findLast((n, i) => {
    log.push(`${i}`);
    return isEven(n);
  });
  return `${found} ${items.findLastIndex(isEven)} ${items.findLast((n) => n > 9)} ${log}`;
}

export function flatMapAndFlat(): string {
  const lists: i32[][] = [[1], [], [2, 3]];
  return `${[1, 2, 3].flatMap((n, i) => (isEven(n) ? [] : [n, i]))} ${lists.flat()}`;
}

export function nestedCallbacksShareVariables(): string {
  let pairs = 0;
  const items = [1, 2, 3];
  const table = items.map((a) =>
    items
      .filter((b) => b > a && ++pairs > 0)
      .map((b) => a * b)
      .join("+"),
  );
  return `${table} ${pairs}`;
}

export function pushDuringForEachIsNotVisited(): string {
  const items = [1, 2];
  items.forEach((n) => items.push(n * 10));
  return `${items}`;
}

export function pushDuringMapAndFilter(): string {
  const items = [1, 2];
  const mapped = items.map((n) => items.push(n));
  const kept = items.filter((n) => items.push(n) > 5);
  return `${mapped} ${kept} ${items}`;
}

export function popDuringForEachEndsEarly(): string {
  const log: string[] = [];
  const items = [1, 2, 3, 4];
  items.forEach((n) => {
    log.push(`${n}`);
    items.pop();
  });
  return log.join();
}

export function writeAheadIsSeen(): string {
  const items = [1, 1, 1, 1];
  return items
    .map((n, i) => {
      if (i + 1 < items.length) items[i + 1] += n;
      return n;
    })
    .join();
}

export function filterKeepsTheValueThatItPassed(): string {
  const items = [1, 2, 3];
  const kept = items.filter((_, i) => {
    items[i] = 0;
    return true;
  });
  const found = kept.find((_, i) => {
    kept[i] = 9;
    return i === 1;
  });
  return `${kept} ${found} ${items}`;
}

export function filterNarrowsAwayUndefined(): string {
  const items: (u32 | undefined)[] = [0, undefined, 4];
  return `${items.filter((n) => n !== undefined).map((n) => n + 1)} ${items.filter((n): n is u32 => n !== undefined).length}`;
}

export function mapToOptionals(): string {
  return [1, 2, 3]
    .map((n) => (isEven(n) ? undefined : n - 1))
    .map((n) => `${n}`)
    .join();
}

export function mapToClosures(): string {
  return [1, 2]
    .map((n, i) => (by: i32) => n * by + i)
    .map((f) => f(10))
    .join();
}

export function sliceSpliceAndConcat(): string {
  const items = [1, 2, 3, 4, 5];
  const cut = items.splice(1, 2);
  items.splice(1, 0, 8, 9);
  return `${cut} ${items} ${items.slice(-2)} ${items.slice(1, -1)} ${items.concat(cut, [0])}`;
}

export function pushAndUnshiftSeveral(): string {
  const items = [3];
  return `${items.push(4, 5)} ${items.unshift(1, 2)} ${items.push(...items)} ${items}`;
}

export function searchComparesBigintsAndStringsByValue(): string {
  const bigs = [1n << 70n, 5n];
  const words = ["ab", "c"];
  return `${bigs.includes(2n ** 70n)} ${bigs.indexOf(2n + 3n)} ${bigs.lastIndexOf(6n)} ${words.indexOf(["a", "b"].join(""))}`;
}

export function reduceFromAValueToNull(): string {
  const words = ["a", "b"];
  const last = words.reduce<string[] | null>((kept, word) => (word === "b" ? null : kept), words);
  return `${last === null}`;
}
