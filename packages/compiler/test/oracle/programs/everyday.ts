// What a working developer writes: ledgers, votes, order books and schedules.

interface Account {
  free: bigint;
  reserved: bigint;
}

interface Order {
  id: u32;
  side: "Buy" | "Sell";
  price: bigint;
  quantity: u32;
}

type Vote = { kind: "Aye" | "Nay"; stake: bigint; conviction?: u8 } | { kind: "Abstain" };

type Escrow =
  | { state: "Empty" }
  | { state: "Funded"; amount: bigint; approvals: string[] }
  | { state: "Paid"; amount: bigint };

interface Task {
  name: string;
  due: u32;
  every?: u32;
  priority: u8;
}

const UNIT = 10n ** 12n;

function compare(a: bigint, b: bigint) {
  return a < b ? -1 : a > b ? 1 : 0;
}

function least(a: bigint, b: bigint) {
  return a < b ? a : b;
}

function list(amounts: Map<string, bigint>) {
  return [...amounts].map(([who, amount]) => `${who}=${amount}`).join();
}

class Token {
  private readonly balances = new Map<string, bigint>();
  private readonly allowances = new Map<string, Map<string, bigint>>();
  balanceOf(who: string) {
    return this.balances.get(who) ?? 0n;
  }
  mint(who: string, amount: bigint) {
    this.balances.set(who, this.balanceOf(who) + amount);
  }
  approve(owner: string, spender: string, amount: bigint) {
    const mine = this.allowances.get(owner) ?? new Map<string, bigint>();
    this.allowances.set(owner, mine.set(spender, amount));
  }
  transferFrom(spender: string, from: string, to: string, amount: bigint) {
    const allowed = this.allowances.get(from)?.get(spender) ?? 0n;
    if (allowed < amount) return "NotAllowed";
    if (this.balanceOf(from) < amount) return "TooPoor";
    this.approve(from, spender, allowed - amount);
    this.balances.set(from, this.balanceOf(from) - amount);
    this.mint(to, amount);
    return "Done";
  }
}

export function ledgerWithReaping(): string {
  const balances = new Map([
    ["ann", 10n * UNIT],
    ["bob", UNIT],
  ]);
  const transfer = (from: string, to: string, amount: bigint) => {
    const held = balances.get(from) ?? 0n;
    if (held < amount) return false;
    if (held - amount < UNIT) balances.delete(from);
    else balances.set(from, held - amount);
    balances.set(to, (balances.get(to) ?? 0n) + amount);
    return true;
  };
  const results = [
    transfer("ann", "cy", 3n * UNIT),
    transfer("bob", "ann", 1n),
    transfer("bob", "cy", 1n),
  ];
  return `${results} ${list(balances)}`;
}

export function reserveAndSlash(): string {
  const account: Account = { free: 100n, reserved: 0n };
  function reserve(amount: bigint) {
    account.free -= amount;
    account.reserved += amount;
  }
  function slash(amount: bigint) {
    const fromReserved = least(amount, account.reserved);
    const fromFree = least(amount - fromReserved, account.free);
    account.reserved -= fromReserved;
    account.free -= fromFree;
    return { taken: fromReserved + fromFree, missing: amount - fromReserved - fromFree };
  }
  reserve(30n);
  return [50n, 80n]
    .map(slash)
    .map(({ taken, missing }) => `${taken}/${missing}`)
    .join();
}

export function tokenAllowances(): string {
  const token = new Token();
  token.mint("ann", 50n);
  token.approve("ann", "bob", 80n);
  const results = [30n, 30n, 60n].map((amount) => token.transferFrom("bob", "ann", "cy", amount));
  return `${results} ${token.transferFrom("cy", "bob", "cy", 1n)} ${["ann", "cy"].map((who) => token.balanceOf(who))}`;
}

export function referendumTally(): string {
  const votes: Vote[] = [
    { kind: "Aye", stake: 100n, conviction: 3 },
    { kind: "Nay", stake: 250n },
    { kind: "Abstain" },
    { kind: "Nay", stake: 900n, conviction: 0 },
  ];
  const tally = { ayes: 0n, nays: 0n, turnout: 0 };
  for (const vote of votes) {
    tally.turnout++;
    if (vote.kind === "Abstain") continue;
    const weight = vote.stake * BigInt(vote.conviction ?? 1);
    if (vote.kind === "Aye") tally.ayes += weight;
    else tally.nays += weight;
  }
  return `${tally.ayes} ${tally.nays} ${tally.turnout} ${tally.ayes > tally.nays ? "passed" : "failed"}`;
}

export function instantRunoff(): string {
  const ballots = [
    ["a", "b"],
    ["b", "a"],
    ["c", "b"],
    ["a", "c"],
    ["b", "c"],
  ];
  const standing = new Set(ballots.flat());
  const log: string[] = [];
  while (standing.size > 1) {
    const counts = [...standing].map((name) => ({
      name,
      votes: ballots.filter((ballot) => ballot.find((choice) => standing.has(choice)) === name)
        .length,
    }));
    const [loser] = counts.sort((a, b) => a.votes - b.votes);
    standing.delete(loser.name);
    log.push(`${loser.name} out with ${loser.votes}`);
  }
  return `${log} ${[...standing]}`;
}

