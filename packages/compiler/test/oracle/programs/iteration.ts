// `for…of`, with jumps, and over collections that change meanwhile.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

function firstPair(items: i32[], sum: i32): string {
  for (const a of items) for (const b of items) if (a + b === sum) return `${a}+${b}`;
  return "none";
}

export function iterableRunsOnce(): string {
  const log: string[] = [];
  for (const n of note(log, "source", [1, 2])) log.push(`${n}`);
  return log.join();
}

export function reassignedVariableLeavesTheLoop(): string {
  const log: string[] = [];
  let items = [1, 2, 3];
  for (const n of items) {
    items = [9];
    log.push(`${n}`);
  }
  return `${log} ${items}`;
}

export function pushedItemsAreVisited(): string {
  const queue = [1];
  for (const n of queue) if (n < 20) queue.push(n * 2, n * 2 + 1);
  return `${queue}`;
}

export function shiftSkipsItems(): string {
  const log: string[] = [];
  const items = [1, 2, 3, 4, 5];
  for (const n of items) {
    log.push(`${n}`);
    items.shift();
  }
  return `${log} ${items}`;
}

export function truncationEndsTheLoop(): string {
  const log: string[] = [];
  const items = [1, 2, 3];
  for (const n of items) {
    log.push(`${n}`);
    items.length = 0;
  }
  return log.join();
}

export function reversalDuringLoopIsSeen(): string {
  const log: string[] = [];
  const items = [1, 2, 3, 4];
  for (const n of items) {
    log.push(`${n}`);
    items.reverse();
  }
  return log.join();
}

export function arrayEntriesAreLive(): string {
  const log: string[] = [];
  const items = ["a", "b"];
  for (const [i, word] of items.entries()) {
    if (i === 0) {
      items[1] = "B";
      items.push("c");
    }
    log.push(`${i}${word}`);
  }
  return log.join();
}

export function arrayKeysAndValues(): string {
  const log: string[] = [];
  const items = [7n, 8n];
  for (const i of items.keys()) log.push(`${i}`);
  for (const n of items.values()) log.push(`${n}`);
  return log.join();
}

export function setVisitsAddedItems(): string {
  const set = new Set([1]);
  for (const n of set) set.add((n * 3) % 50);
  return `${[...set]}`;
}

export function setSkipsDeletedItems(): string {
  const log: string[] = [];
  const set = new Set([1, 2, 3, 4]);
  for (const n of set) {
    log.push(`${n}`);
    set.delete(n + 1);
  }
  return log.join();
}

export function setDeletesCurrentItem(): string {
  const log: string[] = [];
  const set = new Set<i32>();
  for (let i = 0; i < 40; i++) set.add(i);
  for (const n of set) {
    set.delete(n);
    log.push(`${n}`);
  }
  return `${log} ${set.size}`;
}

export function setRevisitsReaddedItem(): string {
  const log: string[] = [];
  const set = new Set(["a", "b"]);
  for (const word of set) {
    log.push(word);
    if (log.length < 4) {
      set.delete(word);
      set.add(word);
    }
  }
  return log.join();
}

export function setClearedAndRefilled(): string {
  const log: string[] = [];
  const set = new Set([1, 2, 3]);
  for (const n of set) {
    log.push(`${n}`);
    if (n === 2) {
      set.clear();
      set.add(7).add(8);
    }
  }
  return log.join();
}

export function mapSeesChangedValues(): string {
  const log: string[] = [];
  const map = new Map([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  for (const [key, value] of map) {
    map.set("c", value * 10);
    log.push(`${key}${value}`);
  }
  return log.join();
}

export function mapGrowsAndShrinksWhileIterated(): string {
  const log: string[] = [];
  const map = new Map([
    [0, 0],
    [1, 1],
  ]);
  for (const [key, value] of map) {
    map.delete(key);
    if (key < 60) map.set(key + 2, value + key);
    log.push(`${key}:${value}`);
  }
  return `${log} ${map.size}`;
}

export function mapKeysAndValuesAreLive(): string {
  const log: string[] = [];
  const map = new Map([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  for (const key of map.keys()) {
    log.push(key);
    map.delete("b");
  }
  for (const value of map.values()) {
    log.push(`${value}`);
    map.set("d", 4);
  }
  return log.join();
}

export function mapForEachIsLive(): string {
  const log: string[] = [];
  const map = new Map([
    [1, "a"],
    [2, "b"],
  ]);
  map.forEach((value, key) => {
    log.push(`${key}${value}`);
    if (key === 1) {
      map.delete(2);
      map.set(3, "c");
    }
  });
  return log.join();
}

export function entryIsAFreshPair(): string {
  const map = new Map([
    ["a", 1],
    ["b", 2],
  ]);
  const kept: [string, i32][] = [];
  for (const entry of map) {
    entry[1] += 10;
    kept.push(entry);
  }
  return `${kept.map(([key, value]) => key + value)} ${map.get("a")}`;
}

export function nestedLoopsOverOneSet(): string {
  const log: string[] = [];
  const set = new Set([1, 2, 3]);
  for (const a of set)
    for (const b of set) {
      if (b > a) break;
      log.push(`${a}${b}`);
    }
  return log.join();
}

export function breakAndContinue(): string {
  const log: string[] = [];
  for (const n of [1, 2, 3, 4, 5]) {
    if (n === 2) continue;
    if (n === 4) break;
    log.push(`${n}`);
  }
  for (const [key] of new Map([
    [1, 0],
    [2, 0],
    [3, 0],
  ])) {
    if (key === 1) continue;
    log.push(`k${key}`);
    break;
  }
  return log.join();
}

export function labelledJumps(): string {
  const log: string[] = [];
  outer: for (const a of [1, 2, 3, 4]) {
    for (const b of new Set([1, 2, 3])) {
      if (b > a) continue outer;
      if (a === 4) break outer;
      log.push(`${a}${b}`);
    }
    log.push("full");
  }
  return log.join();
}

export function labelledContinueRunsTheStep(): string {
  const log: string[] = [];
  rows: for (let i = 0; i < 3; i++) {
    let j = 0;
    do {
      if (j === i) continue rows;
      log.push(`${i}${j}`);
    } while (++j < 5);
    log.push("never");
  }
  return log.join();
}

export function labelledBlock(): string {
  const log: string[] = [];
  for (const n of [1, 2]) {
    found: {
      for (const m of [2, 3]) if (m === n) break found;
      log.push(`missing ${n}`);
    }
    log.push(`done ${n}`);
  }
  return log.join();
}

export function returnFromNestedLoops(): string {
  return `${firstPair([1, 4, 6], 10)} ${firstPair([1], 10)} ${firstPair([], 0)}`;
}

export function loopAssignsOuterVariable(): string {
  let last = 0;
  let turns = 0;
  for (last of [4, 5, 6]) turns++;
  return `${last} ${turns}`;
}

export function loopOverCodePoints(): string {
  const log: string[] = [];
  for (const letter of "aé😀") log.push(`${letter.length}`);
  return `${log} ${[..."abc"].reverse()}`;
}
