import { account, alice, bob, charlie, dave, hex, testChain, TrapError } from "@subsembly/testing";
import { beforeEach, describe, expect, it } from "vitest";

const UNIT = 10n ** 12n;
const FUNDS = 10n ** 30n;
const DEPOSIT = 5n * UNIT;
const DURATION = 100;
/** FRAME's account for the pallet id "auctions". */
const HOUSE = hex("modlauctions").padEnd(66, "0");

const chain = await testChain({
  genesis: { balances: { balances: [alice, bob, charlie].map((who) => [who, FUNDS]) } },
});
beforeEach(() => chain.reset());

const rising = { Rising: { step: UNIT } };
const falling = { Falling: { dropPerBlock: 3n * UNIT, floor: 20n * UNIT } };

/** Alice opens a lot, and its id comes back. */
function open(pricing: typeof rising | typeof falling, price: bigint, invited: string[] = []) {
  chain.dispatch(alice, "Auction.open", "A vase", pricing, price, invited);
  return chain.events("Auction.Opened").at(-1)!.id;
}

function bid(who: string, id: number, amount: bigint) {
  return chain.dispatch(who, "Auction.bid", id, amount);
}

function fundsOf(who: string) {
  const { free, reserved } = chain.storage("System.Account", who).data;
  return { free, reserved };
}

const holding = (reserved: bigint) => ({ free: FUNDS - reserved, reserved });

function expectSold(id: number, winner: string, price: bigint) {
  // Two hundredths, to the nearest unit, and a half goes down.
  const commission = (2n * price + 49n) / 100n;
  chain.assertEmitted("Auction.Closed", { id, winner });
  expect(chain.storage("Auction.Lots", id)).toBeNull();
  expect(fundsOf(winner)).toEqual({ free: FUNDS - price, reserved: 0n });
  expect(fundsOf(alice)).toEqual({ free: FUNDS + price - commission, reserved: 0n });
  expect(fundsOf(HOUSE)).toEqual({ free: commission, reserved: 0n });
  expect(chain.storage("Balances.TotalIssuance")).toBe(3n * FUNDS);
}

describe("opening a lot", () => {
  it("stores it, queues it, and reserves the deposit", () => {
    chain.advance(2);
    const id = open(rising, 10n * UNIT, [bob]);

    chain.assertEmitted("Auction.Opened", { id: 0, seller: alice });
    expect(chain.storage("Auction.Lots", id)).toEqual({
      seller: alice,
      title: hex("A vase"),
      pricing: rising,
      startPrice: 10n * UNIT,
      opened: 3,
      invited: [bob],
      best: null,
    });
    expect(chain.storage("Auction.Closing", 3 + DURATION)).toEqual([id]);
    expect(fundsOf(alice)).toEqual(holding(DEPOSIT));
  });

  it("needs the deposit", () => {
    chain.assertFails("Balances.InsufficientBalance", () =>
      chain.dispatch(dave, "Auction.open", "A vase", rising, UNIT, []),
    );
  });

  it("takes a title of 64 bytes, and no more", () => {
    const titled = (length: number) => () =>
      chain.dispatch(alice, "Auction.open", "x".repeat(length), rising, UNIT, []);
    titled(64)();
    expect(titled(65)).toThrow(TrapError);
    expect(chain.storage("Auction.NextId")).toBe(1);
  });

  it("is refused for the ninth lot of a block", () => {
    const ids = Array.from({ length: 8 }, () => open(rising, UNIT));
    expect(ids).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    chain.assertFails("Auction.BlockFull", () => open(rising, UNIT));

    chain.nextBlock();
    expect(open(rising, UNIT)).toBe(8);
    expect(fundsOf(alice)).toEqual(holding(9n * DEPOSIT));
  });
});

describe("a rising price", () => {
  it("asks for the start price, and then for a step more than the best bid", () => {
    const id = open(rising, 10n * UNIT);
    chain.assertFails("Auction.TooLow", () => bid(bob, id, 10n * UNIT - 1n));
    bid(bob, id, 10n * UNIT);
    chain.assertFails("Auction.TooLow", () => bid(charlie, id, 11n * UNIT - 1n));
    bid(charlie, id, 11n * UNIT);

    const best = { bidder: charlie, amount: 11n * UNIT };
    chain.assertEmitted("Auction.BidPlaced", { id, bid: best });
    expect(chain.storage("Auction.Lots", id)?.best).toEqual(best);
  });

  it("refunds whoever is outbid, and sells to the last when the time is up", () => {
    const id = open(rising, 10n * UNIT);
    bid(bob, id, 10n * UNIT);
    bid(charlie, id, 12n * UNIT);
    expect(fundsOf(bob)).toEqual(holding(0n));

    chain.advance(DURATION - 1);
    expect(fundsOf(charlie)).toEqual(holding(12n * UNIT));
    chain.nextBlock();
    expectSold(id, charlie, 12n * UNIT);
    expect(chain.entries("Auction.Closing")).toEqual([]);
    chain.assertFails("Auction.NoSuchLot", () => bid(bob, id, 20n * UNIT));
  });

  it("reserves only the latest bid of one who outbids themselves", () => {
    const id = open(rising, UNIT);
    bid(bob, id, FUNDS / 2n);
    bid(bob, id, FUNDS - UNIT);
    expect(fundsOf(bob)).toEqual(holding(FUNDS - UNIT));
  });

  it("keeps the best bid if a higher one cannot be paid", () => {
    const id = open(rising, UNIT);
    bid(bob, id, UNIT);
    chain.assertFails("Balances.InsufficientBalance", () => bid(charlie, id, FUNDS + 1n));
    expect(fundsOf(bob)).toEqual(holding(UNIT));
  });

  it("fails a bid whose asking price does not fit a Balance", () => {
    const id = open({ Rising: { step: 2n ** 128n - 1n } }, UNIT);
    bid(bob, id, UNIT);
    chain.assertFails("Arithmetic.Overflow", () => bid(charlie, id, 2n * UNIT));
  });
});

