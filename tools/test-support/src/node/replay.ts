// Takes a chain from a node, over RPC, as another node would.
import { executeBlock, hashOf, headerFromJson, type Caller } from "@subsembly/chain/internal";
import { decode_proof } from "@acala-network/chopsticks-executor";
import { fromHex } from "../scale.js";
import { smoldotRoot } from "../smoldot.js";
import { Overlay, State, type Runtime } from "@subsembly/host";
import { expect } from "vitest";
import { hex } from "./chain.js";
import type { Client } from "./client.js";

export async function fetchState(rpc: Client, at?: string): Promise<State> {
  const pairs: [string, string][] = await rpc.call("state_getPairs", "0x", at);
  return State.empty.with(pairs.map(([key, value]) => [fromHex(key), fromHex(value)]));
}

/** The state after a block. The runtime traps unless it gets the header's roots. */
export function importedOn(
  parent: State,
  runtime: Runtime,
  header: Uint8Array,
  extrinsics: readonly string[],
): State {
  const overlay = new Overlay(parent);
  const call: Caller = (api, input) => runtime.call(api, input, overlay).output;
  executeBlock(call, header, extrinsics.map(fromHex));
  return overlay.toState();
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
    else state = importedOn(state, runtimeFor(state), headerFromJson(header), extrinsics);
    expect(hashOf(headerFromJson(header))).toBe(hash);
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
