import { alice, benchmarkChain } from "@subsembly/testing";

const { chain, benchmark } = await benchmarkChain({
  pallets: { Balances: "@subsembly/pallet-balances", Nicks: "." },
  genesis: { balances: { balances: [[alice, 2n ** 100n]] } },
});

const shortest: number = chain.constant("Nicks.MinLength");
const longest: number = chain.constant("Nicks.MaxLength");
/** No argument tells how long the stored name is, so this leaves room for a higher `MaxLength`. */
const STORED_BYTES = Math.max(longest, 256);
const ranges = { length: { from: shortest, to: longest, of: "name.length" } };

/** Balances upgrades an account with no flags as it moves the deposit, which costs more. */
function ageAccount(): void {
  const account = chain.storage("System.Account", alice);
  chain.setStorage("System.Account", alice, { ...account, data: { ...account.data, flags: 0n } });
}

function takeName(): void {
  chain.dispatch(alice, "Nicks.setName", "a".repeat(longest));
  const nick = chain.storage("Nicks.NameOf", alice);
  chain.setStorage("Nicks.NameOf", alice, { ...nick, name: "a".repeat(STORED_BYTES) });
  ageAccount();
}

for (const [name, setup] of Object.entries({ "a first name": ageAccount, "a change": takeName })) {
  benchmark("Nicks.setName", {
    name,
    ranges,
    setup,
    measure: ({ length }) => chain.dispatch(alice, "Nicks.setName", "b".repeat(length)),
  });
}

benchmark("Nicks.clearName", {
  setup: takeName,
  measure: () => chain.dispatch(alice, "Nicks.clearName"),
});

benchmark("Nicks.killName", {
  name: "with funds left",
  setup: takeName,
  measure: () => chain.dispatch("Root", "Nicks.killName", alice),
});

benchmark("Nicks.killName", {
  name: "ending the account",
  setup() {
    takeName();
    const account = chain.storage("System.Account", alice);
    chain.setStorage("System.Account", alice, { ...account, data: { ...account.data, free: 1n } });
  },
  measure: () => chain.dispatch("Root", "Nicks.killName", alice),
});

benchmark("Nicks.forceName", {
  ranges,
  setup: takeName,
  measure: ({ length }) => chain.dispatch("Root", "Nicks.forceName", alice, "b".repeat(length)),
});
