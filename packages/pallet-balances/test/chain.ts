import { alice, bob, testChain } from "@subsembly/testing";

const driverOf = (instance) => ({
  from: "./test/assembly/driver",
  uses: Object.fromEntries(
    ["currency", "named", "locks", "holds", "freezes"].map((need) => [need, instance]),
  ),
});

/** Alice and Bob have 100 each in Balances, whose existential deposit is 10. That of Rewards is 5. */
export const chain = await testChain({
  pallets: {
    Balances: ".",
    Rewards: ".",
    Driver: driverOf("Balances"),
    RewardsDriver: driverOf("Rewards"),
  },
  settings: "./test/assembly/settings",
  genesis: {
    balances: {
      balances: [
        [alice, 100],
        [bob, 100],
      ],
    },
  },
});

/** Runs a call of the driver. Each event comes as its short name and then its fields. */
export function drive(who, call, ...args) {
  const { events } = chain.dispatch(who, call.includes(".") ? call : `Driver.${call}`, ...args);
  return events
    .flatMap(Object.entries)
    .map(([name, fields]) => [name.split(".")[1], ...Object.values(fields)]);
}

export function refuses(error, who, call, ...args) {
  chain.assertFails(error, () => drive(who, call, ...args));
}

export function accountOf(who) {
  const { data, ...counts } = chain.storage("System.Account", who);
  return { ...counts, ...data };
}

export const issuance = () => chain.storage("Balances.TotalIssuance");
