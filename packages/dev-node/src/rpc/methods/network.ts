// What a node says of its network, for a node that has none.
import { base58 } from "@scure/base";
import type { Chain } from "../../chain/chain.js";
import { peerIdOf } from "../../chain/peer-id.js";
import { CODE, RpcError } from "../errors.js";
import { method, type Methods } from "../method.js";
import { text } from "../params.js";

export const HEALTH = { peers: 0, isSyncing: false, shouldHavePeers: false } as const;

export function networkMethods({ database }: Chain): Methods {
  const peerId = (): string => base58.encode(peerIdOf(database.genesisHash));
  const refuse = (): never => {
    throw new RpcError(CODE.peer, "The dev node has no network, and so no reserved peers.");
  };

  return {
    system_health: method({}, () => HEALTH),
    system_peers: method({}, () => []),
    system_localPeerId: method({}, peerId),
    system_localListenAddresses: method({}, () => []),
    system_reservedPeers: method({}, () => []),
    system_addReservedPeer: method({ peer: text }, refuse),
    system_removeReservedPeer: method({ peerId: text }, refuse),
    system_unstable_networkState: method({}, () => ({
      peerId: peerId(),
      listenedAddresses: [],
      externalAddresses: [],
      connectedPeers: {},
      notConnectedPeers: {},
      peerset: null,
    })),
  };
}
