// Genesis for development chains. Everyone knows the secrets of these keys.
const alice = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
const bob = "5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty";
const aliceStash = "5GNJqTPyNqANBkUVMN1LPPrxXnFouWXoe2wNSmmEoLctxiZY";
const bobStash = "5HpG9w8EBLe5XCrbczpwq5TSXvedjrBGCwqxK1iQ7qUsSWFc";
const aliceGrandpa = "5FA9nQDVg267DEd8m1ZypXLBnvN7SFxYwV7ndqSYGiN9TTpu";
const bobGrandpa = "5GoNkf6WdbxCFnPdAnYYQyCjAKPJgLNxXwPjwTh6DGg6gN3E";

/** Charlie, Dave, Eve and Ferdie, then their stashes. */
const others = [
  "5FLSigC9HGRKVhB9FiEo4Y3koPsNmBmLJbpXg2mp1hXcS59Y",
  "5DAAnrj7VHTznn2AWBemMuyBwZWs6FNFjdyVXUeYum3PTXFy",
  "5HGjWAeFDfFCWPsjFQdVV2Msvz2XtMktvgocEZcCj68kUMaw",
  "5CiPPseXPECbkjWCa6MnjNokrgYjMqmKndv2rSnekmSK2DjL",
  "5Ck5SLSHYac6WFt5UZRSsdJjwmpSZq85fd5TRNAdZQVzEAPT",
  "5HKPmK9GYtE1PSLsS1qiYU9xQ9Si1NcEhdeCq9sw5bqu4ns8",
  "5FCfAonRZgTFrTd9HREEyeJjDpT397KMzizE6T3DvebLFE7n",
  "5CRmqmsiNFExV6VbdmPJViVxrWmkaXXvBrSX8oqBT8R9vmWk",
];

function endow(accounts: string[]): [string, bigint][] {
  return accounts.map((account) => [account, 2n ** 60n]);
}

export const development = {
  aura: { authorities: [alice] },
  grandpa: { authorities: [[aliceGrandpa, 1]] },
  balances: { balances: endow([alice, bob, aliceStash, bobStash]) },
  sudo: { key: alice },
};

export const localTestnet = {
  aura: { authorities: [alice, bob] },
  grandpa: {
    authorities: [
      [aliceGrandpa, 1],
      [bobGrandpa, 1],
    ],
  },
  balances: { balances: endow([alice, bob, aliceStash, bobStash, ...others]) },
  sudo: { key: alice },
};
