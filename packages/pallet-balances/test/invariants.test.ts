import { alice, bob, charlie } from "@subsembly/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chain } from "./chain.js";

const DEPOSITS = { Balances: 10n, Rewards: 5n };
const DRIVERS = { Balances: "Driver", Rewards: "RewardsDriver" };

const who = fc.constantFrom(alice, bob, charlie);
const amount = fc.oneof(fc.constantFrom(0, 4, 5, 9, 10, 90, 100), fc.integer({ min: 1, max: 60 }));
const keep = fc.constantFrom("Expendable", "Protect", "Preserve");
const precision = fc.constantFrom("Exact", "BestEffort");
const force = fc.constantFrom("Polite", "Force");
const status = fc.constantFrom("Free", "Reserved");
const id = fc.constantFrom("aaaaaaaa", "bbbbbbbb");
const held = fc.constantFrom("Driver.Deposit", "Driver.Stake");
const frozen = fc.constantFrom("Driver.Vote", "Driver.Vest");

const CALLS = {
  transfer: [who, amount, keep],
  mint: [amount],
  burn: [amount, keep, precision, force],
  slash: [amount],
  reserve: [amount],
  unreserve: [amount],
  slashReserved: [amount],
  repatriate: [who, amount, status],
  reserveNamed: [id, amount],
  unreserveNamed: [id, amount],
  slashNamed: [id, amount],
  setLock: [id, amount],
  extendLock: [id, amount],
  removeLock: [id],
  hold: [held, amount],
  release: [held, amount, precision],
  burnHeld: [held, amount, precision, force],
  transferHeld: [held, who, amount, precision, status, force],
  setFreeze: [frozen, amount],
  extendFreeze: [frozen, amount],
  thaw: [frozen],
};
const call = fc.oneof(
  ...Object.entries(CALLS).map(([name, args]) => fc.tuple(fc.constant(name), ...args)),
);

function checkBooks(isAlone) {
  const accounts = chain.entries("System.Account");
  const data = {
    Balances: new Map(accounts.map(([account, info]) => [account, info.data])),
    Rewards: new Map(chain.entries("Rewards.Account")),
  };
  for (const [instance, balances] of Object.entries(data)) {
    const sum = [...balances.values()].reduce(
      (sum, { free, reserved }) => sum + free + reserved,
      0n,
    );
    expect(chain.storage(`${instance}.TotalIssuance`)).toBe(sum);
  }
  for (const account of data.Rewards.keys()) expect(data.Balances.has(account)).toBe(true);
  for (const [account, { providers, consumers }] of accounts) {
    const count = (holds) =>
      Object.keys(data).filter(
        (name) => data[name].has(account) && holds(data[name].get(account), name),
      ).length;
    expect(providers).toBe(count(({ free }, instance) => free >= DEPOSITS[instance]));
    expect(providers).toBeGreaterThan(0);
    const needed = count(({ reserved, frozen }) => reserved + frozen > 0n);
    // As in FRAME, a frozen balance that ends while another pallet keeps the account leaves its consumer behind.
    if (isAlone) expect(consumers).toBe(needed);
    else expect(consumers).toBeGreaterThanOrEqual(needed);
  }
}

test.each([[["Balances"]], [["Balances", "Rewards"]]])(
  "under random operations on %j, the issuance is the sum of all balances and the counts are right",
  (instances) => {
    const succeeded = new Set();
    const steps = fc.array(fc.tuple(fc.constantFrom(...instances), who, call), {
      minLength: 40,
      maxLength: 40,
    });
    const property = fc.property(steps, (all) => {
      chain.reset();
      if (instances.length > 1)
        for (const account of [alice, charlie]) chain.dispatch(account, "RewardsDriver.mint", 100);
      for (const [instance, sender, [name, ...args]] of all) {
        if (!chain.tryDispatch(sender, `${DRIVERS[instance]}.${name}`, ...args).error)
          succeeded.add(name);
        checkBooks(instances.length === 1);
      }
    });
    fc.assert(property, { seed: 41, numRuns: 15 });
    expect(succeeded).toEqual(new Set(Object.keys(CALLS)));
  },
);
