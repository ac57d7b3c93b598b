// Genesis for development chains: the template's accounts, which here hold both currencies.
// Everyone knows the secrets of these keys.
import type { RuntimeConfig } from "@subsembly/cli";

const accounts = {
  alice: "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY",
  bob: "5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty",
  aliceStash: "5GNJqTPyNqANBkUVMN1LPPrxXnFouWXoe2wNSmmEoLctxiZY",
  bobStash: "5HpG9w8EBLe5XCrbczpwq5TSXvedjrBGCwqxK1iQ7qUsSWFc",
  charlie: "5FLSigC9HGRKVhB9FiEo4Y3koPsNmBmLJbpXg2mp1hXcS59Y",
  dave: "5DAAnrj7VHTznn2AWBemMuyBwZWs6FNFjdyVXUeYum3PTXFy",
  eve: "5HGjWAeFDfFCWPsjFQdVV2Msvz2XtMktvgocEZcCj68kUMaw",
  ferdie: "5CiPPseXPECbkjWCa6MnjNokrgYjMqmKndv2rSnekmSK2DjL",
  charlieStash: "5Ck5SLSHYac6WFt5UZRSsdJjwmpSZq85fd5TRNAdZQVzEAPT",
  daveStash: "5HKPmK9GYtE1PSLsS1qiYU9xQ9Si1NcEhdeCq9sw5bqu4ns8",
  eveStash: "5FCfAonRZgTFrTd9HREEyeJjDpT397KMzizE6T3DvebLFE7n",
  ferdieStash: "5CRmqmsiNFExV6VbdmPJViVxrWmkaXXvBrSX8oqBT8R9vmWk",
};
const { alice, bob, aliceStash, bobStash } = accounts;

interface Validator {
  aura: string;
  grandpa: string;
}

const aliceNode = { aura: alice, grandpa: "5FA9nQDVg267DEd8m1ZypXLBnvN7SFxYwV7ndqSYGiN9TTpu" };
const bobNode = { aura: bob, grandpa: "5GoNkf6WdbxCFnPdAnYYQyCjAKPJgLNxXwPjwTh6DGg6gN3E" };

type Preset = NonNullable<RuntimeConfig["presets"]>[string];

function preset(validators: Validator[], endowed: string[]): Preset {
  return {
    aura: { authorities: validators.map(({ aura }) => aura) },
    grandpa: { authorities: validators.map(({ grandpa }) => [grandpa, 1]) },
    balances: { balances: endowed.map((account) => [account, 2n ** 60n]) },
    sudo: { key: alice },
    rewards: { balances: endowed.map((account) => [account, 1_000_000]) },
    charter: { notices: [[alice, "Be kind."]] },
  };
}

export const development = preset([aliceNode], [alice, bob, aliceStash, bobStash]);
export const localTestnet = preset([aliceNode, bobNode], Object.values(accounts));