export function delegatedVotes(): string {
  const delegates = new Map([
    ["a", "b"],
    ["b", "c"],
    ["d", "e"],
    ["e", "d"],
  ]);
  const resolve = (who: string, seen = new Set<string>()): string | undefined => {
    if (seen.has(who)) return undefined;
    const next = delegates.get(who);
    return next ? resolve(next, seen.add(who)) : who;
  };
  return ["a", "c", "d"].map((who) => resolve(who) ?? "cycle").join();
}

export function orderBookMatching(): string {
  const orders: Order[] = [
    { id: 1, side: "Sell", price: 12n, quantity: 5 },
    { id: 2, side: "Sell", price: 10n, quantity: 3 },
    { id: 3, side: "Sell", price: 10n, quantity: 4 },
    { id: 4, side: "Buy", price: 11n, quantity: 9 },
    { id: 5, side: "Sell", price: 9n, quantity: 1 },
  ];
  let book: Order[] = [];
  const trades: string[] = [];
  for (const order of orders) {
    const buys = order.side === "Buy";
    const offers = book
      .filter(
        ({ side, price }) =>
          side !== order.side && (buys ? price <= order.price : price >= order.price),
      )
      .sort((a, b) => compare(a.price, b.price) * (buys ? 1 : -1));
    for (const offer of offers) {
      const quantity = offer.quantity < order.quantity ? offer.quantity : order.quantity;
      if (!quantity) break;
      offer.quantity -= quantity;
      order.quantity -= quantity;
      trades.push(`${order.id}x${offer.id}:${BigInt(quantity) * offer.price}`);
    }
    book = [...book, order].filter(({ quantity }) => quantity > 0);
  }
  return `${trades} ${book.map(({ id, quantity }) => `${id}/${quantity}`)}`;
}

export function secondPriceAuction(): string {
  const settle = (bids: [string, bigint][], floor = 5n) => {
    const ranked = bids.filter(([, bid]) => bid >= floor).sort((a, b) => compare(b[1], a[1]));
    const best = ranked.at(0);
    return best && { winner: best[0], price: ranked.at(1)?.[1] ?? floor };
  };
  return [
    settle([
      ["a", 7n],
      ["b", 9n],
      ["c", 9n],
    ]),
    settle([["a", 6n]]),
    settle([["a", 1n]]),
  ]
    .map((sale) => (sale ? `${sale.winner}@${sale.price}` : "unsold"))
    .join();
}

export function scheduler(): string {
  const agenda = new Map<u32, Task[]>();
  const schedule = (task: Task) => agenda.set(task.due, [...(agenda.get(task.due) ?? []), task]);
  schedule({ name: "pay", due: 1, every: 2, priority: 5 });
  schedule({ name: "vote", due: 3, priority: 1 });
  schedule({ name: "sweep", due: 3, every: 3, priority: 5 });
  const log: string[] = [];
  for (let now: u32 = 0; now < 8; now++) {
    for (const task of agenda.get(now)?.toSorted((a, b) => (a.priority as i32) - b.priority) ??
      []) {
      log.push(`${now}:${task.name}`);
      if (task.every) schedule({ ...task, due: now + task.every });
    }
    agenda.delete(now);
  }
  return `${log} ${[...agenda.keys()]}`;
}

export function vesting(): string {
  const schedules: { locked: bigint; perBlock: bigint; start: u32 }[] = [
    { locked: 100n * UNIT, perBlock: 7n * UNIT, start: 10 },
    { locked: UNIT, perBlock: UNIT / 3n, start: 0 },
  ];
  const lockedAt = (now: u32) =>
    schedules.reduce(
      (sum, { locked, perBlock, start }) =>
        sum + locked - least(locked, now > start ? BigInt(now - start) * perBlock : 0n),
      0n,
    );
  const blocks: u32[] = [0, 2, 11, 24, 25];
  return blocks.map(lockedAt).join();
}

export function rewardsWithDust(): string {
  const stakes = new Map([
    ["a", 3n * UNIT],
    ["b", 5n * UNIT],
    ["c", 11n * UNIT],
  ]);
  const reward = 1000n * UNIT;
  const total = [...stakes.values()].reduce((a, b) => a + b);
  const paid = new Map<string, bigint>();
  let dust = reward;
  stakes.forEach((stake, who) => {
    const share = (reward * stake) / total;
    paid.set(who, share);
    dust -= share;
  });
  return `${list(paid)} ${dust}`;
}

export function constantProductPool(): string {
  let pool = { base: 1000n * UNIT, quote: 4000n * UNIT };
  const swap = (given: bigint) => {
    const { base, quote } = pool;
    const net = (given * 997n) / 1000n;
    const taken = (quote * net) / (base + net);
    pool = { base: base + given, quote: quote - taken };
    return taken;
  };
  return `${[UNIT, 50n * UNIT, 1n].map(swap)} ${pool.base * pool.quote}`;
}

