import { concat, type Hex } from "@subsembly/chain/internal";
import { Keystore } from "@subsembly/host";

/** How libp2p starts the id of an ed25519 key: a multihash that holds the key's message as it is. */
const PEER_ID_START = Uint8Array.of(0x00, 0x24, 0x08, 0x01, 0x12, 0x20);

/** Nothing is ever signed with its key. That comes from genesis so that a restart keeps the id. */
export function peerIdOf(genesisHash: Hex): Uint8Array {
  return concat(PEER_ID_START, new Keystore().generate("ed25519", "peer", genesisHash));
}
