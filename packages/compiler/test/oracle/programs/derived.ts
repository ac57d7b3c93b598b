// Types that are made from others, and the forms whose types the later lines tell.
const SIDES = ["Buy", "Sell"] as const;
const LIMITS = { low: 1n, high: 9n };
type Side = (typeof SIDES)[number];
interface Order {
  side: Side;
  price: bigint;
  note?: string;
}
type Event = { kind: "Placed"; order: Order } | { kind: "Filled"; count: u32 } | { kind: "Gone" };

export function unionFromAConstantList(): string {
  const flip = (side: Side): Side => (side === "Buy" ? "Sell" : "Buy");
  return SIDES.map(flip).join();
}

export function typeOfAConstant(): string {
  const wider: typeof LIMITS = { ...LIMITS, high: 20n };
  const names: (keyof typeof LIMITS)[] = ["high", "low"];
  return `${wider.low} ${wider.high} ${LIMITS.high} ${names}`;
}

export function patchOfAnOrder(): string {
  const patched = (order: Order, patch: Partial<Order>): Order => ({ ...order, ...patch });
  const first = patched({ side: "Buy", price: 5n, note: "a" }, { price: 7n });
  const second = patched(first, { side: "Sell", note: undefined });
  return [first, second].map((it) => `${it.side}/${it.price}/${it.note}`).join();
}

export function someFieldsOfAnOrder(): string {
  const brief: Pick<Order, "price"> = { price: 3n };
  const rest: Omit<Required<Order>, "price"> = { side: "Sell", note: "n" };
  const whole: Order = { ...brief, ...rest };
  const price: Order["price"] = whole.price;
  const note: NonNullable<Order["note"]> = rest.note;
  return `${whole.side} ${price} ${note.length}`;
}

export function someMembersOfAUnion(): string {
  const countOf = (event: Extract<Event, { kind: "Filled" }>) => event.count;
  const kindOf = (event: Exclude<Event, { kind: "Filled" }>): Event["kind"] => event.kind;
  const events: Event[] = [{ kind: "Gone" }, { kind: "Filled", count: 4 }];
  return events.map((it) => (it.kind === "Filled" ? `${countOf(it)}` : kindOf(it))).join();
}

export function totalWidensToWhatIsAdded(): string {
  const sizes: u64[] = [5_000_000_000, 7];
  let total = 0;
  for (const size of sizes) total += size;
  return `${total} ${sizes.reduce((sum, size) => sum + size, 0)}`;
}

export function literalTakesTheTypeOfItsUse(): string {
  const raise = (order: Order) => {
    order.price += 1n;
  };
  const sum = (counts: u64[]) => counts.reduce((total, count) => total + count, 0);
  const order = { side: "Buy" as Side, price: 1n };
  const counts = [1, 2, 3];
  raise(order);
  return `${order.price} ${sum(counts)}`;
}

export function variableWithNoFirstValue(): string {
  let label;
  let best = undefined;
  if (SIDES.length > 1) label = "many";
  else label = "one";
  for (const price of [3n, 9n, 4n]) if (best === undefined || price > best) best = price;
  return `${label} ${best}`;
}

export function arrayOfOneValue(): string {
  const counts = new Array(3).fill(0);
  const prices: bigint[] = Array(2).fill(7n);
  counts[1]++;
  return `${counts} ${prices}`;
}

export function roundingOfQuotients(): string {
  const pairs: [i32, i32][] = [
    [7, 2],
    [-7, 2],
    [7, -2],
    [-8, -2],
  ];
  const [low, high] = [3 as u32, 10 as u32];
  const rounded = pairs.map(
    ([a, b]) => `${Math.floor(a / b)}/${Math.ceil(a / b)}/${Math.trunc(a / b)}`,
  );
  return `${rounded} ${Math.abs(low - high)} ${Math.max(low, high, 4)} ${Math.min(...pairs.map(([a]) => a))}`;
}

export function differenceOfUnsignedInASignedPlace(): string {
  const [small, large] = [3 as u32, 10 as u32];
  const [shift, wide] = [-2 as i32, 5_000_000_000 as u64];
  const gap: i32 = small - large;
  const far: i64 = (small as u64) - wide;
  const order: i32 = Number(3n - BigInt(large));
  return `${gap} ${far} ${order} ${small + shift} ${wide + shift} ${shift < wide} ${shift < small}`;
}

export function patternOverASetAndAString(): string {
  const [first, second] = new Set([5, 5, 3]);
  const [[key, value]] = new Map([["a", 1n]]);
  const [face, ...rest] = "😀ab";
  return `${first} ${second} ${key} ${value} ${face.length} ${rest}`;
}