export function escrowStateMachine(): string {
  const step = (escrow: Escrow, who: string): Escrow => {
    switch (escrow.state) {
      case "Empty":
        return { state: "Funded", amount: 9n, approvals: [] };
      case "Funded": {
        if (escrow.approvals.includes(who)) return escrow;
        const approvals = [...escrow.approvals, who];
        return approvals.length >= 2
          ? { state: "Paid", amount: escrow.amount }
          : { ...escrow, approvals };
      }
      case "Paid":
        return escrow;
    }
  };
  let escrow: Escrow = { state: "Empty" };
  const log: string[] = [];
  for (const who of ["a", "b", "b", "c", "d"]) {
    const next = step(escrow, who);
    log.push(next === escrow ? "same" : next.state);
    escrow = next;
  }
  return log.join();
}

export function seatsByHighestAverage(): string {
  const parties = [
    { name: "a", votes: 340, seats: 0 },
    { name: "b", votes: 280, seats: 0 },
    { name: "c", votes: 160, seats: 0 },
  ];
  for (let seat = 0; seat < 7; seat++)
    parties.reduce((best, party) =>
      party.votes * (best.seats + 1) > best.votes * (party.seats + 1) ? party : best,
    ).seats++;
  return parties.map(({ name, seats }) => name + seats).join();
}

export function dependencyOrder(): string {
  const needs = new Map<string, string[]>([
    ["app", ["db", "log"]],
    ["db", ["log", "disk"]],
    ["log", ["disk"]],
  ]);
  const done = new Set<string>();
  function visit(name: string) {
    if (done.has(name)) return;
    needs.get(name)?.forEach(visit);
    done.add(name);
  }
  for (const name of needs.keys()) visit(name);
  return [...done].join();
}

export function mergedBookings(): string {
  const bookings: [u32, u32][] = [
    [8, 10],
    [1, 3],
    [2, 6],
    [10, 11],
    [15, 18],
  ];
  const merged: [u32, u32][] = [];
  for (const [from, to] of bookings.toSorted(([a], [b]) => (a as i32) - (b as i32))) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = to > last[1] ? to : last[1];
    else merged.push([from, to]);
  }
  return merged.map(([from, to]) => `${from}-${to}`).join();
}

export function leastRecentlyUsed(): string {
  const cache = new Map<string, u32>();
  const log: string[] = [];
  for (const key of "a b a c d a b".split(" ")) {
    const hits = cache.get(key);
    cache.delete(key);
    cache.set(key, hits === undefined ? 0 : hits + 1);
    if (cache.size > 3) {
      const [oldest] = cache.keys();
      cache.delete(oldest);
      log.push(oldest);
    }
  }
  return `${log} ${[...cache].map(([key, hits]) => key + hits)}`;
}

export function undoJournal(): string {
  const balances = new Map([["a", 5n]]);
  const undo: (() => void)[] = [];
  const write = (who: string, amount: bigint) => {
    const before = balances.get(who);
    undo.push(() => {
      if (before === undefined) balances.delete(who);
      else balances.set(who, before);
    });
    balances.set(who, amount);
  };
  write("a", 0n);
  write("b", 2n);
  write("a", 7n);
  const log = [list(balances)];
  while (undo.length) {
    undo.pop()?.();
    log.push(list(balances));
  }
  return log.join(" ");
}

export function oracleMedian(): string {
  const feeds: { price?: bigint; age: u32 }[] = [
    { price: 101n, age: 1 },
    { age: 0 },
    { price: 99n, age: 2 },
    { price: 5n, age: 50 },
    { price: 0n, age: 3 },
    { price: 104n, age: 0 },
  ];
  const prices = feeds
    .flatMap(({ price, age }) => (price !== undefined && age < 10 ? [price] : []))
    .sort(compare);
  const middle = prices.length >> 1;
  return `${prices} ${prices.length % 2 ? prices[middle] : (prices[middle - 1] + prices[middle]) / 2n}`;
}

// Refused: Property 'decimals' does not exist on type '{  }'
export function formattedAmounts(): string {
  const format = (amount: bigint, { decimals = 12, symbol = "DOT" } = {}) => {
    const scale = 10n ** BigInt(decimals);
    return `${amount / scale}.${(amount % scale).toString().padStart(decimals, "0")} ${symbol}`;
  };
  return `${format(1234n * UNIT + 5n)} ${format(7n, { decimals: 2 })} ${format(0n, { symbol: "KSM" })}`;
}

export function unbondingQueue(): string {
  let chunks: { era: u32; value: bigint }[] = [];
  const unbond = (era: u32, value: bigint) => {
    const chunk = chunks.find((other) => other.era === era);
    if (chunk) chunk.value += value;
    else chunks.push({ era, value });
  };
  const withdraw = (now: u32) => {
    let freed = 0n;
    chunks = chunks.filter(({ era, value }) => {
      if (era > now) return true;
      freed += value;
      return false;
    });
    return freed;
  };
  unbond(3, 10n);
  unbond(5, 1n);
  unbond(3, 4n);
  return `${withdraw(2)} ${withdraw(4)} ${chunks.length} ${withdraw(9)}`;
}
