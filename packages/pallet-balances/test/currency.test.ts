import { alice, bob, charlie, hex } from "@subsembly/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { accountOf, chain, drive, issuance, refuses } from "./chain.js";

const MAX = 2n ** 128n - 1n;
beforeEach(() => chain.reset());

describe("free balances", () => {
  test("a transfer can end one account, burn its dust, and start another", () => {
    expect(drive(alice, "transfer", charlie, 95, "Expendable")).toEqual([
      ["KilledAccount", alice],
      ["DustLost", alice, 5n],
      ["NewAccount", charlie],
      ["Endowed", charlie, 95n],
      ["Transfer", alice, charlie, 95n],
    ]);
    expect(issuance()).toBe(195n);
    expect(chain.rawStorage(chain.storageKey("System.Account", alice))).toBeNull();
  });

  test("a transfer to oneself moves nothing", () => {
    expect(drive(alice, "transfer", alice, 50, "Preserve")).toEqual([]);
    expect(accountOf(alice).free).toBe(100n);
  });

  test("a transfer is refused with FRAME's reason", () => {
    refuses("Arithmetic.Underflow", alice, "transfer", bob, 201, "Expendable");
    refuses("Token.FundsUnavailable", alice, "transfer", bob, 101, "Expendable");
    refuses("Token.NotExpendable", alice, "transfer", bob, 91, "Preserve");
    refuses("Token.NotExpendable", alice, "transfer", bob, 91, "Protect");
    refuses("Token.BelowMinimum", alice, "transfer", charlie, 9, "Expendable");
    drive(alice, "reserve", 1);
    refuses("Token.Frozen", alice, "transfer", bob, 90, "Expendable");
  });

  test("minting raises the issuance, up to 128 bits and from the existential deposit", () => {
    refuses("Token.BelowMinimum", charlie, "mint", 9);
    refuses("Arithmetic.Overflow", alice, "mint", MAX - 199n);
    expect(drive(alice, "mint", MAX - 200n)).toEqual([["Minted", alice, MAX - 200n]]);
    expect(issuance()).toBe(MAX);
  });

  test("burning takes all or nothing, or what there is", () => {
    refuses("Token.FundsUnavailable", alice, "burn", 91, "Preserve", "Exact", "Polite");
    drive(alice, "setLock", "staking ", 60);
    expect(drive(alice, "burn", 500, "Preserve", "BestEffort", "Polite")).toEqual([
      ["Burned", alice, 40n],
      ["Returned", 40n],
    ]);
    expect(drive(alice, "burn", 500, "Expendable", "BestEffort", "Force")).toContainEqual([
      "Returned",
      50n,
    ]);
    expect(issuance()).toBe(110n);
  });

  test("a slash ignores locks, leaves the deposit that a consumer needs, and returns the rest", () => {
    drive(alice, "setLock", "staking ", 100);
    expect(drive(alice, "slash", 120)).toEqual([
      ["Slashed", alice, 90n],
      ["Rescinded", 90n],
      ["Returned", 30n],
    ]);
    expect(drive(bob, "slash", 95).map(([name]) => name)).toEqual([
      "KilledAccount",
      "DustLost",
      "Slashed",
      "Rescinded",
      "Returned",
    ]);
    expect(drive(charlie, "slash", 7)).toEqual([["Returned", 7n]]);
    expect(issuance()).toBe(10n);
  });

  test.each([
    ["Expendable", "Polite", 60n],
    ["Expendable", "Force", 70n],
    ["Protect", "Force", 70n],
    ["Preserve", "Polite", 60n],
  ])("with 20 reserved and 40 locked, %s and %s can take %i", (keep, force, amount) => {
    drive(alice, "reserve", 20);
    drive(alice, "setLock", "staking ", 40);
    expect(drive(alice, "reducible", keep, force)).toEqual([["Returned", amount]]);
  });
});

