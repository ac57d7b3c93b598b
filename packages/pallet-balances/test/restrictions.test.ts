import { alice, bob, charlie, hex } from "@subsembly/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { accountOf, chain, drive, issuance, refuses } from "./chain.js";

const [DEPOSIT, STAKE, VOTE, VEST] = ["Deposit", "Stake", "Vote", "Vest"].map(
  (name) => `Driver.${name}`,
);
beforeEach(() => chain.reset());

describe("locks and freezes", () => {
  test("locks overlap, and each event gives the change in the frozen balance", () => {
    expect(drive(alice, "setLock", "staking ", 30)).toEqual([["Locked", alice, 30n]]);
    expect(drive(alice, "setLock", "electing", 50)).toEqual([["Locked", alice, 20n]]);
    expect(drive(alice, "extendLock", "electing", 40)).toEqual([]);
    expect(chain.storage("Balances.Locks", alice)).toEqual([
      { id: hex("staking "), amount: 30n, reasons: "All" },
      { id: hex("electing"), amount: 50n, reasons: "All" },
    ]);
    refuses("Token.Frozen", alice, "transfer", bob, 51, "Expendable");
    expect(drive(alice, "removeLock", "electing")).toEqual([["Unlocked", alice, 20n]]);
    expect(drive(alice, "setLock", "staking ", 0)).toEqual([["Unlocked", alice, 30n]]);
    expect([chain.entries("Balances.Locks"), accountOf(alice).consumers]).toEqual([[], 0]);
  });

  test("freezes overlap with each other and with locks", () => {
    drive(alice, "setLock", "staking ", 20);
    expect(drive(alice, "setFreeze", VOTE, 50)).toEqual([["Frozen", alice, 30n]]);
    expect(drive(alice, "extendFreeze", VOTE, 10)).toEqual([]);
    expect(drive(alice, "extendFreeze", VEST, 500)).toEqual([["Frozen", alice, 450n]]);
    expect(chain.storage("Balances.Freezes", alice)).toEqual([
      { id: VOTE, amount: 50n },
      { id: VEST, amount: 500n },
    ]);
    refuses("Balances.TooManyFreezes", alice, "setFreeze", "RewardsDriver.Vote", 1);
    expect(drive(alice, "thaw", VEST)).toEqual([["Thawed", alice, 450n]]);
    expect(drive(alice, "setFreeze", VOTE, 0)).toEqual([["Thawed", alice, 30n]]);
    expect([chain.entries("Balances.Freezes"), accountOf(alice).frozen]).toEqual([[], 20n]);
  });

  test("an account that does not exist cannot be frozen, but as in FRAME its lock is recorded", () => {
    refuses("NoProviders", charlie, "setFreeze", VOTE, 1);
    expect(drive(charlie, "setLock", "staking ", 5)).toEqual([["Locked", charlie, 5n]]);
    expect(chain.storage("Balances.Locks", charlie)).toHaveLength(1);
    expect(accountOf(charlie)).toMatchObject({ frozen: 0n, consumers: 0 });
  });
});

