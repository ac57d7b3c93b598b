// A call costs most where it makes one account, ends another and burns its dust, or finds accounts
// from before the current rules, which it upgrades on the way.
import { alice, benchmarkChain, bob, charlie } from "@subsembly/testing";

const FUNDS = 2n ** 120n;

const { chain, benchmark } = await benchmarkChain({
  pallets: { Balances: "." },
  genesis: { balances: { balances: [[alice, FUNDS]] } },
});

const deposit: bigint = chain.constant("Balances.ExistentialDeposit");
const ALL_BUT_DUST = FUNDS - deposit + 1n;
const SOME = FUNDS / 4n;

/** Gives an account these balances, and the flags and counts from before the current rules. */
function makeOld(who: string | Uint8Array, free: bigint, reserved = 0n): void {
  const counts = { nonce: 0, consumers: 0, providers: free > 0n ? 1 : 0, sufficients: 0 };
  const data = { free, reserved, frozen: 0n, flags: 0n };
  chain.setStorage("System.Account", who, { ...counts, data });
}

const RECEIVERS = {
  "to a new account": (): void => {},
  "to an old account": (): void => makeOld(bob, deposit, SOME),
  "to an old account with only a reserve": (): void => makeOld(bob, 0n, SOME),
};

for (const [name, makeReceiver] of Object.entries(RECEIVERS)) {
  const setup = (reserved: bigint) => (): void => {
    makeOld(alice, FUNDS, reserved);
    makeReceiver();
  };
  benchmark("Balances.transferAllowDeath", {
    name,
    setup: setup(0n),
    measure: () => chain.dispatch(alice, "Balances.transferAllowDeath", bob, ALL_BUT_DUST),
  });
  benchmark("Balances.forceTransfer", {
    name,
    setup: setup(0n),
    measure: () => chain.dispatch("Root", "Balances.forceTransfer", alice, bob, ALL_BUT_DUST),
  });
  benchmark("Balances.transferKeepAlive", {
    name,
    setup: setup(SOME),
    measure: () => chain.dispatch(alice, "Balances.transferKeepAlive", bob, SOME),
  });
  for (const keepAlive of [false, true]) {
    benchmark("Balances.transferAll", {
      name: keepAlive ? `${name}, keeping alive` : name,
      setup: setup(keepAlive ? SOME : 0n),
      measure: () => chain.dispatch(alice, "Balances.transferAll", bob, keepAlive),
    });
  }
}

benchmark("Balances.forceUnreserve", {
  name: "of an old account",
  setup: () => makeOld(bob, 0n, SOME),
  measure: () => chain.dispatch("Root", "Balances.forceUnreserve", bob, SOME),
});

benchmark("Balances.forceUnreserve", {
  name: "leaving dust",
  setup() {
    const account = chain.storage("System.Account", alice);
    const data = { ...account.data, free: 0n, reserved: deposit - 1n };
    chain.setStorage("System.Account", alice, { ...account, consumers: 1, data });
  },
  measure: () => chain.dispatch("Root", "Balances.forceUnreserve", alice, SOME),
});

benchmark("Balances.upgradeAccounts", {
  ranges: { count: { from: 0, to: 200, of: "who.length" } },
  setup({ count }) {
    const accounts = Array.from({ length: count }, (_, index) =>
      new Uint8Array(32).fill(index + 1),
    );
    for (const account of accounts) makeOld(account, 0n, SOME);
    return accounts;
  },
  measure: (_, accounts) => chain.dispatch(alice, "Balances.upgradeAccounts", accounts),
});

const CHANGES = {
  "making an account": { before: (): void => {}, after: SOME },
  "ending an old account": { before: (): void => makeOld(charlie, SOME), after: 0n },
  "raising an old account": { before: (): void => makeOld(charlie, 0n, SOME), after: SOME },
};

for (const [name, { before, after }] of Object.entries(CHANGES)) {
  benchmark("Balances.forceSetBalance", {
    name,
    setup: before,
    measure: () => chain.dispatch("Root", "Balances.forceSetBalance", charlie, after),
  });
}

benchmark("Balances.forceAdjustTotalIssuance", {
  setup: () => chain.setStorage("Balances.InactiveIssuance", SOME),
  measure: () => chain.dispatch("Root", "Balances.forceAdjustTotalIssuance", "Decrease", SOME),
});

benchmark("Balances.burn", {
  name: "ending the account",
  setup: () => makeOld(alice, FUNDS),
  measure: () => chain.dispatch(alice, "Balances.burn", ALL_BUT_DUST, false),
});

benchmark("Balances.burn", {
  name: "keeping alive",
  setup: () => makeOld(alice, FUNDS, SOME),
  measure: () => chain.dispatch(alice, "Balances.burn", SOME, true),
});