describe("a falling price", () => {
  it.each([
    [0, 50n],
    [1, 47n],
    [9, 23n],
    [10, 20n],
    [11, 20n],
    [17, 20n],
  ])("is, after %i blocks, %i units, and the first bid wins at once", (blocks, units) => {
    chain.nextBlock();
    const id = open(falling, 50n * UNIT);
    chain.advance(blocks);

    chain.assertFails("Auction.TooLow", () => bid(bob, id, units * UNIT - 1n));
    bid(bob, id, units * UNIT);
    expectSold(id, bob, units * UNIT);
    chain.assertFails("Auction.NoSuchLot", () => bid(charlie, id, 50n * UNIT));
  });

  it.each([50n * UNIT + 25n, 50n * UNIT + 26n, 2n ** 99n + 12_345n])(
    "takes all of a bid of %s, and rounds the commission",
    (amount) => {
      const id = open(falling, 50n * UNIT);
      bid(bob, id, amount);
      expectSold(id, bob, amount);
    },
  );
});

describe("invitations", () => {
  it("let the invited alone bid", () => {
    const id = open(rising, UNIT, [dave, bob]);
    chain.assertFails("Auction.NotInvited", () => bid(charlie, id, UNIT));
    bid(bob, id, UNIT);
    expect(fundsOf(bob)).toEqual(holding(UNIT));
  });

  it("name each account once", () => {
    chain.assertFails("Auction.InvitedTwice", () => open(rising, UNIT, [bob, charlie, bob]));
  });

  it("are 16 at most", () => {
    const guests = Array.from({ length: 16 }, (_, at) => account(`Guest${at}`));
    const id = open(rising, UNIT, guests);
    expect(chain.storage("Auction.Lots", id)?.invited).toEqual(guests);
    expect(() => open(rising, UNIT, [...guests, bob])).toThrow(TrapError);
    expect(chain.storage("Auction.NextId")).toBe(1);
  });
});

describe("cancelling", () => {
  it("is for Root, and gives everyone their funds back", () => {
    const id = open(rising, UNIT);
    bid(bob, id, UNIT);
    chain.assertFails("BadOrigin", () => chain.dispatch(alice, "Auction.cancel", id));
    chain.dispatch("Root", "Auction.cancel", id);

    chain.assertEmitted("Auction.Closed", { id, winner: null });
    expect([alice, bob].map(fundsOf)).toEqual([holding(0n), holding(0n)]);
    chain.assertFails("Auction.NoSuchLot", () => chain.dispatch("Root", "Auction.cancel", id));
  });

  it("frees no funds of another lot", () => {
    const [first, second] = [open(rising, UNIT), open(rising, UNIT)];
    bid(bob, first, UNIT);
    bid(bob, second, 2n * UNIT);
    chain.dispatch("Root", "Auction.cancel", first);
    expect([alice, bob].map(fundsOf)).toEqual([holding(DEPOSIT), holding(2n * UNIT)]);
  });
});

describe("the hook", () => {
  it("closes lots that have no bid, and passes over those that have gone", () => {
    const ids = [open(rising, UNIT), open(rising, UNIT), open(falling, 50n * UNIT)];
    chain.dispatch("Root", "Auction.cancel", ids[1]);
    chain.advance(DURATION);

    expect(chain.events("Auction.Closed")).toEqual([
      { id: ids[0], winner: null },
      { id: ids[2], winner: null },
    ]);
    expect(chain.events("Auction.Stuck")).toEqual([]);
    expect(fundsOf(alice)).toEqual(holding(0n));
  });

  it("undoes a sale that cannot be paid, goes on to the next, and leaves it to Root", () => {
    // The commission on this price is too little to make the house's account.
    const price = chain.constant("Balances.ExistentialDeposit");
    const [stuck, sound] = [open(rising, price), open(rising, UNIT)];
    bid(bob, stuck, price);
    bid(charlie, sound, UNIT);
    chain.advance(DURATION);

    expect(chain.events("Auction.Stuck")).toEqual([{ id: stuck }]);
    expect(chain.events("Auction.Closed")).toEqual([{ id: sound, winner: charlie }]);
    expect(chain.storage("Auction.Lots", stuck)?.best).toEqual({ bidder: bob, amount: price });
    expect(fundsOf(bob)).toEqual(holding(price));
    expect(fundsOf(alice).reserved).toBe(DEPOSIT);

    chain.dispatch("Root", "Auction.cancel", stuck);
    expect(fundsOf(bob)).toEqual(holding(0n));
    expectSold(sound, charlie, UNIT);
  });
});

it("takes each call as a signed transaction", () => {
  chain.send(alice, "Auction.open", "A vase", falling, 50n * UNIT, []);
  chain.send(bob, "Auction.bid", 0, 50n * UNIT);
  expectSold(0, bob, 50n * UNIT);
  expect(chain.trySend(bob, "Auction.cancel", 0).error).toBe("BadOrigin");
});