describe("holds", () => {
  test("they add up, emit no event, and leave an empty list", () => {
    for (const reason of [STAKE, DEPOSIT, STAKE])
      expect(drive(alice, "hold", reason, 20)).toEqual([]);
    expect(chain.storage("Balances.Holds", alice)).toEqual([
      { id: STAKE, amount: 40n },
      { id: DEPOSIT, amount: 20n },
    ]);
    expect(accountOf(alice)).toMatchObject({ free: 40n, reserved: 60n, consumers: 1 });
    refuses("Token.FundsUnavailable", alice, "release", DEPOSIT, 21, "Exact");
    expect(drive(alice, "release", DEPOSIT, 21, "BestEffort")).toEqual([["Returned", 20n]]);
    drive(alice, "release", STAKE, 40, "Exact");
    expect(chain.entries("Balances.Holds")).toEqual([[alice, []]]);
    expect(accountOf(alice)).toMatchObject({ free: 100n, reserved: 0n, consumers: 0 });
  });

  test("frozen funds may be held, but not the existential deposit", () => {
    drive(alice, "setFreeze", VOTE, 100);
    refuses("Token.FundsUnavailable", alice, "hold", STAKE, 91);
    refuses("Token.CannotCreateHold", charlie, "hold", STAKE, 0);
    drive(alice, "hold", STAKE, 90);
    expect(accountOf(alice)).toMatchObject({ free: 10n, reserved: 90n, frozen: 100n });
  });

  test("burning held funds respects a freeze unless it is forced", () => {
    drive(alice, "hold", STAKE, 50);
    drive(alice, "setFreeze", VOTE, 80);
    refuses("Token.Frozen", alice, "burnHeld", STAKE, 21, "Exact", "Polite");
    refuses("Token.FundsUnavailable", alice, "burnHeld", DEPOSIT, 1, "Exact", "Force");
    expect(drive(alice, "burnHeld", STAKE, 50, "BestEffort", "Polite")).toEqual([
      ["Returned", 20n],
    ]);
    expect(drive(alice, "burnHeld", STAKE, 30, "Exact", "Force")).toEqual([["Returned", 30n]]);
    expect(issuance()).toBe(150n);
  });

  test("held funds can arrive free or on hold", () => {
    drive(alice, "hold", STAKE, 50);
    drive(alice, "reserve", 10);
    const move = (to, amount, status, precision = "Exact") =>
      [alice, "transferHeld", STAKE, to, amount, precision, status, "Polite"] as const;
    refuses("Token.Frozen", ...move(bob, 61, "Free"));
    refuses("Token.FundsUnavailable", ...move(bob, 51, "Free"));
    refuses("Token.CannotCreate", ...move(charlie, 9, "Free"));
    refuses("Token.CannotCreateHold", ...move(charlie, 10, "Reserved"));
    expect(drive(...move(charlie, 10, "Free"))).toEqual([
      ["NewAccount", charlie],
      ["Endowed", charlie, 10n],
      ["Returned", 10n],
    ]);
    expect(drive(...move(bob, 99, "Reserved", "BestEffort"))).toEqual([["Returned", 40n]]);
    expect(chain.storage("Balances.Holds", bob)).toEqual([{ id: STAKE, amount: 40n }]);
  });
});

describe("as in FRAME, while another instance keeps the account alive", () => {
  beforeEach(() => void drive(alice, "RewardsDriver.mint", 5));

  test("a frozen balance that ends leaves its consumer behind", () => {
    drive(alice, "setLock", "staking ", 1);
    drive(alice, "slash", 100);
    drive(alice, "removeLock", "staking ");
    expect(accountOf(alice)).toMatchObject({ free: 0n, frozen: 0n, providers: 1, consumers: 1 });
  });

  test("a best-effort release of too little to live on is lost, and an exact one is refused", () => {
    drive(alice, "hold", STAKE, 4);
    drive(alice, "transfer", bob, 96, "Expendable");
    refuses("Token.CannotCreate", alice, "release", STAKE, 4, "Exact");
    expect(drive(alice, "release", STAKE, 10, "BestEffort")).toEqual([["Returned", 0n]]);
    expect([accountOf(alice).free, accountOf(alice).reserved, issuance()]).toEqual([0n, 0n, 200n]);
  });
});

test("each getter reads its own amount", () => {
  drive(alice, "reserveNamed", "staking ", 1);
  drive(alice, "setLock", "staking ", 2);
  drive(alice, "hold", STAKE, 3);
  drive(alice, "setFreeze", VEST, 5);
  expect(chain.api("DriverApi.read", alice, "staking ")).toEqual([
    200n,
    10n,
    96n,
    4n,
    1n,
    2n,
    3n,
    5n,
  ]);
});
