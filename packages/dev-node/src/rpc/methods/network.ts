// What a node says of its network, for a node that has none.
import { base58 } from "@scure/base";
import { concat } from "@subsembly/chain/internal";
import { Keystore } from "@subsembly/host";
import type { Chain } from "../../chain/chain.js";
import { CODE, RpcError } from "../errors.js";
import { method, type Methods } from "../method.js";
import { text } from "../params.js";

export const HEALTH = { peers: 0, isSyncing: false, shouldHavePeers: false } as const;

/** How libp2p starts the id of an ed25519 key: a multihash that holds the key's message as it is. */
const PEER_ID_START = Uint8Array.of(0x00, 0x24, 0x08, 0x01, 0x12, 0x20);

export function networkMethods({ database }: Chain): Methods {
  // Nothing is ever signed with this key. It comes from genesis so that a restart keeps the id.
  const peerId = (): string =>
    base58.encode(
      concat(PEER_ID_START, new Keystore().generate("ed25519", "peer", database.genesisHash)),
    );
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
