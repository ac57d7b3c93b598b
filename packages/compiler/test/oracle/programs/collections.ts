// Sets and Maps: how they are made, what counts as one key, and their order.

type Colour = "Red" | "Green" | "Blue";

function show(map: ReadonlyMap<string, i32>): string {
  return [...map].map(([key, value]) => `${key}=${value}`).join();
}

export function setKeepsFirstOccurrences(): string {
  const set = new Set([3, 1, 3, 2, 1]);
  return `${[...set]} ${set.size}`;
}

export function setIsACopyOfItsSource(): string {
  const items = [1, 2];
  const set = new Set(items);
  const copy = new Set(set);
  items.push(3);
  set.add(4);
  copy.delete(1);
  return `${items} ${[...set]} ${[...copy]}`;
}

export function setOfBigintsGoesByValue(): string {
  const set = new Set([1n << 64n, 2n ** 64n, 0n, 1n << 65n]);
  return `${set.size} ${set.has(18446744073709551616n)} ${set.delete(5n - 5n)} ${[...set]}`;
}

export function setOfStringsGoesByValue(): string {
  const set = new Set(["ab", ["a", "b"].join(""), `a${1}`, "a1", ""]);
  return `${set.size} ${set.has("")}`;
}

export function setOfRecordsGoesByIdentity(): string {
  const one = { n: 1 };
  const set = new Set([one, { n: 1 }, one]);
  one.n = 2;
  return `${set.size} ${set.has(one)} ${set.has({ n: 1 })}`;
}

export function tupleKeysGoByIdentity(): string {
  const key: [i32, i32] = [1, 2];
  const map = new Map<[i32, i32], string>([[key, "a"]]);
  map.set([1, 2], "b");
  return `${map.size} ${map.get(key)} ${map.get([1, 2])}`;
}

export function setOfOptionalsGoesByValue(): string {
  const items: (u32 | undefined)[] = [0, undefined, 0, 1, undefined, 1];
  const set = new Set(items);
  return `${set.size} ${set.has(undefined)} ${set.has(1)} ${set.has(2)}`;
}

export function literalUnionKeys(): string {
  const counts = new Map<Colour, u32>();
  const seen: Colour[] = ["Blue", "Red", "Blue"];
  for (const colour of seen) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  return `${[...counts.keys()]} ${[...counts.values()]} ${counts.has("Green")}`;
}

export function wideAndBooleanKeys(): string {
  const wide = new Set<u64>([1, 4294967297, 8589934593, 1]);
  const flags = new Map([
    [true, "y"],
    [false, "n"],
  ]);
  return `${[...wide]} ${flags.get(wide.size > 3)}`;
}

export function laterPairWinsInFirstPlace(): string {
  return show(
    new Map([
      ["a", 1],
      ["b", 2],
      ["a", 3],
    ]),
  );
}

export function overwriteKeepsOrderAndDeleteLosesIt(): string {
  const map = new Map([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  map.set("a", 9);
  map.delete("b");
  map.set("b", 8);
  return show(map);
}

export function mapFromMappedPairs(): string {
  return show(new Map(["x", "yy"].map((word, i) => [word, word.length + i])));
}

export function mapCopyIsShallow(): string {
  const map = new Map([["a", [1]]]);
  const copy = new Map(map);
  copy.get("a")!.push(2);
  copy.set("b", []);
  return `${map.get("a")} ${map.size} ${copy.size}`;
}

export function mapsMergedBySpread(): string {
  const a = new Map([
    ["x", 1],
    ["y", 2],
  ]);
  const b = new Map([
    ["z", 3],
    ["x", 4],
  ]);
  return show(new Map([...a, ...b]));
}

export function mapSortedByValue(): string {
  const map = new Map([
    ["a", 2],
    ["b", 9],
    ["c", 2],
  ]);
  return show(new Map([...map.entries()].sort(([, x], [, y]) => y - x)));
}

export function deleteSaysWhetherItDid(): string {
  const map = new Map([["a", 0]]);
  const set = new Set([0]);
  return `${map.delete("a")} ${map.delete("a")} ${set.delete(1)} ${set.delete(0)} ${map.size + set.size}`;
}

export function arrayFromCollections(): string {
  const map = new Map([
    ["a", 1],
    ["b", 2],
  ]);
  return `${Array.from(new Set([2, 2, 1]))} ${Array.from(map.keys())} ${Array.from(map.values())} ${Array.from(map).length}`;
}

export function arrayFromWithCallback(): string {
  return `${Array.from(new Set([5, 6]), (n, i) => n * 10 + i)} ${Array.from(new Map([["a", 1n]]), ([key, value]) => key + value)}`;
}

export function arrayFromLength(): string {
  const grid = Array.from({ length: 3 }, (_, i) => [i]);
  grid[0].push(9);
  return `${grid.map((row) => row.join(""))} ${new Array<u32>(3).fill(7)}`;
}

export function arrayFromCopies(): string {
  const items = [1, 2];
  const copy = Array.from(items);
  copy.push(3);
  return `${items} ${copy}`;
}

export function setAlgebra(): string {
  const a = new Set([1, 2, 3]);
  const b = new Set([4, 3, 2]);
  return `${[...new Set([...a, ...b])]} ${[...a].filter((n) => b.has(n))} ${[0, ...b, 0]}`;
}

export function setForEachAndEntries(): string {
  const log: string[] = [];
  const set = new Set(["p", "q"]);
  set.forEach((value, again) => log.push(value + again));
  for (const [a, b] of set.entries()) log.push(a + b);
  log.push(...set.keys(), ...set.values());
  return log.join();
}

export function mapOfSets(): string {
  const index = new Map<u32, Set<string>>();
  for (const word of ["a", "bb", "c", "a"]) {
    const set = index.get(word.length) ?? new Set<string>();
    index.set(word.length, set.add(word));
  }
  return [...index].map(([size, set]) => `${size}:${[...set].join("")}`).join();
}

export function largeMapKeepsInsertionOrder(): string {
  const map = new Map<bigint, i32>();
  for (let i = 0; i < 200; i++) map.set(BigInt((i * 37) % 101) << 64n, i);
  for (let i = 0n; i < 101n; i += 2n) map.delete(i << 64n);
  return `${map.size} ${[...map.values()]}`;
}

export function emptyCollections(): string {
  const none: string[] = [];
  const set = new Set(none);
  const map: Map<string, i32> = new Map();
  return `${set.size} ${[...set].length} [${show(map)}] ${map.get("")}`;
}
