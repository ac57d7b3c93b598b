import type { Chain } from "../../chain/chain.js";
import { method, type Method } from "../method.js";
import { authorMethods } from "./author.js";
import { chainHeadMethods } from "./chain-head.js";
import { chainMethods } from "./chain.js";
import { devMethods } from "./dev.js";
import { paymentMethods } from "./payment.js";
import { stateMethods } from "./state.js";
import { systemMethods, type ChainFacts } from "./system.js";
import { transactionMethods } from "./transaction.js";

/** Older names that Substrate still answers to, and that some clients still use. */
const ALIASES = {
  account_nextIndex: "system_accountNextIndex",
  chain_getFinalisedHead: "chain_getFinalizedHead",
  chain_getHead: "chain_getBlockHash",
  chain_getRuntimeVersion: "state_getRuntimeVersion",
  chain_subscribeNewHead: "chain_subscribeNewHeads",
  chain_unsubscribeNewHead: "chain_unsubscribeNewHeads",
  state_callAt: "state_call",
  state_getKeysPagedAt: "state_getKeysPaged",
  state_getStorageAt: "state_getStorage",
  state_getStorageHashAt: "state_getStorageHash",
  state_getStorageSizeAt: "state_getStorageSize",
  system_dryRunAt: "system_dryRun",
};

/**
 * polkadot.js warns of each listed method that it does not know, and PAPI uses only those that are
 * listed. So the list leaves them out for the requests with which polkadot.js connects, and only then.
 */
const POLKADOT_JS_OPENING = [
  "chain_getBlockHash",
  "state_getRuntimeVersion",
  "system_chain",
  "system_properties",
  "rpc_methods",
];
const NOT_IN_POLKADOT_JS = /^dev_|_v1_/;

export function allMethods(chain: Chain, facts: ChainFacts): ReadonlyMap<string, Method> {
  const methods: Map<string, Method> = new Map(
    Object.entries({
      ...authorMethods(chain),
      ...chainMethods(chain),
      ...chainHeadMethods(chain),
      ...devMethods(chain),
      ...paymentMethods(chain),
      ...stateMethods(chain),
      ...systemMethods(chain, facts),
      ...transactionMethods(chain),
      rpc_methods: method({}, (_, { session }) => {
        const isPolkadotJs = session.opening.join() === POLKADOT_JS_OPENING.join();
        const names = [...methods.keys()].filter(
          (name) => !isPolkadotJs || !NOT_IN_POLKADOT_JS.test(name),
        );
        return { version: 1, methods: names.sort() };
      }),
    }),
  );
  for (const [alias, name] of Object.entries(ALIASES))
    methods.set(alias, methods.get(name) as Method);
  return methods;
}
