// Tuples, `readonly`, `as const`, `satisfies` and unions of string literals.

type Pair = [name: string, amount: bigint];

type Side = "Buy" | "Sell";

type Status = Side | "Idle";

type Message = ["move", i32, i32] | ["say", string];

function divide(a: bigint, b: bigint): [bigint, bigint] {
  return [a / b, a % b];
}

function span(items: readonly i32[]) {
  return [items[0], items[items.length - 1], `${items.length} items`] as const;
}

function total(items: ReadonlyArray<i32>): i32 {
  return items.reduce((sum, n) => sum + n, 0);
}

function flip(side: Side): Side {
  return side === "Buy" ? "Sell" : "Buy";
}

export function tupleOfMixedTypes(): string {
  const row: [u8, string, bigint, bool] = [255, "s", 1n << 80n, false];
  return `${row[0]} ${row[1]} ${row[2]} ${row[3]} ${row.length}`;
}

export function tupleIsAReference(): string {
  const pair: Pair = ["a", 1n];
  const alias = pair;
  alias[1] += 4n;
  alias[0] = "b";
  return `${pair[0]}${pair[1]} ${alias === pair}`;
}

export function tupleIsReturned(): string {
  const [quotient, rest] = divide(10n ** 30n, 7n);
  return `${quotient} ${rest} ${divide(9n, 2n)[1]}`;
}

export function constTupleIsInferred(): string {
  const [first, last, text] = span([4, 5, 6]);
  return `${first + last} ${text}`;
}

export function nestedTuples(): string {
  const deep: [[i32, string], [bool, [bigint]]] = [
    [1, "a"],
    [true, [2n]],
  ];
  deep[1][1][0]++;
  const [[n, s], [flag, [big]]] = deep;
  return `${n}${s}${flag}${big}`;
}

export function tupleSpreadCopies(): string {
  const pair: Pair = ["a", 1n];
  const copy: Pair = [...pair];
  const longer: [i32, string, bigint] = [0, ...pair];
  copy[1] = 9n;
  return `${pair[1]} ${copy[1]} ${longer[1]}${longer[2]}`;
}

export function tupleRest(): string {
  const row: [i32, string, bigint] = [1, "a", 2n];
  const [n, ...rest] = row;
  rest[0] = "b";
  return `${n} ${rest[0]}${rest[1]} ${row[1]}`;
}

// Refused: A tuple has a fixed number of items
export function tupleWithOptionalElement(): string {
  const rows: [string, u32?][] = [["a"], ["b", 0]];
  return (
    rows.map(([name, n = 7]) => name + n).join() +
    rows.map((row) => `${row[1]}/${row.length}`).join()
  );
}

// Refused: The items of a '[i32, i32
export function uniformTupleIsAnArray(): string {
  const triple: [i32, i32, i32] = [1, 2, 3];
  let sum = 0;
  for (const n of triple) sum += n;
  for (let i = 0; i < triple.length; i++) triple[i] *= 2;
  return `${sum} ${total(triple)} ${triple.map((n) => n + 1)} ${triple.join("-")}`;
}

export function tuplesAreSorted(): string {
  const pairs: Pair[] = [
    ["a", 3n],
    ["b", 1n],
    ["c", 3n],
  ];
  return pairs
    .sort(([, x], [, y]) => (x > y ? -1 : x < y ? 1 : 0))
    .map(([name]) => name)
    .join();
}

export function tupleAsAccumulator(): string {
  const [evens, odds] = [1, 2, 3, 4, 5].reduce<[i32[], i32[]]>(
    ([even, odd], n) => (n % 2 ? [even, [...odd, n]] : [[...even, n], odd]),
    [[], []],
  );
  return `${evens}/${odds}`;
}

export function unionOfTuples(): string {
  const messages: Message[] = [
    ["move", 1, 2],
    ["say", "hi"],
  ];
  return messages
    .map((message) => (message[0] === "move" ? `${message[1] + message[2]}` : message[1]))
    .join();
}

export function readonlyViewSeesChanges(): string {
  const items = [1, 2];
  const view: readonly i32[] = items;
  items.push(3);
  return `${total(view)} ${view === items} ${view.concat([4])} ${[...view].reverse()}`;
}

export function readonlyIsShallow(): string {
  const held: { readonly items: i32[]; readonly pair: readonly [i32[], string] } = {
    items: [],
    pair: [[], "p"],
  };
  held.items.push(1);
  held.pair[0].push(2);
  return `${held.items}${held.pair[0]}${held.pair[1]}`;
}

export function constArrayOfLiterals(): string {
  const sides = ["Sell", "Buy"] as const;
  return `${sides.map(flip)} ${sides.length} ${sides.indexOf("Buy")} ${flip(sides[0])}`;
}

export function constRecordFitsAUnion(): string {
  const made = { kind: "Fixed", price: 5n } as const;
  const all: ({ readonly kind: "Fixed"; readonly price: bigint } | { readonly kind: "Free" })[] = [
    made,
    { kind: "Free" as const },
  ];
  return all.map((item) => (item.kind === "Fixed" ? item.price : 0n)).join();
}

// Refused: 'limits.depth' is possibly 'undefined'
export function satisfiesKeepsTheInferredType(): string {
  const limits = { depth: 3, name: "n" } satisfies { depth?: i32; name?: string; extra?: bool };
  return `${limits.depth + 1} ${limits.name.length}`;
}

export function satisfiesTypesAClosure(): string {
  const step = ((n) => n * 2n) satisfies (n: bigint) => bigint;
  const side = "Buy" satisfies Side;
  return `${step(4n)} ${flip(side)}`;
}

export function literalUnionIsAString(): string {
  const side = flip("Buy");
  const text: string = side;
  return `${side.length} ${side.toUpperCase()} ${text + "!"} ${side < flip(side)} ${text === ["Se", "ll"].join("")}`;
}

export function narrowUnionFitsAWiderOne(): string {
  const sides: Side[] = ["Sell", "Buy"];
  const all: Status[] = ["Idle", ...sides];
  return all
    .map((status) => (status === "Idle" ? "-" : `${flip(status)}${status === sides[0]}`))
    .join();
}

export function stringIsNarrowedToALiteral(): string {
  return ["B" + "uy", "Hold"]
    .map((word) => (word === "Buy" || word === "Sell" ? flip(word) : "?"))
    .join();
}

export function recordKeyedByLiterals(): string {
  const volume: Record<Side, u32> = { Buy: 0, Sell: 0 };
  const sides: Side[] = ["Buy", "Sell", "Buy"];
  for (const side of sides) volume[side] += 2;
  return `${volume.Buy} ${volume.Sell}`;
}

export function constPairsMakeAMap(): string {
  const map = new Map([1, 2].map((n) => [n, `n${n}`] as const));
  return `${map.get(2)} ${map.size}`;
}
