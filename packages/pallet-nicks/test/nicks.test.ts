import { alice, bob, charlie, hex, testChain } from "@subsembly/testing";
import { beforeEach, describe, expect, it } from "vitest";

const chain = await testChain({
  pallets: { Balances: "@subsembly/pallet-balances", Nicks: ".", Titles: "." },
  settings: "test/settings.ts",
  genesis: {
    balances: {
      balances: [
        [alice, 100n],
        [bob, 10n],
      ],
    },
  },
});

beforeEach(() => chain.reset());

const nickOf = (who) => chain.storage("Nicks.NameOf", who);
const fundsOf = (who) => {
  const { free, reserved } = chain.storage("System.Account", who).data;
  return { free, reserved };
};
const fails = (error, origin, call, ...args) =>
  chain.assertFails(error, () => chain.dispatch(origin, call, ...args));

describe("setName", () => {
  it("stores the name and reserves the deposit", () => {
    const { events } = chain.dispatch(alice, "Nicks.setName", "Alice");
    expect(events.at(-1)).toEqual({ "Nicks.NameSet": { who: alice } });
    expect(nickOf(alice)).toEqual({ name: hex("Alice"), deposit: 20n });
    expect(fundsOf(alice)).toEqual({ free: 80n, reserved: 20n });
  });

  it("changes a name for no further deposit", () => {
    chain.dispatch(alice, "Nicks.setName", "Alice");
    const { events } = chain.dispatch(alice, "Nicks.setName", "Ali");
    expect(events).toEqual([{ "Nicks.NameChanged": { who: alice } }]);
    expect(nickOf(alice)).toEqual({ name: hex("Ali"), deposit: 20n });
    expect(fundsOf(alice)).toEqual({ free: 80n, reserved: 20n });
  });

  it("takes from MinLength to MaxLength bytes", () => {
    fails("Nicks.TooShort", alice, "Nicks.setName", "Al");
    fails("Nicks.TooLong", alice, "Nicks.setName", "123456789");
    fails("Nicks.TooLong", alice, "Nicks.setName", "ééééé");
    chain.dispatch(alice, "Nicks.setName", "12345678");
    expect(nickOf(alice).name).toBe(hex("12345678"));
  });

  it("needs a signer who can pay the deposit", () => {
    fails("Balances.InsufficientBalance", bob, "Nicks.setName", "Bob");
    fails("BadOrigin", "Root", "Nicks.setName", "Root");
  });
});

describe("clearName", () => {
  it("removes the name and frees the deposit", () => {
    chain.dispatch(alice, "Nicks.setName", "Alice");
    const { events } = chain.dispatch(alice, "Nicks.clearName");
    expect(events.at(-1)).toEqual({ "Nicks.NameCleared": { who: alice, deposit: 20n } });
    expect(nickOf(alice)).toBeNull();
    expect(fundsOf(alice)).toEqual({ free: 100n, reserved: 0n });
  });

  it("needs a name", () => fails("Nicks.Unnamed", alice, "Nicks.clearName"));
});

describe("killName", () => {
  it("removes the name and burns the deposit", () => {
    chain.dispatch(alice, "Nicks.setName", "Alice");
    const { events } = chain.dispatch("Root", "Nicks.killName", alice);
    expect(events.at(-1)).toEqual({ "Nicks.NameKilled": { target: alice, deposit: 20n } });
    expect(nickOf(alice)).toBeNull();
    expect(fundsOf(alice)).toEqual({ free: 80n, reserved: 0n });
    expect(chain.storage("Balances.TotalIssuance")).toBe(90n);
  });

  it("needs the force origin, and an account that has a name", () => {
    chain.dispatch(alice, "Nicks.setName", "Alice");
    fails("BadOrigin", alice, "Nicks.killName", alice);
    fails("Nicks.Unnamed", "Root", "Nicks.killName", bob);
    fails("CannotLookup", "Root", "Nicks.killName", { Raw: "0x01" });
  });
});

describe("forceName", () => {
  it("gives even a short name, for no deposit, and its owner changes it for none", () => {
    const { events } = chain.dispatch("Root", "Nicks.forceName", charlie, "C");
    expect(events).toEqual([{ "Nicks.NameForced": { target: charlie } }]);
    expect(nickOf(charlie)).toEqual({ name: hex("C"), deposit: 0n });
    chain.dispatch(charlie, "Nicks.setName", "Charlie");
    expect(nickOf(charlie)).toEqual({ name: hex("Charlie"), deposit: 0n });
  });

  it("keeps a deposit that was paid", () => {
    chain.dispatch(alice, "Nicks.setName", "Alice");
    chain.dispatch("Root", "Nicks.forceName", alice, "Other");
    expect(nickOf(alice)).toEqual({ name: hex("Other"), deposit: 20n });
    expect(fundsOf(alice)).toEqual({ free: 80n, reserved: 20n });
  });

  it("needs the force origin, an account, and at most MaxLength bytes", () => {
    fails("BadOrigin", alice, "Nicks.forceName", bob, "Bob");
    fails("CannotLookup", "Root", "Nicks.forceName", { Raw: "0x01" }, "Bob");
    fails("Nicks.TooLong", "Root", "Nicks.forceName", bob, "123456789");
  });
});

describe("the config", () => {
  it("is published under FRAME's names", () => {
    const names = ["ReservationFee", "MinLength", "MaxLength"];
    expect(names.map((name) => chain.constant(`Nicks.${name}`))).toEqual([20n, 3, 8]);
  });

  it("lets a runtime choose another force origin than Root", () => {
    fails("BadOrigin", "Root", "Titles.forceName", bob, "Sir");
    chain.dispatch(`0x${"07".repeat(32)}`, "Titles.forceName", bob, "Sir");
    expect(chain.storage("Titles.NameOf", bob).name).toBe(hex("Sir"));
    expect(nickOf(bob)).toBeNull();
  });
});
