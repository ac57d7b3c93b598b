import type { Chain } from "../../chain/chain.js";
import type { Sealer } from "../../chain/sealing.js";
import type { ChainFacts } from "../../genesis.js";
import type { RuntimeLog } from "../../report/runtime-log.js";
import { method, type Method } from "../method.js";
import { Pacer } from "../pacer.js";
import { archiveMethods } from "./archive.js";
import { authorMethods } from "./author.js";
import { chainHeadMethods } from "./chain-head.js";
import { chainMethods } from "./chain.js";
import { childStateMethods } from "./child-state.js";
import { devMethods } from "./dev.js";
import { loggingMethods } from "./logging.js";
import { networkMethods } from "./network.js";
import { offchainMethods } from "./offchain.js";
import { paymentMethods } from "./payment.js";
import { stateMethods } from "./state.js";
import { systemMethods } from "./system.js";
import { transactionMethods } from "./transaction.js";

/** Other names that Substrate still answers to, and that some clients still use. */
const ALIASES = {
  account_nextIndex: "system_accountNextIndex",
  archive_v1_storageDiff_stopStorageDiff: "archive_v1_stopStorageDiff",
  chain_getFinalisedHead: "chain_getFinalizedHead",
  chain_getHead: "chain_getBlockHash",
  chain_getRuntimeVersion: "state_getRuntimeVersion",
  chain_subscribeFinalisedHeads: "chain_subscribeFinalizedHeads",
  chain_subscribeNewHead: "chain_subscribeNewHeads",
  chain_subscribeRuntimeVersion: "state_subscribeRuntimeVersion",
  chain_unsubscribeFinalisedHeads: "chain_unsubscribeFinalizedHeads",
  chain_unsubscribeNewHead: "chain_unsubscribeNewHeads",
  chain_unsubscribeRuntimeVersion: "state_unsubscribeRuntimeVersion",
  childstate_getKeysPagedAt: "childstate_getKeysPaged",
  state_callAt: "state_call",
  state_getKeysPagedAt: "state_getKeysPaged",
  state_getStorageAt: "state_getStorage",
  state_getStorageHashAt: "state_getStorageHash",
  state_getStorageSizeAt: "state_getStorageSize",
  subscribe_newHead: "chain_subscribeNewHeads",
  system_dryRunAt: "system_dryRun",
  unsubscribe_newHead: "chain_unsubscribeNewHeads",
};

export interface NodeParts {
  readonly chain: Chain;
  readonly sealer: Sealer;
  readonly runtimeLog: RuntimeLog;
  readonly facts: ChainFacts;
}

export function allMethods(parts: NodeParts): ReadonlyMap<string, Method> {
  const { chain, sealer, runtimeLog, facts } = parts;
  const pacer = new Pacer(chain);
  const methods: Map<string, Method> = new Map(
    Object.entries({
      ...archiveMethods(chain),
      ...authorMethods(chain),
      ...chainMethods(chain),
      ...chainHeadMethods(chain, sealer, pacer),
      ...childStateMethods(chain),
      ...devMethods(chain, sealer, pacer, facts),
      ...loggingMethods(runtimeLog),
      ...networkMethods(chain),
      ...offchainMethods(chain),
      ...paymentMethods(chain),
      ...stateMethods(chain),
      ...systemMethods(chain, facts),
      ...transactionMethods(chain, sealer),
      rpc_methods: method({}, () => ({ version: 1, methods: [...methods.keys()].sort() })),
    }),
  );
  for (const [alias, name] of Object.entries(ALIASES))
    methods.set(alias, methods.get(name) as Method);
  return methods;
}