describe("reserves", () => {
  test("a reserve is a consumer until the last of it is freed", () => {
    expect(drive(alice, "reserve", 30)).toEqual([["Reserved", alice, 30n]]);
    expect(accountOf(alice)).toMatchObject({ free: 70n, reserved: 30n, consumers: 1 });
    expect(drive(alice, "unreserve", 50)).toEqual([
      ["Unreserved", alice, 30n],
      ["Returned", 20n],
    ]);
    expect(accountOf(alice)).toMatchObject({ free: 100n, reserved: 0n, consumers: 0 });
  });

  test("canReserve agrees with reserve at each limit", () => {
    const can = (amount) => drive(alice, "canReserve", amount)[0][1] === 1n;
    expect([0, 90, 91].map(can)).toEqual([true, true, false]);
    refuses("ConsumerRemaining", alice, "reserve", 91);
    refuses("Balances.InsufficientBalance", alice, "reserve", 101);
    drive(alice, "setLock", "staking ", 60);
    expect([40, 41].map(can)).toEqual([true, false]);
    refuses("Balances.LiquidityRestrictions", alice, "reserve", 41);
    drive(alice, "reserve", 40);
  });

  test("a slashed reserve leaves the issuance", () => {
    drive(alice, "reserve", 30);
    expect(drive(alice, "slashReserved", 40)).toEqual([
      ["Slashed", alice, 30n],
      ["Rescinded", 30n],
      ["Returned", 10n],
    ]);
    expect([issuance(), accountOf(alice).consumers]).toEqual([170n, 0]);
  });

  test("a reserve goes to an existing account, as free or reserved funds", () => {
    drive(alice, "reserve", 50);
    refuses("Balances.DeadAccount", alice, "repatriate", charlie, 20, "Free");
    expect(drive(alice, "repatriate", bob, 20, "Free")).toEqual([
      ["ReserveRepatriated", alice, bob, 20n, "Free"],
      ["Returned", 0n],
    ]);
    expect(drive(alice, "repatriate", alice, 5, "Free")[0]).toEqual(["Unreserved", alice, 5n]);
    expect(drive(alice, "repatriate", alice, 30, "Reserved")).toEqual([["Returned", 5n]]);
    drive(alice, "setLock", "staking ", 65);
    expect(drive(alice, "repatriate", bob, 25, "Reserved")[1]).toEqual(["Returned", 10n]);
    expect(accountOf(bob)).toMatchObject({ free: 120n, reserved: 15n, consumers: 1 });
  });
});

describe("named reserves", () => {
  const listed = () => chain.storage("Balances.Reserves", alice);

  test("they are sorted by name, add up, and are limited in number", () => {
    for (const id of ["bbbbbbbb", "aaaaaaaa", "bbbbbbbb"]) drive(alice, "reserveNamed", id, 10);
    expect(listed()).toEqual([
      { id: hex("aaaaaaaa"), amount: 10n },
      { id: hex("bbbbbbbb"), amount: 20n },
    ]);
    refuses("Balances.TooManyReserves", alice, "reserveNamed", "cccccccc", 1);
    refuses("Balances.InsufficientBalance", alice, "reserveNamed", "aaaaaaaa", 71);
    refuses("Arithmetic.Overflow", alice, "reserveNamed", "aaaaaaaa", MAX);
  });

  test("freeing one leaves the others, and freeing the last removes the list", () => {
    drive(alice, "reserve", 5);
    drive(alice, "reserveNamed", "aaaaaaaa", 10);
    expect(drive(alice, "unreserveNamed", "bbbbbbbb", 3)).toEqual([["Returned", 3n]]);
    expect(drive(alice, "unreserveNamed", "aaaaaaaa", 12)).toEqual([
      ["Unreserved", alice, 10n],
      ["Returned", 2n],
    ]);
    expect([chain.entries("Balances.Reserves"), accountOf(alice).reserved]).toEqual([[], 5n]);
  });

  test("as in FRAME, a slash reports twice and leaves an empty entry", () => {
    drive(alice, "reserveNamed", "aaaaaaaa", 10);
    const slashed = ["Slashed", alice, 10n];
    expect(drive(alice, "slashNamed", "aaaaaaaa", 12)).toEqual([
      slashed,
      slashed,
      ["Rescinded", 10n],
      ["Returned", 2n],
    ]);
    expect(listed()).toEqual([{ id: hex("aaaaaaaa"), amount: 0n }]);
  });
});

describe("a second instance", () => {
  test("has its own settings, storage, issuance, events and errors", () => {
    const { events } = chain.dispatch(charlie, "RewardsDriver.mint", 5);
    expect(events.at(-1)).toEqual({ "Rewards.Minted": { who: charlie, amount: 5n } });
    expect(chain.storage("Rewards.Account", charlie).free).toBe(5n);
    expect([accountOf(charlie).free, issuance(), chain.storage("Rewards.TotalIssuance")]).toEqual([
      0n,
      200n,
      5n,
    ]);
    refuses("Rewards.InsufficientBalance", alice, "RewardsDriver.reserve", 1);
  });

  test("keeps an account alive after the first lets it go", () => {
    drive(alice, "RewardsDriver.mint", 5);
    expect(drive(alice, "Balances.transferAll", bob, false)).toEqual([
      ["Transfer", alice, bob, 100n],
    ]);
    expect(accountOf(alice)).toMatchObject({ providers: 1, free: 0n });
    expect(drive(alice, "Rewards.transferAll", bob, false)[0]).toEqual(["KilledAccount", alice]);
  });
});
