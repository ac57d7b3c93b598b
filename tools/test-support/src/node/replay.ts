// Takes a chain from a node, over RPC, as another node would.
import { decode_proof } from "@acala-network/chopsticks-executor";
import { encodeBlock } from "../blocks.js";
import { blake2_256 } from "../hashes.js";
import { compact, fromHex, join, vector, type Bytes } from "../scale.js";
import { smoldotRoot } from "../smoldot.js";
import { Overlay, State, type Runtime } from "@subsembly/host";
import { expect } from "vitest";
import { hex } from "./chain.js";
import type { Client, Json } from "./client.js";

export async function fetchState(rpc: Client, at?: string): Promise<State> {
  const pairs: [string, string][] = await rpc.call("state_getPairs", "0x", at);
  return State.empty.with(pairs.map(([key, value]) => [fromHex(key), fromHex(value)]));
}

export function encodeHeader({
  parentHash,
  number,
  stateRoot,
  extrinsicsRoot,
  digest,
}: Json): Bytes {
  const roots = [stateRoot, extrinsicsRoot].map(fromHex);
  return join(
    fromHex(parentHash),
    compact(Number(number)),
    ...roots,
    vector(digest.logs.map(fromHex)),
  );
}

/** Imports every block from genesis on, checks each root with smoldot, and returns their count. */
export async function importChain(
  rpc: Client,
  runtimeFor: (state: State) => Runtime,
): Promise<number> {
  let parentHash = hex(new Uint8Array(32));
  let state = State.empty;
  for (let number = 0; ; number++) {
    const hash = await rpc.call("chain_getBlockHash", number);
    if (hash === null) return number - 1;
    const { header, extrinsics } = (await rpc.call("chain_getBlock", hash)).block;
    if (number === 0) state = await fetchState(rpc, hash);
    else {
      const overlay = new Overlay(state);
      const block = encodeBlock(encodeHeader(header), extrinsics.map(fromHex));
      runtimeFor(state).call("Core_execute_block", block, overlay);
      state = overlay.toState();
    }
    expect(hex(blake2_256(encodeHeader(header)))).toBe(hash);
    expect(header.parentHash).toBe(parentHash);
    expect(hex(await smoldotRoot(state, 1))).toBe(header.stateRoot);
    expect(hex(await smoldotRoot(await fetchState(rpc, hash), 1))).toBe(header.stateRoot);
    parentHash = hash;
  }
}

/** The entries that smoldot reads from a proof, having checked it against the root. */
export function smoldotProofEntries(root: string, proof: string[]): Promise<[string, string][]> {
  return decode_proof(root as `0x${string}`, proof as `0x${string}`[]) as Promise<
    [string, string][]
  >;
}
