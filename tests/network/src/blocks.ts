// Reads a node's blocks, and checks them without it.
import { CODE, headerFromJson } from "@subsembly/chain/internal";
import { decodeAddress, sr25519Verify } from "@polkadot/util-crypto";
import { blake2_256 } from "@subsembly/test-support/hashes";
import { fromHex, readUnsigned, type Bytes } from "@subsembly/test-support/scale";
import { Runtime } from "@subsembly/host";
import { fetchState, importedOn } from "@subsembly/test-support/node/replay";
import type { Peer } from "./peer.js";

export interface Block {
  readonly number: number;
  readonly hash: string;
  readonly slot: number;
  /** The header as the runtime made it, and as the author signed it. */
  readonly unsealed: Bytes;
  readonly signature: Bytes;
  readonly extrinsics: string[];
}

/** From `first` to `last`, both included. */
export async function blocksOf(peer: Peer, first: number, last: number): Promise<Block[]> {
  const blocks: Block[] = [];
  for (let number = first; number <= last; number++) {
    const hash = await peer.hashAt(number);
    const { header, extrinsics } = (await peer.rpc.call("chain_getBlock", hash)).block;
    const logs: string[] = header.digest.logs;
    blocks.push({
      number,
      hash,
      slot: Number(readUnsigned(fromHex(logs[0] ?? "").slice(-8))),
      unsealed: headerFromJson({ ...header, digest: { logs: logs.slice(0, -1) } }),
      signature: fromHex(logs.at(-1) ?? "").slice(-64),
      extrinsics,
    });
  }
  return blocks;
}

/** The place in `authorities` of the one whose key sealed the block, or -1. */
export function authorOf({ unsealed, signature }: Block, authorities: readonly string[]): number {
  return authorities.findIndex((address) =>
    sr25519Verify(blake2_256(unsealed), signature, decodeAddress(address)),
  );
}

/** Imports the node's blocks on our own host. The runtime traps unless it gets the node's roots. */
export async function importOnHost(peer: Peer, last: number): Promise<void> {
  let state = await fetchState(peer.rpc, await peer.hashAt(0));
  const runtime = new Runtime(state.get(CODE) ?? new Uint8Array());
  for (const { unsealed, extrinsics } of await blocksOf(peer, 1, last)) {
    state = importedOn(state, runtime, unsealed, extrinsics);
  }
}
