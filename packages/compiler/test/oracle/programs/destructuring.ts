// Patterns in declarations, parameters, loops and assignments.

function note<T>(log: string[], tag: string, value: T): T {
  log.push(tag);
  return value;
}

interface Settings {
  size?: u32;
  label?: string;
  on?: bool;
}

interface Order {
  id: u32;
  buyer: { name: string; city?: string };
  amounts: bigint[];
}

function order(): Order {
  return { id: 4, buyer: { name: "ann" }, amounts: [1n, 2n, 3n] };
}

function describe({ size = 3, label = `size ${size}`, on = true }: Settings = {}): string {
  return `${size}/${label}/${on}`;
}

class Source {
  constructor(private log: string[]) {}
  get a(): i32 {
    this.log.push("a");
    return 1;
  }
  get b(): i32 {
    this.log.push("b");
    return 2;
  }
}

export function fieldsRenamedAndNested(): string {
  const {
    id: key,
    buyer: { name, city = "nowhere" },
    amounts: [first],
  } = order();
  return `${key} ${name} ${city} ${first}`;
}

export function sourceRunsOnce(): string {
  const log: string[] = [];
  const { id, amounts } = note(log, "record", order());
  const [a, b] = note(log, "array", amounts);
  return `${log} ${id} ${a} ${b}`;
}

export function bindingsAreCopies(): string {
  const made = order();
  let { id } = made;
  const { buyer } = made;
  id += 1;
  made.id = 40;
  buyer.name = "bob";
  return `${id} ${made.id} ${made.buyer.name}`;
}

export function defaultsKeepFalsyValues(): string {
  return `${describe({ size: 0, label: "", on: false })} ${describe({ size: undefined })} ${describe()} ${describe({ size: 8 })}`;
}

export function defaultsRunOnlyWhenNeeded(): string {
  const log: string[] = [];
  const given: Settings = { label: "x" };
  const {
    on = note(log, "on", true),
    label = note(log, "label", "y"),
    size = note<u32>(log, "size", 1),
  } = given;
  return `${log} ${on} ${label} ${size}`;
}

export function defaultChangesLaterField(): string {
  const given: Settings = {};
  const { size = (given.label = "late").length as u32, label = "default" } = given;
  return `${size} ${label}`;
}

export function defaultKeepsNull(): string {
  const all: { v?: string | null }[] = [{}, { v: null }, { v: "" }];
  return all.map(({ v = "default" }) => `${v}`).join();
}

export function gettersRunInPatternOrder(): string {
  const log: string[] = [];
  const { b, a } = new Source(log);
  return `${log} ${a}${b}`;
}

export function arrayHoles(): string {
  const [, second, , fourth] = [1, 2, 3, 4, 5];
  return `${second} ${fourth}`;
}

export function arrayDefaultsPastTheEnd(): string {
  const lists: i32[][] = [[], [0], [5, 6, 7]];
  return lists.map(([a = 10, b = a + 1]) => `${a}/${b}`).join();
}

export function arrayRestIsACopy(): string {
  const items = [1, 2, 3];
  const [head, ...tail] = items;
  const [...all] = items;
  tail.push(9);
  all[0] = 0;
  return `${head} ${tail} ${all} ${items}`;
}

export function arrayRestMayBeEmpty(): string {
  const items: string[] = ["a"];
  const [a, b = "b", ...rest] = items;
  return `${a}${b} ${rest.length}`;
}

export function recordRestIsAShallowCopy(): string {
  const made = order();
  const { id, ...rest } = made;
  rest.buyer.name = "bob";
  rest.amounts = [];
  return `${id} ${made.buyer.name} ${made.amounts} ${rest.amounts.length}`;
}

export function swapVariables(): string {
  let a = 1n;
  let b = 2n;
  [a, b] = [b, a];
  return `${a} ${b}`;
}

export function rotateThreeVariables(): string {
  let [a, b, c] = ["a", "b", "c"];
  [a, b, c] = [b, c, a];
  return a + b + c;
}

export function swapElements(): string {
  const items = [1, 2, 3, 4, 5];
  for (let i = 0, j = items.length - 1; i < j; i++, j--)
    [items[i], items[j]] = [items[j], items[i]];
  return `${items}`;
}

export function swapFields(): string {
  const pair = { left: [1], right: [2, 3] };
  [pair.left, pair.right] = [pair.right, pair.left];
  return `${pair.left}/${pair.right}`;
}

export function valuesRunBeforeTargets(): string {
  const log: string[] = [];
  const items = [0, 0];
  [items[note(log, "t0", 0)], items[note(log, "t1", 1)]] = [note(log, "v0", 5), note(log, "v1", 6)];
  return `${log} ${items}`;
}

export function laterTargetSeesEarlierAssignment(): string {
  const items = [0, 0, 0];
  let i = 0;
  [i, items[i]] = [2, 7];
  return `${i} ${items}`;
}

export function patternReadsTheArrayThatItWrites(): string {
  const items = [1, 2];
  [items[1], items[0]] = items;
  return `${items}`;
}

export function fibonacciBySimultaneousAssignment(): string {
  let [a, b] = [0n, 1n];
  for (let i = 0; i < 150; i++) [a, b] = [b, a + b];
  return `${a}`;
}

export function recordAssignmentPattern(): string {
  let id: u32 = 0;
  let who = "";
  const before = `${id}${who}`;
  ({
    id,
    buyer: { name: who },
  } = order());
  return `${before} ${id} ${who}`;
}

export function patternReassignsItsOwnSource(): string {
  let pair = { other: { n: 2 }, n: 1 };
  let n = 0;
  const holder = { next: pair, n: 9 };
  const before = `${n}${pair.n}`;
  ({ next: pair, n } = holder);
  return `${before} ${pair.other.n} ${n}`;
}

export function patternsInLoops(): string {
  const log: string[] = [];
  const rows: [string, { n: i32; tags: string[] }][] = [
    ["a", { n: 1, tags: ["x"] }],
    ["b", { n: 2, tags: [] }],
  ];
  for (const [
    key,
    {
      n,
      tags: [tag = "-"],
    },
  ] of rows)
    log.push(`${key}${n}${tag}`);
  return log.join();
}

export function lengthByPattern(): string {
  const { length } = [1, 2, 3];
  const { size } = new Set(["a"]);
  return `${length} ${size} ${["ab", "c"].map(({ length }) => length)}`;
}

export function patternOverSet(): string {
  const [first, second, ...others] = new Set([5, 5, 3, 1, 3, 9]);
  return `${first} ${second} ${others}`;
}

export function patternBindingIsCapturedAndChanged(): string {
  const make =
    ({ id }: Order) =>
    () =>
      ++id;
  const made = order();
  const next = make(made);
  return `${next()} ${next()} ${made.id}`;
}

const floorPrice = 100;

function priceRange({ floorPrice }: { floorPrice: i32 }, top: i32 = floorPrice * 2): string {
  return `${floorPrice}-${top}`;
}

export function defaultUsesEarlierPattern(): string {
  return `${priceRange({ floorPrice: 1 })} ${priceRange({ floorPrice }, 7)}`;
}
