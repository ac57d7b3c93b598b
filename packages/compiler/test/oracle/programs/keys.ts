type Kind = "wood" | "stone" | "gold";
type Stock = Record<Kind, u32>;

interface Purse {
  wood: bigint;
  stone: bigint;
  gold: bigint;
  owner: string;
}

const KINDS = ["wood", "stone", "gold"] as const;
const PRICES = { wood: 2n, stone: 3n, gold: 50n };
const NEXT: Readonly<Record<Kind, Kind>> = { wood: "stone", stone: "gold", gold: "wood" };

function show(stock: Stock): string {
  return KINDS.map((kind) => `${kind}=${stock[kind]}`).join();
}

export function tableOfPrices(): string {
  return `${KINDS.reduce((sum, kind) => sum + PRICES[kind], 0n)}`;
}

export function tableOfStates(): string {
  let kind: Kind = "wood";
  const seen: string[] = [];
  for (let i = 0; i < 5; i++) seen.push((kind = NEXT[kind]));
  return seen.join();
}

export function assignedByKey(): string {
  const stock: Stock = { wood: 0, stone: 5, gold: 0 };
  for (const kind of ["gold", "stone", "gold"] as Kind[]) stock[kind] += 2;
  const olds = KINDS.map((kind) => stock[kind]++);
  return `${show(stock)} ${olds.join()}`;
}

export function someFieldsOfAnInterface(): string {
  const purse: Purse = { wood: 1n, stone: 2n, gold: 3n, owner: "ann" };
  for (const kind of KINDS) purse[kind] *= PRICES[kind];
  return `${purse.wood} ${purse.stone} ${purse.gold} ${purse.owner}`;
}

export function copyWithOneKey(): string {
  const add = (stock: Stock, kind: Kind, count: u32): Stock => ({
    ...stock,
    [kind]: stock[kind] + count,
  });
  const first: Stock = { wood: 1, stone: 2, gold: 3 };
  return `${show(add(add(first, "gold", 4), "wood", 1))} ${show(first)}`;
}

export function objectThenKeyThenValue(): string {
  const log: string[] = [];
  const stock: Stock = { wood: 1, stone: 2, gold: 3 };
  const noted = <T>(name: string, value: T): T => {
    log.push(name);
    return value;
  };
  noted("object", stock)[noted<Kind>("key", "stone")] += noted<u32>("value", 5);
  let kind: Kind = noted<Kind>("first", "wood");
  stock[kind] = (kind = "gold").length;
  return `${log.join()} ${show(stock)} ${kind}`;
}

export function keyThatATestHasNarrowed(): string {
  const fees = { wood: 1, stone: 2 };
  return KINDS.map((kind) => (kind === "gold" ? 0 : fees[kind])).join();
}

export function optionalFieldsByKey(): string {
  const seen: Partial<Stock> = {};
  for (const kind of ["gold", "wood", "gold"] as Kind[]) seen[kind] = (seen[kind] ?? 0) + 1;
  for (const kind of KINDS) seen[kind] ??= 9;
  return `${seen.wood} ${seen.stone} ${seen.gold}`;
}

export function listsByKey(): string {
  const book: Record<"bids" | "asks", u32[]> = { bids: [], asks: [9] };
  for (const n of [1, 2, 3]) book[n % 2 === 0 ? "asks" : "bids"].push(n);
  return `${book.bids.join()} ${book.asks.join()}`;
}

export function functionsByKey(): string {
  const steps: Record<"up" | "down", (n: i32) => i32> = { up: (n) => n * 2, down: (n) => n - 1 };
  const plan: ("up" | "down")[] = ["up", "down", "up"];
  return `${plan.reduce((n, step) => steps[step](n), 3)}`;
}

export function powersOfTen(): string {
  const million: u32 = 1e6;
  return `${million + 2e3} ${BigInt(1e12) * 5n}`;
}
